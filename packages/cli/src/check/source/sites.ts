import ts from 'typescript';
import { remember } from '../collections.js';
import type { Api } from './api-table.js';
import { KEY_TAKING_NAMES, type ApiName } from './api.js';
import type { Evaluator } from './evaluator.js';
import { isAccess, isAssignment, nameOf, unwrap, walk, type FunctionNode } from './syntax.js';
import type { Value } from './value.js';

export interface ApiCall extends ApiName {
  readonly call: ts.CallExpression;
}

/** The places in the source that may matter, gathered in one pass. */
export class Sites {
  readonly apiCalls: ApiCall[] = [];
  /** `app.register(plugin, options)`, where the arguments of the API start at `offset`. */
  readonly plugins: { call: ts.CallExpression; api: Api; offset: number }[] = [];
  /** A function of the API that is passed on, and so is called with keys that cannot be seen. */
  readonly apiValues: { node: ts.Node; name: ApiName }[] = [];
  /** Calls that have the name of one of Heddle's methods, on something that is not known to be Heddle's. */
  readonly lookalikes: { call: ts.CallExpression; name: string }[] = [];
  readonly callers = new Map<FunctionNode, ts.CallExpression[]>();
  /** Functions that are given to a call outside the API. */
  readonly callbacks = new Set<FunctionNode>();
  readonly classes: ts.ClassLikeDeclaration[] = [];
  readonly constructions: ts.NewExpression[] = [];
  readonly assignedProperties: ts.AccessExpression[] = [];
  readonly #evaluator: Evaluator;

  constructor(files: readonly ts.SourceFile[], evaluator: Evaluator) {
    this.#evaluator = evaluator;
    for (const file of files) walk(file, (node) => this.#visit(node));
  }

  #visit(node: ts.Node): 'skip' | undefined {
    if (ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node)) return 'skip';
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return 'skip';

    if (ts.isCallExpression(node)) this.#call(node);
    else if (ts.isNewExpression(node)) this.constructions.push(node);
    else if (ts.isClassLike(node)) this.classes.push(node);
    else if (isAssignment(node) && isAccess(node.left)) this.assignedProperties.push(node.left);
    return undefined;
  }

  #call(call: ts.CallExpression): void {
    const evaluator = this.#evaluator;
    const callee = evaluator.valueOf(call.expression);
    if (callee.kind === 'api') {
      this.apiCalls.push({ ...callee, call });
      return;
    }
    if (callee.kind === 'function') remember(this.callers, callee.node, () => []).push(call);

    const target = unwrap(call.expression);
    if (isAccess(target) && callee.kind !== 'function') {
      const name = evaluator.accessedName(target);
      if (name !== undefined && KEY_TAKING_NAMES.has(name)) this.lookalikes.push({ call, name });
      // `register.call(…)` and the like.
      const isPlainBind = name === 'bind' && call.arguments.length === 1;
      if (!isPlainBind) this.#passed(target.expression, evaluator.valueOf(target.expression));
    }
    for (const [index, node] of call.arguments.entries()) {
      const value = evaluator.valueOf(node);
      if (value.kind === 'api' && value.api.hands) {
        this.plugins.push({ call, api: value.api, offset: index + 1 });
        return;
      }
      this.#passed(node, value);
      if (value.kind !== 'object') continue;
      for (const property of value.node.properties) {
        // A module is judged by where it is added.
        if (nameOf(property) !== 'register')
          this.#passed(property, evaluator.memberValue(property));
      }
    }
  }

  #passed(node: ts.Node, value: Value): void {
    if (value.kind === 'function') this.callbacks.add(value.node);
    if (value.kind === 'api' && (value.api.registers ?? value.api.asks)) {
      this.apiValues.push({ node, name: value });
    }
  }
}
