import ts from 'typescript';
import { remember } from '../collections.js';
import type { Project } from '../project/load-project.js';
import type { Api } from './api-table.js';
import { KEY_TAKING_NAMES, type ApiName } from './api.js';
import type { Evaluator } from './evaluator.js';
import {
  callOf,
  isAccess,
  isAssignment,
  isDeclarationOnly,
  isReference,
  nameOf,
  unwrap,
  walk,
  wrapped,
  type FunctionNode,
} from './syntax.js';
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
  /** `container[name](…)`. */
  readonly computedMethods: ts.Node[] = [];
  /** JSX elements of components that hand a container to one of their props. */
  readonly elements: { element: ts.JsxOpeningLikeElement; api: Api }[] = [];
  readonly callers = new Map<FunctionNode, ts.CallExpression[]>();
  /** Functions that are given to a call outside the API. */
  readonly callbacks = new Set<FunctionNode>();
  readonly classes: ts.ClassLikeDeclaration[] = [];
  readonly constructions: ts.NewExpression[] = [];
  /** `holder.name = …`, and the same through `Object.assign`. */
  readonly assignments: { node: ts.Node; holder: ts.Node; name: string }[] = [];
  readonly #evaluator: Evaluator;

  readonly #checker: ts.TypeChecker;

  constructor({ files, checker }: Project, evaluator: Evaluator) {
    this.#checker = checker;
    this.#evaluator = evaluator;
    for (const file of files) walk(file, (node) => this.#visit(node));
  }

  #visit(node: ts.Node): 'skip' | undefined {
    if (isDeclarationOnly(node)) return 'skip';

    if (ts.isCallExpression(node)) this.#call(node);
    else if (ts.isNewExpression(node)) this.constructions.push(node);
    else if (ts.isJsxOpeningLikeElement(node)) this.#element(node);
    else if (mayBeApi(node)) this.#reference(node);
    else if (ts.isClassLike(node)) this.classes.push(node);
    else if (isAssignment(node) && isAccess(node.left)) this.#assignment(node.left);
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
      if (name === undefined) {
        if (evaluator.isContainer(target.expression)) this.computedMethods.push(target);
      } else if (name === 'assign' && target.getText() === 'Object.assign') {
        this.#objectAssign(call.arguments);
      } else if (KEY_TAKING_NAMES.has(name)) {
        this.lookalikes.push({ call, name });
      }
    }
    for (const [index, node] of call.arguments.entries()) {
      const value = evaluator.valueOf(node);
      if (value.kind === 'api' && value.api.hands) {
        this.plugins.push({ call, api: value.api, offset: index + 1 });
        return;
      }
      this.#passed(value);
      if (value.kind !== 'object') continue;
      for (const property of value.node.properties) {
        // A module is judged by where it is added.
        if (nameOf(property) !== 'register') this.#passed(evaluator.memberValue(property));
      }
    }
  }

  #assignment(node: ts.AccessExpression): void {
    const name = this.#evaluator.accessedName(node);
    if (name !== undefined) this.assignments.push({ node, holder: node.expression, name });
  }

  #objectAssign([holder, ...sources]: readonly ts.Expression[]): void {
    for (const node of sources) {
      for (const { name } of this.#checker.getTypeAtLocation(node).getProperties()) {
        if (holder) this.assignments.push({ node, holder, name });
      }
    }
  }

  #passed(value: Value): void {
    if (value.kind === 'function') this.callbacks.add(value.node);
  }

  #element(element: ts.JsxOpeningLikeElement): void {
    const component = this.#evaluator.valueOf(element.tagName);
    if (component.kind === 'api' && component.api.hands)
      this.elements.push({ element, api: component.api });
  }

  /** Notes a function of the API that is neither called here nor only given another name. */
  #reference(node: ts.Node): void {
    const evaluator = this.#evaluator;
    const value = ts.isShorthandPropertyAssignment(node)
      ? evaluator.memberValue(node)
      : evaluator.valueOf(node);
    if (value.kind !== 'api' || !(value.api.registers ?? value.api.asks) || callOf(node)) return;
    const { parent } = wrapped(node);
    const binding = nameOf(parent) === 'bind' && isAccess(parent) ? callOf(parent) : undefined;
    if (binding?.arguments.length === 1) return this.#reference(binding);
    const isRenamed =
      ts.isVariableDeclaration(parent) && ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const;
    if (!isRenamed && !ts.isExportAssignment(parent)) this.apiValues.push({ node, name: value });
  }
}

/** Whether a node may stand for a function of the API. Any name may have been given to one. */
function mayBeApi(node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return KEY_TAKING_NAMES.has(node.name.text);
  return ts.isShorthandPropertyAssignment(node) || isReference(node);
}
