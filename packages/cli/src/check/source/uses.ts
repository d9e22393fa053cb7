import ts from 'typescript';
import type { Member, Use } from '../wiring.js';
import type { Asks } from './api-table.js';
import type { Reading } from './reading.js';
import { Reflector } from './reflection.js';
import type { ApiCall } from './sites.js';
import { classNameOf, excerpt, isFunction, receiverOf, soleResultOf } from './syntax.js';
import type { Located, Value } from './value.js';

/** Every place that asks for a key. */
export class Uses {
  readonly byCall = new Map<ts.Node, Use[]>();
  readonly members = new Map<ts.Node, Member>();
  /** The keys of views, by the declaration of their property. */
  readonly viewed = new Map<ts.Node, Use>();
  readonly reflector: Reflector;
  readonly #reading: Reading;
  readonly #guards: Use[] = [];

  constructor(reading: Reading) {
    this.#reading = reading;
    this.reflector = new Reflector(reading);
    for (const site of reading.sites.apiCalls) {
      const { asks, guards, mentions } = site.api;
      if (mentions) reading.gaps.follow(reading.evaluator.argument(site.call, mentions).node);
      if (!asks) continue;
      const uses = this.#read(site, asks);
      this.byCall.set(site.call, uses);
      if (guards) this.#guards.push(...uses);
    }
    for (const owner of reading.sites.classes) {
      for (const element of owner.members) this.#readMember(owner, element);
    }
  }

  #read(site: ApiCall, asks: Asks): Use[] {
    const { evaluator, gaps, inTest } = this.#reading;
    const { call } = site;
    const member = ts.isDecorator(call.parent) ? memberName(call.parent.parent) : undefined;
    const { kind } = evaluator.argument(call, asks.keys).value;
    const isKeyless = asks.orMemberType && (call.arguments.length === 0 || kind === 'object');
    const flag =
      typeof asks.optional === 'object'
        ? evaluator.argument(call, isKeyless ? [0, 'optional'] : asks.optional)
        : undefined;
    if (flag && flag.value.kind !== 'absent' && flag.value.kind !== 'literal') {
      gaps.note(
        flag.node,
        `Whether this is optional is computed (${excerpt(flag.node)}), so a missing key is not reported.`,
        'Write `optional: true`, or leave it out.',
      );
    }
    const optional = asks.optional === true || (flag !== undefined && !isOff(flag.value));

    const places = isKeyless ? this.reflector.ofMember(call, member) : this.#keysOf(call, asks);
    return places.flatMap((located) => {
      const key = gaps.key(located, 'asks');
      if (!key) return [];
      const use: Use = {
        key,
        node: located.node,
        optional:
          optional || this.#guards.some((guard) => guard.key === key && covers(guard, call)),
        fresh: asks.fresh ?? false,
        deferred: asks.deferred ?? false,
        member,
        container: this.#containerOf(site),
        inTest: inTest(call),
      };
      if (asks.shape === 'record') this.viewed.set(propertyAround(located.node), use);
      return use;
    });
  }

  #keysOf(call: ts.CallExpression, { keys, shape }: Asks): Located[] {
    const { evaluator, gaps } = this.#reading;
    const given = evaluator.argument(call, keys);
    if (shape === 'constructor') return this.reflector.ofConstructor(given);
    return shape ? gaps.keysIn(given, shape) : [given];
  }

  #containerOf({ call, owner, api }: ApiCall): ts.Expression | undefined {
    const receiver = receiverOf(call);
    if (!receiver || api.registers || owner === 'Resolver') return undefined;
    const value = this.#reading.evaluator.valueOf(receiver);
    const isCurrent = value.kind === 'api' && value.api.container === 'current';
    return isCurrent || value.kind === 'namespace' ? undefined : receiver;
  }

  #readMember(owner: ts.ClassLikeDeclaration, element: ts.ClassElement): void {
    for (const decorator of (ts.canHaveDecorators(element) && ts.getDecorators(element)) || []) {
      const call = this.#decoratorCall(decorator.expression);
      if (!call) continue;
      const name = memberName(element) ?? '';
      const use = this.byCall.get(call)?.[0];
      this.members.set(element, { decorator, name, owner, use });
    }
  }

  /** The call of `Injected` or the like behind a decorator, which may be a constant or a helper. */
  #decoratorCall(expression: ts.Expression): ts.CallExpression | undefined {
    const { evaluator } = this.#reading;
    const seen = new Set<ts.Node | undefined>([expression]);
    for (const node of seen) {
      const value = node && evaluator.valueOf(node);
      if (value?.kind !== 'result' || !ts.isCallExpression(value.node)) break;
      const callee = evaluator.valueOf(value.node.expression);
      if (callee.kind === 'api' && callee.api.decorator === 'member') return value.node;
      if (callee.kind === 'function') seen.add(soleResultOf(callee.node));
    }
    return undefined;
  }
}

function isOff(flag: Value): boolean {
  return flag.kind === 'absent' || (flag.kind === 'literal' && flag.value === false);
}

function memberName(element: ts.Node): string | undefined {
  if (!ts.isClassElement(element) || !ts.isClassLike(element.parent)) return undefined;
  return `${classNameOf(element.parent)}.${element.name?.getText() ?? 'constructor'}`;
}

function propertyAround(node: ts.Node): ts.Node {
  return ts.isPropertyAssignment(node.parent) ? node.parent : node;
}

/** Whether `has(key)` is a condition that decides if `call` is reached. */
function covers(guard: Use, call: ts.Node): boolean {
  const branch = ts.findAncestor(guard.node, (node) => {
    if (isFunction(node)) return 'quit';
    const { parent } = node;
    if (!parent) return false;
    if (ts.isIfStatement(parent)) return parent.expression === node;
    if (ts.isConditionalExpression(parent)) return parent.condition === node;
    return ts.isBinaryExpression(parent) && parent.left === node;
  });
  if (!branch || call.pos < branch.end) return false;
  // The rest of the block counts too, for `if (!has(key)) return`.
  const statement = ts.findAncestor(branch, ts.isStatement);
  const reach = statement && ts.isIfStatement(statement) ? statement.parent : statement;
  return ts.findAncestor(call, (node) => node === reach) !== undefined;
}
