import ts from 'typescript';
import { remember } from '../collections.js';
import type { Dependency, Timing, Use } from '../wiring.js';
import type { Evaluator } from './evaluator.js';
import {
  callOf,
  isAccess,
  isFunction,
  isStatic,
  nameOf,
  unwrap,
  walk,
  type FunctionNode,
} from './syntax.js';
import { isAsync, isAwaited, isStronger, timingWithin, weaker } from './timing.js';
import type { Uses } from './uses.js';

type Class = ts.ClassLikeDeclaration;

/** Code that a build reaches: a class to construct, or a function's body or an initialiser to run. */
interface Code {
  readonly node: ts.Node;
  /** The class of `this`. */
  readonly self: Class | undefined;
  steps?: readonly Step[];
}

export interface Step {
  readonly to: Code | Use;
  readonly timing: Timing;
}

/** Follows a factory through the functions that it calls and the classes that it constructs. */
export class Builds {
  /** Every class and every piece of code that some traced build reaches. */
  readonly reached = new Map<ts.Node, Timing>();
  readonly #evaluator: Evaluator;
  readonly #uses: Uses;
  readonly #code = new Map<ts.Node, Map<Class | undefined, Code>>();

  constructor(evaluator: Evaluator, uses: Uses) {
    this.#evaluator = evaluator;
    this.#uses = uses;
  }

  /** Every use that `first` leads to. A synchronous build does not wait for an async function. */
  trace(first: readonly Step[], waits: boolean): Dependency[] {
    const best = new Map<Code | Use, Timing>();
    const pending = [...first];
    for (const { to, timing: given } of pending) {
      const isLeft = !waits && !('key' in to) && isAsync(to.node.parent);
      const timing = isLeft ? weaker(given, 'maybe') : given;
      if (!isStronger(timing, best.get(to))) continue;
      best.set(to, timing);
      if ('key' in to) continue;
      if (isStronger(timing, this.reached.get(to.node))) this.reached.set(to.node, timing);
      to.steps ??= ts.isClassLike(to.node) ? this.#classSteps(to.node) : this.#codeSteps(to);
      for (const step of to.steps)
        pending.push({ to: step.to, timing: weaker(timing, step.timing) });
    }
    return [...best].flatMap(([to, timing]) => ('key' in to ? { use: to, timing } : []));
  }

  /** The steps of calling a function with so many arguments. */
  call(callee: FunctionNode, argumentCount: number, timing: Timing, self?: Class): Step[] {
    const body = {
      to: this.#codeAt(callee.body, self),
      timing: callee.asteriskToken ? 'later' : timing,
    } as const;
    return [...this.#defaults(callee, argumentCount, timing, self), body];
  }

  /** The steps of `new` with so many arguments. */
  construct(node: Class, argumentCount: number, timing: Timing): Step[] {
    const constructor = this.#evaluator.constructorOf(node);
    const defaults = constructor ? this.#defaults(constructor, argumentCount, timing, node) : [];
    return [...defaults, { to: this.#codeAt(node, node), timing }];
  }

  #defaults(callee: ts.SignatureDeclaration, given: number, timing: Timing, self?: Class): Step[] {
    return callee.parameters
      .slice(given)
      .flatMap(({ initializer }) =>
        initializer ? { to: this.#codeAt(initializer, self), timing } : [],
      );
  }

  #codeAt(node: ts.Node, self: Class | undefined): Code {
    const bySelf = remember(this.#code, node, () => new Map<Class | undefined, Code>());
    return remember(bySelf, self, () => ({ node, self }));
  }

  #classSteps(self: Class): Step[] {
    const steps: Step[] = [];
    for (const member of this.#evaluator.lineage(self).flatMap(({ members }) => [...members])) {
      if (isStatic(member)) continue;
      const injected = this.#uses.members.get(member)?.use;
      const name = nameOf(member);
      const isOverridden =
        name !== undefined && this.#findMember(self, name, member)?.parent !== member.parent;

      if (ts.isPropertyDeclaration(member) && member.initializer) {
        steps.push({ to: this.#codeAt(member.initializer, self), timing: 'now' });
      }
      if (ts.isConstructorDeclaration(member) && member.body) {
        steps.push({ to: this.#codeAt(member.body, self), timing: 'now' });
      } else if (!isOverridden && injected) {
        steps.push({ to: injected, timing: 'later' });
      } else if (!isOverridden && isFunction(member)) {
        steps.push(...this.call(member, 0, 'later', self));
      }
    }
    return steps;
  }

  #codeSteps({ node: root, self }: Code): Step[] {
    const steps: Step[] = [];
    walk(root, (node) => {
      if (ts.isClassLike(node)) return 'skip';
      if (ts.isCallExpression(node)) {
        // The factory of a nested registration is that registration's own.
        if (this.#evaluator.apiOf(node)?.api.registers) return 'skip';
        steps.push(...this.#callSteps(node, root, self));
      } else if (ts.isNewExpression(node)) {
        const made = this.#evaluator.valueOf(node.expression);
        if (made.kind !== 'class') return undefined;
        steps.push(...this.construct(made.node, countOf(node), timingWithin(node, root)));
      } else if (self && isAccess(node)) {
        steps.push(...this.#memberSteps(node, root, self));
      }
      return undefined;
    });
    return steps;
  }

  #callSteps(call: ts.CallExpression, root: ts.Node, self: Class | undefined): Step[] {
    const callee = this.#evaluator.valueOf(call.expression);
    if (callee.kind === 'api') {
      const timing = timingOfCall(call, root, callee.name.endsWith('Async'));
      const uses = this.#uses.byCall.get(call) ?? [];
      return uses.map((use) => ({ to: use, timing: use.deferred ? 'later' : timing }));
    }
    if (callee.kind !== 'function') return [];
    const timing = timingOfCall(call, root, isAsync(callee.node));
    const isLocalArrow =
      ts.isArrowFunction(callee.node) && ts.findAncestor(callee.node, (node) => node === root);
    return this.call(callee.node, countOf(call), timing, isLocalArrow ? self : undefined);
  }

  /** A lazy member that is read while its object is constructed is not lazy. */
  #memberSteps(access: ts.AccessExpression, root: ts.Node, self: Class): Step[] {
    const name = this.#evaluator.accessedName(access);
    if (unwrap(access.expression).kind !== ts.SyntaxKind.ThisKeyword || name === undefined)
      return [];
    const member = this.#findMember(self, name, access);
    if (!member || isAssigned(access)) return [];

    const injected = this.#uses.members.get(member)?.use;
    if (injected) return [{ to: injected, timing: timingWithin(access, root) }];
    if (ts.isGetAccessor(member) && isFunction(member)) {
      return this.call(member, 0, timingWithin(access, root), self);
    }
    const call = callOf(access);
    if (!call) return [];
    const method = this.#evaluator.memberValue(member);
    if (method.kind === 'function') {
      const timing = timingOfCall(call, root, isAsync(method.node));
      return this.call(method.node, countOf(call), timing, self);
    }
    // What `injectLazy` gave.
    const uses = (method.kind === 'result' && this.#uses.byCall.get(method.node)) || [];
    return uses.map((use) => ({ to: use, timing: timingWithin(call, root) }));
  }

  /** What `this.name` means at `from`: the last override, or for `#name` the enclosing class's own. */
  #findMember(self: Class, name: string, from: ts.Node): ts.ClassElement | undefined {
    const enclosing = name.startsWith('#') && ts.findAncestor(from, ts.isClassLike);
    return (enclosing ? [enclosing] : this.#evaluator.lineage(self))
      .flatMap(({ members }) =>
        members.filter((member) => nameOf(member) === name && !isStatic(member)),
      )
      .find(
        (member) =>
          ts.isPropertyDeclaration(member) || (isFunction(member) && !ts.isSetAccessor(member)),
      );
  }
}

function timingOfCall(call: ts.CallExpression, root: ts.Node, givesPromise: boolean): Timing {
  const timing = timingWithin(call, root);
  return givesPromise && !isAwaited(call) ? weaker(timing, 'maybe') : timing;
}

function countOf(call: ts.CallExpression | ts.NewExpression): number {
  return call.arguments?.some(ts.isSpreadElement) ? Infinity : (call.arguments?.length ?? 0);
}

function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}
