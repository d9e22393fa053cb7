import ts from 'typescript';
import { hasModifier, isFunction } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import {
  identityOf,
  NOTHING,
  Scope,
  truthOf,
  UNDEFINED,
  UNKNOWN,
  type ValueSet,
} from '../model/values.js';
import { assign, bind } from './bindings.js';
import { charge, noteRun } from './budget.js';
import { defineClass } from './classes.js';
import { takes } from './expressions.js';
import { namesOf } from './globals.js';
import { elementsOf, forEachElement } from './lists.js';
import { pointsToSetOf, closureOf } from './names.js';
import { areEqual } from './operators.js';

/** The conditions of `if` statements whose outcome is not known. */
export const undecided = (): Set<ts.Node> => new Set();

/** Follows a statement, and gives whether the code after it surely does not run. */
export function execute(m: Machine, node: ts.Node): boolean {
  if (ts.isExpressionStatement(node)) m.evaluate(node.expression);
  else if (ts.isVariableStatement(node))
    declare(m, node.declarationList, hasModifier(node, ts.SyntaxKind.DeclareKeyword));
  else if (ts.isBlock(node) || ts.isModuleBlock(node)) return executeAll(m, node.statements);
  else if (ts.isIfStatement(node)) return executeIf(m, node);
  else if (ts.isReturnStatement(node)) return executeReturn(m, node);
  else if (ts.isForOfStatement(node) || ts.isForInStatement(node)) executeLoop(m, node);
  else if (ts.isSwitchStatement(node)) return executeSwitch(m, node);
  else if (ts.isTryStatement(node)) return executeTry(m, node);
  else if (ts.isClassDeclaration(node)) defineClass(m, node);
  else if (isFunction(node)) closureOf(m, node);
  else if (ts.isExportAssignment(node)) pointsToSetOf(m, node).add(m, m.evaluate(node.expression));
  else if (ts.isModuleDeclaration(node)) return !!node.body && m.execute(node.body);
  else if (ts.isBreakOrContinueStatement(node)) return true;
  else if (ts.isThrowStatement(node)) {
    m.escape(m.evaluate(node.expression), node);
    return true;
  } else if (ts.isLabeledStatement(node)) m.execute(node.statement);
  else if (ts.isIterationStatement(node, false) || ts.isWithStatement(node)) {
    node.forEachChild((child) => {
      if (ts.isVariableDeclarationList(child)) declare(m, child, false);
      else if (child === node.statement) m.execute(child);
      else m.evaluate(child);
    });
  }
  return false;
}

function executeAll(m: Machine, statements: readonly ts.Statement[]): boolean {
  let hasLeft = false;
  let mayHaveLeft = false;
  for (const statement of statements) {
    if (hasLeft && !isFunction(statement)) {
      m.skip(statement);
      continue;
    }
    // Only what comes after a branch is ever skipped, and so need be remembered.
    if (mayHaveLeft) m.followed.add(statement);
    hasLeft = m.execute(statement) || hasLeft;
    mayHaveLeft ||= !ts.isExpressionStatement(statement) && !ts.isVariableStatement(statement);
  }
  return hasLeft;
}

function declare(m: Machine, list: ts.VariableDeclarationList, isAmbient: boolean): void {
  for (const declaration of list.declarations) {
    const { initializer } = declaration;
    const value = initializer ? m.evaluate(initializer) : isAmbient ? UNKNOWN : UNDEFINED;
    bind(m, declaration, value);
    // `using` calls a method that nothing names.
    if ((list.flags & ts.NodeFlags.BlockScoped) >= (ts.NodeFlags.Using as number))
      m.escape(value, declaration);
  }
}

function executeIf(
  m: Machine,
  { expression, thenStatement, elseStatement }: ts.IfStatement,
): boolean {
  const truth = truthOf(m.evaluate(expression));
  if (truth === undefined) m.table(undecided).add(expression);
  const thenLeaves = !takes(m, thenStatement, truth !== false) || m.execute(thenStatement);
  const elseLeaves = elseStatement
    ? !takes(m, elseStatement, truth !== true) || m.execute(elseStatement)
    : truth === true;
  return thenLeaves && elseLeaves;
}

function executeReturn(m: Machine, { expression }: ts.ReturnStatement): true {
  const value = expression ? m.evaluate(expression) : UNDEFINED;
  let { scope } = m;
  while (!scope.result && scope.outer) scope = scope.outer;
  scope.result?.add(m, value);
  return true;
}

function executeLoop(m: Machine, loop: ts.ForOfStatement | ts.ForInStatement): void {
  const { initializer, expression, statement } = loop;
  const subject = m.evaluate(expression);
  const elements = elementsOf(
    m,
    ts.isForInStatement(loop) ? namesOf(m, subject, loop) : subject,
    loop,
  );
  const follow = (element: ValueSet): ValueSet => {
    noteRun(m, statement, m.context);
    const scope = m.context.once(loop, 'scope', () => new Scope(loop, m.scope));
    m.within(statement, 'body', { scope }, () => {
      const [declaration] = ts.isVariableDeclarationList(initializer)
        ? initializer.declarations
        : [];
      if (declaration) bind(m, declaration, element);
      else assign(m, initializer, element);
      m.execute(statement);
    });
    return NOTHING;
  };
  const isPaid = (element: ValueSet): boolean =>
    m.context.once(statement, `paid ${identityOf(element)}`, () => charge(m, statement, [element]));
  const unpaid = [...elements.items, ...elements.extra].filter((element) => !isPaid(element));
  for (const element of unpaid) m.escape(element, loop);
  const others = unpaid.length > 0 ? [{ ...UNKNOWN, at: subject.at }] : [];
  const paid = {
    items: elements.items.filter(isPaid),
    extra: [...elements.extra.filter(isPaid), ...others],
  };
  forEachElement(m, paid, loop, follow, statement);
  if (elements.items.length + elements.extra.length > 0) m.followed.add(statement);
  else m.skip(statement);
}

function executeSwitch(
  m: Machine,
  { expression, caseBlock: { clauses } }: ts.SwitchStatement,
): boolean {
  const subject = m.evaluate(expression);
  const matches = clauses.map(
    (clause) => ts.isCaseClause(clause) && areEqual(subject, m.evaluate(clause.expression)),
  );
  let fallsThrough = false;
  clauses.forEach((clause, index) => {
    const mayMatch = ts.isDefaultClause(clause)
      ? !matches.includes(true)
      : matches[index] !== false;
    const runs: boolean = mayMatch || fallsThrough;
    for (const statement of clause.statements) takes(m, statement, runs);
    fallsThrough = runs && !executeAll(m, clause.statements);
  });
  return false;
}

function executeTry(m: Machine, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): boolean {
  const leaves = m.execute(tryBlock);
  if (catchClause?.variableDeclaration) bind(m, catchClause.variableDeclaration, UNKNOWN);
  const catchLeaves = !catchClause || m.execute(catchClause.block);
  return (!!finallyBlock && m.execute(finallyBlock)) || (leaves && catchLeaves);
}
