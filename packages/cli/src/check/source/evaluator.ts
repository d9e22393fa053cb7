import ts from 'typescript';
import { remember } from '../collections.js';
import type { Project } from '../project/load-project.js';
import type { Key } from '../wiring.js';
import type { Api, Argument } from './api-table.js';
import { API_NAMES, recognise, recogniseMember, type ApiName } from './api.js';
import { Keys } from './keys.js';
import { ANY_PROPERTY, Mutations, type Property } from './mutations.js';
import {
  isAccess,
  isFunction,
  isInside,
  isStatic,
  nameOf,
  receiverOf,
  soleResultOf,
  unwrap,
  wrapped,
  type FunctionNode,
} from './syntax.js';
import { ABSENT, UNKNOWN, type Located, type Value } from './value.js';

/**
 * Follows expressions to what they stand for, through imports, constants and literals. It asks the
 * compiler for symbols, which are cheap, and for a type only to recognise one of Heddle's methods.
 */
export class Evaluator {
  readonly #project: Project;
  readonly #checker: ts.TypeChecker;
  readonly #keys: Keys;
  readonly #known = new Map<ts.Node | ts.Symbol, Value>();
  readonly #mutations: Mutations;
  readonly #changed = new Map<ts.Node, Set<Property>>();

  constructor(project: Project) {
    this.#project = project;
    this.#checker = project.checker;
    this.#keys = new Keys(project.checker);
    this.#mutations = new Mutations(project.files, project.checker);
    for (const { holder, property } of this.#mutations.properties) {
      const value = this.valueOf(holder);
      if ('node' in value) remember(this.#changed, value.node, () => new Set()).add(property);
    }
    // What was worked out meanwhile did not know of every change.
    this.#known.clear();
  }

  valueOf(expression: ts.Node): Value {
    const node = unwrap(expression);
    return this.#once(node, () => this.#evaluate(node));
  }

  keyOf(value: Value): Key | undefined {
    return this.#keys.of(value);
  }

  /** The part of Heddle's API that a call calls. */
  apiOf(call: ts.CallExpression | ts.NewExpression): ApiName | undefined {
    const callee = this.valueOf(call.expression);
    return callee.kind === 'api' ? callee : undefined;
  }

  argument(call: ts.CallExpression, [index, ...properties]: Argument): Located {
    const spread = call.arguments.slice(0, index + 1).find(ts.isSpreadElement);
    if (spread) return { value: UNKNOWN, node: spread };
    const node = call.arguments[index];
    if (!node) return { value: ABSENT, node: call };
    const whole = { value: this.valueOf(node), node };
    return properties.reduce<Located>((holder, name) => this.property(holder, name), whole);
  }

  /** A property of an options object. Where the object is computed, its type may still tell. */
  property(holder: Located, name: string): Located {
    if (holder.value.kind === 'absent') return holder;
    const found = this.#findProperty(holder.value, name);
    if (found) return found;
    const type = this.#checker.getTypeAtLocation(holder.node).getNonNullableType();
    const isLeftOut = type.flags & ts.TypeFlags.Object && !type.getProperty(name);
    return { value: isLeftOut ? ABSENT : UNKNOWN, node: holder.node };
  }

  /** A property of an object literal. */
  located(node: ts.ObjectLiteralElementLike): Located {
    return {
      value: this.memberValue(node),
      node: ts.isPropertyAssignment(node) ? node.initializer : node,
    };
  }

  /** The value of a property or a static member, given its declaration. */
  memberValue(node: ts.ObjectLiteralElementLike | ts.ClassElement): Value {
    if (ts.isShorthandPropertyAssignment(node)) {
      return this.symbolValue(this.#checker.getShorthandAssignmentValueSymbol(node));
    }
    if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node)) {
      return node.initializer ? this.valueOf(node.initializer) : this.#declared(node);
    }
    return ts.isMethodDeclaration(node) && isFunction(node) ? { kind: 'function', node } : UNKNOWN;
  }

  symbolValue(symbol: ts.Symbol | undefined): Value {
    return symbol ? this.#once(symbol, () => this.#evaluateSymbol(symbol)) : UNKNOWN;
  }

  /** A class, followed by those that it extends as far as they can be followed. */
  lineage(node: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
    const classes = new Set([node]);
    for (const { heritageClauses } of classes) {
      const clause = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      const base = clause?.types[0] && this.valueOf(clause.types[0]);
      if (base?.kind === 'class') classes.add(base.node);
    }
    return [...classes];
  }

  /** The constructor that `new` runs first: the class's own, or else the nearest that it inherits. */
  constructorOf(node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
    // The last of a class's constructors is the one with the body.
    return this.lineage(node).flatMap(
      ({ members }) => members.filter(ts.isConstructorDeclaration).at(-1) ?? [],
    )[0];
  }

  /** Whether the source assigns to this property of a literal or a class. */
  isChanged(holder: Value, property: Property): boolean {
    return 'node' in holder && !!this.#changed.get(holder.node)?.has(property);
  }

  /** Whether the type of an expression is one of Heddle's containers or resolvers. */
  isContainer(node: ts.Node): boolean {
    return this.#member(UNKNOWN, node, 'requireResolve').kind === 'api';
  }

  /** The name of the property that `x.name` or `x['name']` reads. */
  accessedName(node: ts.AccessExpression): string | undefined {
    if (ts.isPropertyAccessExpression(node)) return node.name.text;
    return textOf(this.valueOf(node.argumentExpression));
  }

  #once(subject: ts.Node | ts.Symbol, evaluate: () => Value): Value {
    let value = this.#known.get(subject);
    if (!value) {
      // What is defined by itself stays unknown.
      this.#known.set(subject, UNKNOWN);
      this.#known.set(subject, (value = evaluate()));
    }
    return value;
  }

  #evaluate(node: ts.Node): Value {
    if (ts.isIdentifier(node)) {
      if (node.text === 'undefined') return ABSENT;
      return this.symbolValue(this.#checker.getSymbolAtLocation(node));
    }
    if (isAccess(node)) {
      return this.#member(this.valueOf(node.expression), node.expression, this.accessedName(node));
    }
    if (ts.isCallExpression(node)) return this.#call(node);
    if (ts.isNewExpression(node)) return { kind: 'result', node };
    if (ts.isStringLiteralLike(node)) return { kind: 'literal', value: node.text };
    if (ts.isObjectLiteralExpression(node)) return { kind: 'object', node };
    if (ts.isArrayLiteralExpression(node)) return { kind: 'array', node };
    if (ts.isClassLike(node)) return { kind: 'class', node };
    if (isFunction(node)) return { kind: 'function', node };
    if (node.kind === ts.SyntaxKind.TrueKeyword) return { kind: 'literal', value: true };
    if (node.kind === ts.SyntaxKind.FalseKeyword) return { kind: 'literal', value: false };
    return UNKNOWN;
  }

  #evaluateSymbol(symbol: ts.Symbol): Value {
    if (symbol.flags & ts.SymbolFlags.Alias && !symbol.valueDeclaration) {
      return this.symbolValue(this.#checker.getAliasedSymbol(symbol));
    }
    const api = recognise(symbol, this.#project.packages);
    if (api) return { kind: 'api', ...api };

    const node = symbol.declarations?.find(isFunction) ?? symbol.valueDeclaration;
    if (!node) return UNKNOWN;
    if (ts.isClassLike(node)) return { kind: 'class', node };
    if (isFunction(node)) return { kind: 'function', node };
    if (ts.isSourceFile(node) || ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node)) {
      return { kind: 'namespace', symbol };
    }
    if (ts.isExportAssignment(node)) return this.valueOf(node.expression);
    if (ts.isEnumMember(node)) return node.initializer ? this.valueOf(node.initializer) : UNKNOWN;
    if (ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isParameter(node)) {
      const isConstant = ts.getCombinedNodeFlags(node) & ts.NodeFlags.Constant;
      if (isConstant || !this.#mutations.isAssigned(symbol)) return this.#bound(node);
    }
    return this.#declared(node);
  }

  /** What a variable, a parameter or a part of a destructuring starts as. */
  #bound(node: ts.VariableDeclaration | ts.BindingElement | ts.ParameterDeclaration): Value {
    if (ts.isParameter(node)) return { kind: 'parameter', node };
    if (ts.isVariableDeclaration(node)) {
      return node.initializer ? this.valueOf(node.initializer) : this.#declared(node);
    }
    if (node.dotDotDotToken || node.initializer || ts.isArrayBindingPattern(node.parent)) {
      return UNKNOWN;
    }
    const property = node.propertyName ?? node.name;
    const name = 'text' in property ? property.text : undefined;
    return this.#member(this.#bound(node.parent.parent), node.parent, name);
  }

  #declared(node: ts.Declaration): Value {
    if (!node.getSourceFile().isDeclarationFile) return UNKNOWN;
    // A declaration file keeps the literal value of a constant in its type.
    const { type } = node as ts.VariableDeclaration;
    if (type && ts.isLiteralTypeNode(type)) return this.valueOf(type.literal);
    return { kind: 'declared', node, path: [] };
  }

  #member(holder: Value, holderNode: ts.Node, name: string | undefined): Value {
    if (name === undefined) return UNKNOWN;
    const own = this.#findProperty(holder, name)?.value;
    if (own && own.kind !== 'declared' && own.kind !== 'unknown') return own;

    if (API_NAMES.has(name)) {
      const type = this.#checker.getTypeAtLocation(holderNode).getNonNullableType();
      const symbol = this.#propertyOf(type, name);
      const api = symbol && recogniseMember(type, symbol, this.#project.packages);
      if (api) return { kind: 'api', ...api };
    }
    if (holder.kind === 'declared') return { ...holder, path: [...holder.path, name] };
    return own ?? UNKNOWN;
  }

  #propertyOf(type: ts.Type, name: string): ts.Symbol | undefined {
    return this.#checker.getPropertyOfType(this.#checker.getApparentType(type), name);
  }

  /** A property as it is written, or `undefined` where that cannot be seen. */
  #findProperty(holder: Value, name: string): Located | undefined {
    if (this.isChanged(holder, name) || this.isChanged(holder, ANY_PROPERTY)) return undefined;
    switch (holder.kind) {
      case 'object':
        return this.#findInLiteral(holder.node, name);
      case 'class': {
        const node = this.lineage(holder.node)
          .flatMap(({ members }) => members.filter(isStatic))
          .find((member) => nameOf(member) === name);
        return node && { value: this.memberValue(node), node };
      }
      case 'namespace': {
        const symbol = this.#propertyOf(this.#checker.getTypeOfSymbol(holder.symbol), name);
        const node = symbol?.declarations?.[0];
        return node && { value: this.symbolValue(symbol), node };
      }
      default:
        return undefined;
    }
  }

  #findInLiteral(
    literal: ts.ObjectLiteralExpression,
    name: string,
    open = new Set<ts.Node>(),
  ): Located | undefined {
    for (const node of literal.properties.toReversed()) {
      if (ts.isSpreadAssignment(node)) {
        const spread = this.valueOf(node.expression);
        if (spread.kind !== 'object' || open.has(spread.node)) return undefined;
        const found = this.#findInLiteral(spread.node, name, new Set(open).add(literal));
        if (found?.value.kind !== 'absent') return found;
        continue;
      }
      const written = ts.isComputedPropertyName(node.name)
        ? textOf(this.valueOf(node.name.expression))
        : node.name.text;
      if (written === undefined) return undefined;
      if (written === name) return this.located(node);
    }
    return { value: ABSENT, node: literal };
  }

  #call(node: ts.CallExpression): Value {
    const [first] = node.arguments;
    if (node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      const isLiteral = first && ts.isStringLiteralLike(first);
      return isLiteral ? this.symbolValue(this.#checker.getSymbolAtLocation(first)) : UNKNOWN;
    }
    const receiver = receiverOf(node);
    if (receiver && first && node.arguments.length === 1) {
      const method = nameOf(unwrap(node.expression));
      if (method === 'bind') return this.valueOf(receiver);
      if (method === 'freeze' && receiver.getText() === 'Object') return this.valueOf(first);
    }

    const callee = this.valueOf(node.expression);
    if (callee.kind === 'api' && callee.api.makesKey) return this.#madeKey(node, callee.api);
    return (
      (callee.kind === 'function' && this.#returned(node, callee.node)) || { kind: 'result', node }
    );
  }

  /** The factory or the key that a helper returns. */
  #returned(call: ts.CallExpression, helper: FunctionNode): Value | undefined {
    const result = soleResultOf(helper);
    const value = result && this.valueOf(result);
    if (value?.kind === 'function') return value;
    if (!result || value?.kind !== 'token') return undefined;

    const made = value.key.base ?? value.key;
    if (made.kind === 'token.for' || !isInside(made.node, helper)) return value;
    // Each call makes a new token, which can be told apart only if the helper does nothing with it.
    const { node } = value.key;
    if (value.key.base || node !== unwrap(result) || !ts.isCallExpression(node)) return undefined;
    const hasDefaults = node.arguments.length > (this.apiOf(node)?.api.defaults ?? Infinity);
    return hasDefaults
      ? undefined
      : { kind: 'token', key: this.#keys.token(call, this.#tokenName(call)) };
  }

  #madeKey(node: ts.CallExpression, { makesKey }: Api): Value {
    const first = this.argument(node, [0]).value;
    if (makesKey === 'forwardRef') {
      const result = first.kind === 'function' && soleResultOf(first.node);
      return result ? this.valueOf(result) : UNKNOWN;
    }
    if (makesKey === 'token') {
      return { kind: 'token', key: this.#keys.token(node, this.#tokenName(node)) };
    }
    const name = textOf(makesKey === 'named' ? this.argument(node, [1]).value : first);
    if (name === undefined) return UNKNOWN;
    if (makesKey === 'token.for') return { kind: 'token', key: this.#keys.shared(node, name) };
    const base = this.keyOf(first);
    return base ? { kind: 'token', key: this.#keys.named(node, base, name) } : UNKNOWN;
  }

  #tokenName(node: ts.CallExpression): string {
    return textOf(this.argument(node, [0]).value) ?? nameOf(wrapped(node).parent) ?? node.getText();
  }
}

export function textOf(value: Value): string | undefined {
  return value.kind === 'literal' && typeof value.value === 'string' ? value.value : undefined;
}
