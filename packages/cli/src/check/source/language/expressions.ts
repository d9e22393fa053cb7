import ts from 'typescript';
import { isAccess, isFunction, unwrap } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import {
  FALSE,
  NULL,
  TRUE,
  truthOf,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type ValueSet,
} from '../model/values.js';
import { assign } from './bindings.js';
import { argumentsOf, evaluateCall, readSuper, thisOf } from './calls.js';
import { defineClass } from './classes.js';
import { evaluateArray, evaluateJsx, evaluateObject } from './literals.js';
import { closureOf, readName } from './names.js';
import { evaluateBinary, joinTexts, not, typeOf } from './operators.js';
import { accessedName, noteBlindRead } from './properties.js';
import { noteWorker } from './subscriptions.js';

const { SyntaxKind } = ts;

export function evaluate(m: Machine, expression: ts.Node): ValueSet {
  const value = valueOfNode(m, unwrap(expression));
  return value.passed && value.at
    ? value
    : { candidates: value.candidates, at: expression, unsure: value.unsure };
}

function valueOfNode(m: Machine, node: ts.Node): ValueSet {
  if (ts.isIdentifier(node)) return readName(m, node);
  if (isAccess(node)) {
    if (node.expression.kind === SyntaxKind.SuperKeyword) return readSuper(m, node);
    const holder = m.evaluate(node.expression);
    return m.property(holder, accessedName(m, node), node, node.expression);
  }
  if (ts.isCallExpression(node)) return evaluateCall(m, node);
  if (ts.isStringLiteralLike(node)) return m.interner.text(node.text);
  if (ts.isBinaryExpression(node)) return evaluateBinary(m, node);
  if (isFunction(node)) return valueOf(closureOf(m, node));
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(m, node);
  if (ts.isArrayLiteralExpression(node)) return evaluateArray(m, node);
  if (ts.isNewExpression(node)) {
    const callee = m.evaluate(node.expression);
    const args = argumentsOf(m, node.arguments);
    noteWorker(m, node, args);
    return m.construct(callee, args, node);
  }
  if (ts.isConditionalExpression(node)) {
    const truth = truthOf(m.evaluate(node.condition));
    const branches = [node.whenTrue, node.whenFalse].filter((branch) =>
      takes(m, branch, truth !== (branch === node.whenFalse)),
    );
    return union(branches.map((branch) => m.evaluate(branch)));
  }
  if (ts.isTemplateExpression(node)) {
    const rest = node.templateSpans.flatMap((span) => [
      m.evaluate(span.expression),
      m.interner.text(span.literal.text),
    ]);
    return joinTexts(m, [m.interner.text(node.head.text), ...rest]);
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const operand = m.evaluate(node.operand);
    return node.operator === SyntaxKind.ExclamationToken ? not(operand) : UNKNOWN;
  }
  if (ts.isClassExpression(node)) return defineClass(m, node);
  if (ts.isTypeOfExpression(node)) return typeOf(m, m.evaluate(node.expression));
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node))
    return evaluateJsx(m, node);
  if (ts.isJsxExpression(node)) return node.expression ? m.evaluate(node.expression) : UNKNOWN;
  return valueOfOther(m, node);
}

function valueOfOther(m: Machine, node: ts.Node): ValueSet {
  switch (node.kind) {
    case SyntaxKind.ThisKeyword:
      return thisOf(m);
    case SyntaxKind.TrueKeyword:
      return TRUE;
    case SyntaxKind.FalseKeyword:
      return FALSE;
    case SyntaxKind.NullKeyword:
      return NULL;
    case SyntaxKind.OmittedExpression:
      return UNDEFINED;
    case SyntaxKind.VoidExpression:
      m.evaluate((node as ts.VoidExpression).expression);
      return UNDEFINED;
    case SyntaxKind.DeleteExpression:
      assign(m, (node as ts.DeleteExpression).expression, UNDEFINED);
      return UNKNOWN;
    case SyntaxKind.MetaProperty:
      // `new.target` hands out the class of an instance, as `.constructor` does.
      if ((node as ts.MetaProperty).name.text === 'target') noteBlindRead(m, 'constructor', node);
      return UNKNOWN;
    case SyntaxKind.TaggedTemplateExpression: {
      const { tag, template } = node as ts.TaggedTemplateExpression;
      const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
      const values = spans.map((span) => m.evaluate(span.expression));
      return m.call(m.evaluate(tag), { items: [UNKNOWN, ...values], extra: [] }, node);
    }
    default:
      // Numbers are all unknown, and so is anything else, such as `yield`.
      node.forEachChild((child) => {
        if (ts.isExpression(child)) m.escape(m.evaluate(child), node);
      });
      return UNKNOWN;
  }
}

/** Notes whether a branch may run, and gives that. */
export function takes(m: Machine, branch: ts.Node, mayRun: boolean): boolean {
  if (mayRun) m.followed.add(branch);
  else m.skip(branch);
  return mayRun;
}
