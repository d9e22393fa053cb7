// Calls and `new`, whatever the callee is.
import ts from 'typescript';
import { isAccess, unwrap } from '../../syntax.js';
import { CONTAINER, lookUp } from '../model/api-table.js';
import { weaker } from '../model/conditions.js';
import type { Machine } from '../model/machine.js';
import { nextId, type Link } from '../model/contexts.js';
import {
  argumentAt,
  exactly,
  identityOf,
  isOpaque,
  keyOf,
  NOTHING,
  present,
  UNDEFINED,
  union,
  UNKNOWN,
  UNKNOWN_ARGUMENTS,
  valueOf,
  type Arguments,
  type AbstractValue,
  type AbstractOf,
  type AbstractClass,
  type ValueSet,
} from '../model/values.js';
import { callSuper, instantiate } from './classes.js';
import { loadByCall } from './files.js';
import { callFunction } from './functions.js';
import { callGlobal, constructGlobal } from './globals.js';
import { callListMethod } from './list-methods.js';
import { elementsOf } from './lists.js';
import { noteLookalike } from './lookalikes.js';
import { classOf } from './names.js';
import { lineageOf, readMethod } from './objects.js';
import { accessedName } from './properties.js';
import { noteSubscription, noteWorker } from './subscriptions.js';

/** Methods that call their argument before a build that waits for them is over. */
const CALLS_BACK_AT_ONCE = new Set([
  'map',
  'flatMap',
  'forEach',
  'filter',
  'find',
  'some',
  'every',
  'reduce',
  'then',
  'catch',
  'finally',
]);

export function evaluateCall(m: Machine, node: ts.CallExpression): ValueSet {
  const loaded = loadByCall(m, node);
  if (loaded) return loaded;
  const target = unwrap(node.expression);
  if (target.kind === ts.SyntaxKind.SuperKeyword) {
    const owner = enclosingClass(m, node);
    if (owner) callSuper(m, owner, thisOf(m), argumentsOf(m, node.arguments), node);
    return UNKNOWN;
  }
  if (!isAccess(target)) {
    const callee = m.evaluate(target);
    const args = argumentsOf(m, node.arguments);
    noteWorker(m, node, args);
    return m.call(callee, args, node);
  }
  if (target.expression.kind === ts.SyntaxKind.SuperKeyword) {
    return m.call(readSuper(m, target), argumentsOf(m, node.arguments), node, thisOf(m));
  }

  const holder = m.evaluate(target.expression);
  const name = accessedName(m, target);
  const args = argumentsOf(m, node.arguments);
  noteSubscription(m, node, target, name, args);
  const candidates = present(holder);
  const call = (candidate: AbstractValue): ValueSet =>
    callMethod(m, candidate, { ...holder, candidates: [candidate] }, name, args, node, target);
  const [only, other] = candidates;
  const result =
    only && !other
      ? call(only)
      : union(
          candidates.map((candidate) =>
            m.within(node, `on ${candidate.id}`, { timing: 'maybe' }, () => call(candidate)),
          ),
        );
  return candidates.length < holder.candidates.length && ts.isOptionalChain(node)
    ? union([result, UNDEFINED])
    : result;
}

export function argumentsOf(m: Machine, nodes: readonly ts.Expression[] = []): Arguments {
  const items: ValueSet[] = [];
  const extra: ValueSet[] = [];
  for (const node of nodes) {
    const part = ts.isSpreadElement(node)
      ? elementsOf(m, m.evaluate(node.expression), node)
      : exactly(m.evaluate(node));
    // After a spread of unknown length, the place of an argument is not known.
    for (const item of part.items) (extra.length > 0 ? extra : items).push(item);
    extra.push(...part.extra);
  }
  return { items, extra };
}

function callMethod(
  m: Machine,
  candidate: AbstractValue,
  holder: ValueSet,
  name: string | undefined,
  args: Arguments,
  node: ts.CallExpression,
  access: ts.AccessExpression,
): ValueSet {
  if (name !== undefined) {
    const modelled = callBuiltInMethod(m, candidate, holder, name, args, node);
    if (modelled) return modelled;
  }
  const callee = m.property(
    holder,
    name,
    access,
    mayTakeKey(name, args) ? access.expression : undefined,
  );
  if (
    !isOpaque(candidate) ||
    !callee.candidates.every(({ kind }) => kind === 'unknown' || kind === 'declared')
  ) {
    return m.call(callee, args, node, holder);
  }
  noteLookalike(m, access, name, args);
  if (name === undefined || !CALLS_BACK_AT_ONCE.has(name))
    return m.call(callee, args, node, holder);

  const [first = NOTHING, ...rest] = args.items;
  const callbacks = { candidates: first.candidates.filter(({ kind }) => kind === 'function') };
  m.escape(m.call(callbacks, UNKNOWN_ARGUMENTS, node, UNKNOWN, { timing: 'maybe' }), node);
  const others = {
    ...first,
    candidates: first.candidates.filter(({ kind }) => kind !== 'function'),
  };
  return callUnknown(m, { ...args, items: [others, ...rest] }, node);
}

/** Whether a call may be a container's, going by its first argument. If not, no type need be worked out. */
function mayTakeKey(name: string | undefined, args: Arguments): boolean {
  const api = name === undefined ? undefined : lookUp(CONTAINER, name);
  if (!api?.registers && (!api?.asks || api.asks.shape)) return true;
  return argumentAt(args, 0).candidates.some(
    (candidate) => isOpaque(candidate) || candidate.kind === 'unnamed' || keyOf(candidate),
  );
}

function callBuiltInMethod(
  m: Machine,
  candidate: AbstractValue,
  holder: ValueSet,
  name: string,
  args: Arguments,
  node: ts.Node,
): ValueSet | undefined {
  const [first = UNDEFINED, ...rest] = args.items;
  if (candidate.kind === 'function' || candidate.kind === 'native' || candidate.kind === 'api') {
    if (name === 'call') return m.call(holder, { ...args, items: rest }, node, first);
    if (name === 'apply')
      return m.call(holder, elementsOf(m, argumentAt(args, 1), node), node, first);
    if (name === 'bind') return bindFunction(m, candidate, first, rest, node);
  }
  // A promise is taken for its value, which has no such methods of its own.
  if (!isOpaque(candidate) && (name === 'then' || name === 'catch' || name === 'finally')) {
    if (present(m.property(holder, name, node)).some(({ kind }) => kind === 'function'))
      return undefined;
    rest.forEach((value) => m.escape(value, node));
    if (name === 'then')
      return m.call(first, exactly(holder), node, UNDEFINED, { timing: 'maybe' });
    const result = m.call(first, UNKNOWN_ARGUMENTS, node, UNDEFINED, { timing: 'maybe' });
    return name === 'catch' ? union([holder, result]) : holder;
  }
  return candidate.kind === 'list'
    ? callListMethod(m, candidate, holder, name, args, node)
    : undefined;
}

function bindFunction(
  m: Machine,
  target: AbstractValue,
  self: ValueSet,
  bound: ValueSet[],
  node: ts.Node,
): ValueSet {
  if (target.kind === 'api' && bound.length === 0) return valueOf(target);
  const call: AbstractOf<'native'>['call'] = (args, site) =>
    m.call(
      { ...valueOf(target), at: node },
      { ...args, items: [...bound, ...args.items] },
      site,
      self,
    );
  const tag = `bind ${target.id} ${[self, ...bound].map(identityOf).join()}`;
  return valueOf(
    m.context.once(node, tag, () => ({ id: nextId(), kind: 'native', call }) as const),
  );
}

export function call(
  m: Machine,
  callee: ValueSet,
  args: Arguments,
  node: ts.Node,
  self = UNDEFINED,
  given: Link = {},
): ValueSet {
  const candidates = present(callee);
  // Of a table of handlers, a program may use only some.
  const gate = given.gate ?? (callee.unsure || undefined);
  const link =
    candidates.length > 1
      ? { ...given, gate, timing: weaker('maybe', given.timing ?? 'now') }
      : given;
  const results = candidates.map((candidate) => {
    if (candidate.kind === 'function') return callFunction(m, candidate, args, node, self, link);
    if (candidate.kind === 'api' || candidate.kind === 'native') {
      const run = (): ValueSet =>
        candidate.kind === 'api' ? m.callApi(candidate, args, node) : candidate.call(args, node);
      return link.timing || link.gate
        ? m.within(node, `call of ${candidate.id}`, link, run)
        : run();
    }
    const global = candidate.kind === 'declared' && callGlobal(m, candidate.key.name, args, node);
    if (global) return global;
    // A class that is called may be a function that the source only declares.
    if (candidate.kind !== 'unknown' && candidate.kind !== 'declared' && candidate.kind !== 'class')
      return NOTHING;
    if (self.candidates[0]?.kind !== 'namespace') m.escape(self, node);
    return callUnknown(m, args, node);
  });
  if (candidates.length < callee.candidates.length && ts.isOptionalChain(node))
    results.push(UNDEFINED);
  return union(results);
}

function callUnknown(m: Machine, { items, extra }: Arguments, node: ts.Node): ValueSet {
  for (const [index, value] of items.entries()) {
    const [plugin] = value.candidates;
    // As in Fastify's `app.register(requestScope, options)`.
    if (plugin?.kind === 'api' && plugin.api.hands && !plugin.receiver) {
      m.callApi(plugin, { items: items.slice(index + 1), extra }, node);
      return UNKNOWN;
    }
    m.escape(value, node);
  }
  for (const value of extra) m.escape(value, node);
  return UNKNOWN;
}

export function construct(m: Machine, callee: ValueSet, args: Arguments, node: ts.Node): ValueSet {
  const candidates = present(callee);
  const make = (candidate: AbstractValue): ValueSet => {
    if (candidate.kind === 'class') {
      const instance = instantiate(m, candidate, args, node);
      const classes = lineageOf(m, candidate).classes.map((each) => each.node);
      m.record({ kind: 'construction', classes, id: instance.id });
      return valueOf(instance);
    }
    if (candidate.kind === 'api') return m.callApi(candidate, args, node);
    const global =
      candidate.kind === 'declared' && constructGlobal(m, candidate.key.name, args, node);
    if (global) return global;
    m.escape(valueOf(candidate), node);
    return callUnknown(m, args, node);
  };
  return union(
    candidates.map((candidate) =>
      candidates.length > 1
        ? m.within(node, `new of ${candidate.id}`, { timing: 'maybe' }, () => make(candidate))
        : make(candidate),
    ),
  );
}

export function thisOf(m: Machine): ValueSet {
  let { scope } = m;
  while (!scope.self && scope.outer) scope = scope.outer;
  return scope.self?.read(m) ?? UNKNOWN;
}

/** `super.name`. */
export function readSuper(m: Machine, access: ts.AccessExpression): ValueSet {
  const owner = enclosingClass(m, access);
  const name = accessedName(m, access);
  if (!owner || name === undefined) return UNKNOWN;
  const self = thisOf(m);
  const method = readMethod(m, lineageOf(m, owner).classes.slice(1), name, self, access);
  const [instance] = self.candidates;
  const container = instance?.kind === 'object' && instance.container;
  return (
    method ?? m.property(container ? valueOf(container) : UNKNOWN, name, access, access.expression)
  );
}

function enclosingClass(m: Machine, node: ts.Node): AbstractClass | undefined {
  const declaration = ts.findAncestor(node, ts.isClassLike);
  return declaration && classOf(m, declaration);
}
