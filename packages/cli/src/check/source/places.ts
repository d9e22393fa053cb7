import ts from 'typescript';
import { remember } from '../collections.js';
import type { Place } from '../wiring.js';
import type { Api } from './api-table.js';
import { elementsOf } from './contents.js';
import type { Evaluator } from './evaluator.js';
import type { Sites } from './sites.js';
import { nameOf, receiverOf, soleResultOf, unwrap, wrapped, type FunctionNode } from './syntax.js';
import type { Located, Value } from './value.js';

/** Works out whether a container is a root, a child or a scope: a singleton in a scope captures nothing. */
export class Places {
  readonly #evaluator: Evaluator;
  readonly #sites: Sites;
  /** For each function that the API hands a container, that container. */
  readonly #handed = new Map<FunctionNode, (() => Place)[]>();
  readonly #known = new Map<ts.Node, Place>();

  constructor(sites: Sites, evaluator: Evaluator) {
    this.#evaluator = evaluator;
    this.#sites = sites;
    const calls = sites.apiCalls.map(({ call, api }) => ({ call, api, offset: 0 }));
    for (const { call, api, offset } of [...calls, ...sites.plugins]) {
      const { hands } = api;
      for (const [index, ...properties] of hands?.to ?? []) {
        const place = (): Place => this.#given(hands?.container, call);
        this.#hand(evaluator.argument(call, [index + offset, ...properties]), place);
      }
    }
    for (const { element, api } of sites.elements) {
      for (const attribute of element.attributes.properties.filter(ts.isJsxAttribute)) {
        const { initializer } = attribute;
        const node = initializer && ts.isJsxExpression(initializer) && initializer.expression;
        if (!node || !api.hands?.to.some(([, prop]) => prop === nameOf(attribute))) continue;
        this.#hand({ value: evaluator.valueOf(node), node }, () =>
          this.#given(api.hands?.container, undefined),
        );
      }
    }
  }

  /** The place of a container. A call with no container before the dot is one of `UnifiedDI`'s. */
  of(container: ts.Node | undefined): Place {
    if (!container) return 'root';
    const value = this.#ownField(unwrap(container)) ?? this.#evaluator.valueOf(container);
    if (value.kind === 'api') return this.#given(value.api.container, undefined);
    if (value.kind !== 'result' && value.kind !== 'parameter') return 'unknown';

    const { node } = value;
    if (!this.#known.has(node)) {
      this.#known.set(node, 'unknown');
      this.#known.set(node, ts.isParameter(node) ? this.#ofParameter(node) : this.#ofResult(node));
    }
    return this.#known.get(node) ?? 'unknown';
  }

  /** What `this.container` starts as. */
  #ownField(node: ts.Node): Value | undefined {
    if (!ts.isPropertyAccessExpression(node) || node.expression.kind !== ts.SyntaxKind.ThisKeyword)
      return undefined;
    const field = ts
      .findAncestor(node, ts.isClassLike)
      ?.members.find((member) => nameOf(member) === node.name.text);
    return field && this.#evaluator.memberValue(field);
  }

  #given(container: Api['container'], call: ts.CallExpression | undefined): Place {
    if (container === undefined || container === 'current') return 'unknown';
    if (container !== 'same' && container !== 'child') return container;
    const parent = call ? this.of(receiverOf(call)) : 'unknown';
    return container === 'child' && parent === 'root' ? 'child' : parent;
  }

  #ofResult(call: ts.CallExpression | ts.NewExpression): Place {
    const callee = this.#evaluator.valueOf(call.expression);
    if (callee.kind === 'api') {
      return this.#given(callee.api.container, ts.isCallExpression(call) ? call : undefined);
    }
    const result = callee.kind === 'function' && soleResultOf(callee.node);
    return result ? this.of(result) : 'unknown';
  }

  #ofParameter(parameter: ts.ParameterDeclaration): Place {
    const owner = parameter.parent as FunctionNode;
    if (this.#sites.callbacks.has(owner)) return 'unknown';
    const index = owner.parameters.indexOf(parameter);
    const places = new Set([
      ...((index === 0 && this.#handed.get(owner)) || []).map((place) => place()),
      ...(this.#sites.callers.get(owner) ?? []).map((call) =>
        this.of(call.arguments[index] ?? parameter.initializer ?? call),
      ),
    ]);
    if (places.size === 0) return isSetUp(owner, parameter) ? 'root' : 'unknown';
    if (places.has('scope')) return places.size === 1 ? 'scope' : 'unknown';
    return (['root', 'unknown'] as const).find((place) => places.has(place)) ?? 'child';
  }

  /** Takes a function, a module or a list of modules. */
  #hand(first: Located, place: () => Place): void {
    const evaluator = this.#evaluator;
    const pending = [first];
    const seen = new Set<ts.Node>();
    for (const receiver of pending) {
      const { value } = receiver;
      if (!('node' in value) || seen.has(value.node)) continue;
      seen.add(value.node);
      if (value.kind === 'function') remember(this.#handed, value.node, () => []).push(place);
      if (value.kind === 'array') pending.push(...elementsOf(receiver, evaluator));
      if (value.kind === 'object') {
        pending.push(evaluator.property(receiver, 'register'));
        pending.push(evaluator.property(receiver, 'dependsOn'));
      }
    }
  }
}

/** With no caller in sight, a module's `register` or a free function is taken to set up a root. */
function isSetUp(owner: FunctionNode, parameter: ts.ParameterDeclaration): boolean {
  if (/scope/i.test(nameOf(parameter) ?? '')) return false;
  const holder = ts.isExpression(owner) ? wrapped(owner).parent : owner;
  return (
    ts.isFunctionDeclaration(holder) ||
    ts.isVariableDeclaration(holder) ||
    ts.isExportAssignment(holder) ||
    nameOf(holder) === 'register'
  );
}
