import ts from 'typescript';
import type { Key } from '../wiring.js';
import type { Evaluator } from './evaluator.js';
import {
  contains,
  isAccess,
  isDeclarationOnly,
  isReference,
  isStatic,
  nameOf,
  unwrap,
  walk,
  wrapped,
} from './syntax.js';
import type { Reading } from './reading.js';
import type { Value } from './value.js';

const COMPARISONS = new Set([
  ts.SyntaxKind.InstanceOfKeyword,
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
]);

/**
 * The keys that are put where they cannot be followed: passed to a function, picked from a list, and
 * so on. Only such a key can be the one that a computed key turns out to be.
 */
export class Escapes {
  readonly #reading: Reading;
  readonly #evaluator: Evaluator;
  readonly #escaped = new Set<Key | ts.Node | ts.Symbol>();
  /** Whether modules are loaded by a computed name, which may reach any key. */
  #everything = false;
  /** Whether a class is taken from an instance. */
  #readsConstructors = false;
  readonly #constructed: Value[] = [];

  constructor(reading: Reading, files: readonly ts.SourceFile[], withTests: boolean) {
    this.#reading = reading;
    this.#evaluator = reading.evaluator;
    for (const file of files) {
      if (withTests || !reading.inTest(file)) walk(file, (node) => this.#visit(node));
    }
    if (this.#readsConstructors) this.#constructed.forEach((value) => this.#escape(value));
  }

  has(key: Key): boolean {
    // Anyone can make a `token.for` again from its name, and a `named` key from its base.
    if (this.#everything || key.kind === 'token.for' || this.#escaped.has(key)) return true;
    return key.base !== undefined && this.has(key.base);
  }

  #visit(node: ts.Node): 'skip' | undefined {
    if (isDeclarationOnly(node)) return 'skip';
    const evaluator = this.#evaluator;
    if (ts.isShorthandPropertyAssignment(node)) return 'skip';

    if (nameOf(node) === 'constructor' || ts.isMetaProperty(node)) {
      this.#readsConstructors ||= nameOf(node) !== 'meta';
    }
    if (ts.isCallExpression(node)) {
      this.#everything ||= loadsUnknownModules(node);
      if (evaluator.apiOf(node)?.api.makesKey && evaluator.keyOf(evaluator.valueOf(node))) {
        if (!this.#isAccountedFor(node)) this.#escape(evaluator.valueOf(node));
        // Only defaults hold code: the other arguments are what the key is made of.
        node.arguments
          .slice(1)
          .forEach((argument) => walk(argument, (child) => this.#visit(child)));
        return 'skip';
      }
    }
    if (ts.isClassLike(node) && this.#givesItselfAway(node)) this.#escape({ kind: 'class', node });
    if (mayHoldKeys(node) && !this.#isAccountedFor(node)) this.#escape(evaluator.valueOf(node));
    return undefined;
  }

  /** Whether an expression's value goes nowhere, or only where it is followed. */
  #isAccountedFor(expression: ts.Node): boolean {
    if (this.#reading.gaps.followed.has(expression)) return true;
    const evaluator = this.#evaluator;
    const node = wrapped(expression);
    const { parent } = node;

    if (ts.isVariableDeclaration(parent)) return this.#isBoundInSight(parent);
    if (isAccess(parent) && parent.expression === node) {
      const holder = evaluator.valueOf(node);
      const member = evaluator.valueOf(parent);
      // What a class does with its own `this` is judged at its declaration.
      const name = evaluator.accessedName(parent);
      if (evaluator.keyOf(holder)) return name !== undefined && !evaluator.isChanged(holder, name);
      if (member.kind === 'function') return holder.kind === 'namespace' || !usesThis(member.node);
      return member.kind !== 'unknown';
    }
    if (ts.isNewExpression(parent) && parent.expression === node) {
      this.#constructed.push(evaluator.valueOf(node));
      return true;
    }
    if (ts.isPropertyDeclaration(parent)) return isStatic(parent);
    if (ts.isBinaryExpression(parent)) return COMPARISONS.has(parent.operatorToken.kind);
    // A literal escapes, or does not, as a whole.
    const literal = ts.isSpreadElement(parent) ? parent.parent : parent;
    return (
      ts.isArrayLiteralExpression(literal) ||
      ts.isObjectLiteralElement(literal) ||
      ts.isHeritageClause(parent) ||
      ts.isExportAssignment(parent) ||
      ts.isExpressionStatement(parent) ||
      ts.isTemplateSpan(parent) ||
      ts.isTypeOfExpression(parent)
    );
  }

  #isBoundInSight(declaration: ts.VariableDeclaration | ts.BindingElement): boolean {
    const { name } = declaration;
    if (ts.isArrayBindingPattern(name)) return false;
    if (!ts.isIdentifier(name)) return name.elements.every((part) => this.#isBoundInSight(part));
    const symbol = this.#reading.checker.getSymbolAtLocation(name);
    return this.#evaluator.symbolValue(symbol).kind !== 'unknown';
  }

  /** A class decorator is handed the class, and so is whatever a static member gives its `this`. */
  #givesItselfAway(node: ts.ClassLikeDeclaration): boolean {
    const isInert = ({ expression }: ts.Decorator): boolean =>
      ts.isCallExpression(expression) &&
      this.#evaluator.apiOf(expression)?.api.decorator === 'inert';
    if (ts.getDecorators(node)?.every(isInert) === false) return true;
    return this.#evaluator
      .lineage(node)
      .some(({ members }) => members.some((member) => isStatic(member) && usesThis(member)));
  }

  #escape(first: Value): void {
    const evaluator = this.#evaluator;
    const pending = [first];
    for (const value of pending) {
      const key = evaluator.keyOf(value);
      const identity = key ?? ('node' in value ? value.node : 'symbol' in value && value.symbol);
      if (!identity || this.#escaped.has(identity)) continue;
      this.#escaped.add(identity);
      for (const content of this.#contentsOf(value)) pending.push(content);
    }
  }

  #contentsOf(value: Value): Value[] {
    const evaluator = this.#evaluator;
    const { checker } = this.#reading;
    switch (value.kind) {
      case 'array':
        return value.node.elements.map((node) =>
          evaluator.valueOf(ts.isSpreadElement(node) ? node.expression : node),
        );
      case 'object':
        return value.node.properties.map((node) =>
          ts.isSpreadAssignment(node)
            ? evaluator.valueOf(node.expression)
            : evaluator.memberValue(node),
        );
      case 'class':
        return evaluator
          .lineage(value.node)
          .flatMap(({ members }) => members.filter(isStatic))
          .map((member) => evaluator.memberValue(member));
      case 'namespace':
        return checker
          .getExportsOfModule(value.symbol)
          .map((symbol) => evaluator.symbolValue(symbol));
      default:
        return [];
    }
  }
}

function mayHoldKeys(node: ts.Node): boolean {
  return (
    isReference(node) ||
    isAccess(node) ||
    ts.isCallExpression(node) ||
    ts.isClassExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node)
  );
}

function usesThis(node: ts.Node): boolean {
  return contains(node, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
}

function loadsUnknownModules(call: ts.CallExpression): boolean {
  const callee = unwrap(call.expression);
  if (callee.kind === ts.SyntaxKind.ImportKeyword) {
    return !call.arguments[0] || !ts.isStringLiteralLike(call.arguments[0]);
  }
  if (!ts.isIdentifier(callee) && !ts.isPropertyAccessExpression(callee)) return false;
  if (!/^(require|context|glob)$/.test(ts.isIdentifier(callee) ? callee.text : callee.name.text))
    return false;
  return /^(require|require\.context|import\.meta\.glob)$/.test(callee.getText());
}
