// Calls and `new`, whatever the callee is.
import ts from 'typescript';
import { isAccess, unwrap } from '../../syntax.js';
import { CONTAINER, lookUp } from '../model/api-table.js';
import { weaker } from '../model/conditions.js';
import type { Machine } from '../model/machine.js';
import { nextId, type Link } from '../model/tasks.js';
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
  type Atom,
  type AtomOf,
  type ClassAtom,
  type Value,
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

export function evaluateCall(m: Machine, node: ts.CallExpression): Value {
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
    return m.call(callee, argumentsOf(m, node.arguments), node);
  }
  if (target.expression.kind === ts.SyntaxKind.SuperKeyword) {
    return m.call(readSuper(m, target), argumentsOf(m, node.arguments), node, thisOf(m));
  }

  const holder = m.evaluate(target.expression);
  const name = accessedName(m, target);
  const args = argumentsOf(m, node.arguments);
  const atoms = present(holder);
  const call = (atom: Atom): Value =>
    callMethod(m, atom, { ...holder, atoms: [atom] }, name, args, node, target);
  const [only, other] = atoms;
  const result =
    only && !other
      ? call(only)
      : union(
          atoms.map((atom) =>
            m.within(node, `on ${atom.id}`, { timing: 'maybe' }, () => call(atom)),
          ),
        );
  return atoms.length < holder.atoms.length && ts.isOptionalChain(node)
    ? union([result, UNDEFINED])
    : result;
}

export function argumentsOf(m: Machine, nodes: readonly ts.Expression[] = []): Arguments {
  const items: Value[] = [];
  const extra: Value[] = [];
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
  atom: Atom,
  holder: Value,
  name: string | undefined,
  args: Arguments,
  node: ts.CallExpression,
  access: ts.AccessExpression,
): Value {
  if (name !== undefined) {
    const modelled = callBuiltInMethod(m, atom, holder, name, args, node);
    if (modelled) return modelled;
  }
  const callee = m.property(
    holder,
    name,
    access,
    mayTakeKey(name, args) ? access.expression : undefined,
  );
  if (
    !isOpaque(atom) ||
    !callee.atoms.every(({ kind }) => kind === 'unknown' || kind === 'declared')
  ) {
    return m.call(callee, args, node, holder);
  }
  noteLookalike(m, access, name, args);
  if (name === undefined || !CALLS_BACK_AT_ONCE.has(name))
    return m.call(callee, args, node, holder);

  const [first = NOTHING, ...rest] = args.items;
  const callbacks = { atoms: first.atoms.filter(({ kind }) => kind === 'function') };
  m.escape(m.call(callbacks, UNKNOWN_ARGUMENTS, node, UNKNOWN, { timing: 'maybe' }), node);
  const others = { ...first, atoms: first.atoms.filter(({ kind }) => kind !== 'function') };
  return callUnknown(m, { ...args, items: [others, ...rest] }, node);
}

/** Whether a call may be a container's, going by its first argument. If not, no type need be worked out. */
function mayTakeKey(name: string | undefined, args: Arguments): boolean {
  const api = name === undefined ? undefined : lookUp(CONTAINER, name);
  if (!api?.registers && (!api?.asks || api.asks.shape)) return true;
  return argumentAt(args, 0).atoms.some(
    (atom) => isOpaque(atom) || atom.kind === 'unnamed' || keyOf(atom),
  );
}

function callBuiltInMethod(
  m: Machine,
  atom: Atom,
  holder: Value,
  name: string,
  args: Arguments,
  node: ts.Node,
): Value | undefined {
  const [first = UNDEFINED, ...rest] = args.items;
  if (atom.kind === 'function' || atom.kind === 'native' || atom.kind === 'api') {
    if (name === 'call') return m.call(holder, { ...args, items: rest }, node, first);
    if (name === 'apply')
      return m.call(holder, elementsOf(m, argumentAt(args, 1), node), node, first);
    if (name === 'bind') return bindFunction(m, atom, first, rest, node);
  }
  // A promise is taken for its value, which has no such methods of its own.
  if (!isOpaque(atom) && (name === 'then' || name === 'catch' || name === 'finally')) {
    if (present(m.property(holder, name, node)).some(({ kind }) => kind === 'function'))
      return undefined;
    rest.forEach((value) => m.escape(value, node));
    if (name === 'then')
      return m.call(first, exactly(holder), node, UNDEFINED, { timing: 'maybe' });
    const result = m.call(first, UNKNOWN_ARGUMENTS, node, UNDEFINED, { timing: 'maybe' });
    return name === 'catch' ? union([holder, result]) : holder;
  }
  return atom.kind === 'list' ? callListMethod(m, atom, holder, name, args, node) : undefined;
}

function bindFunction(m: Machine, target: Atom, self: Value, bound: Value[], node: ts.Node): Value {
  if (target.kind === 'api' && bound.length === 0) return valueOf(target);
  const call: AtomOf<'native'>['call'] = (args, site) =>
    m.call(
      { ...valueOf(target), at: node },
      { ...args, items: [...bound, ...args.items] },
      site,
      self,
    );
  const tag = `bind ${target.id} ${[self, ...bound].map(identityOf).join()}`;
  return valueOf(m.task.once(node, tag, () => ({ id: nextId(), kind: 'native', call }) as const));
}

export function call(
  m: Machine,
  callee: Value,
  args: Arguments,
  node: ts.Node,
  self = UNDEFINED,
  given: Link = {},
): Value {
  const atoms = present(callee);
  // Of a table of handlers, a program may use only some.
  const gate = given.gate ?? (callee.unsure || undefined);
  const link =
    atoms.length > 1 ? { ...given, gate, timing: weaker('maybe', given.timing ?? 'now') } : given;
  const results = atoms.map((atom) => {
    if (atom.kind === 'function') return callFunction(m, atom, args, node, self, link);
    if (atom.kind === 'api' || atom.kind === 'native') {
      const run = (): Value =>
        atom.kind === 'api' ? m.callApi(atom, args, node) : atom.call(args, node);
      return link.timing || link.gate ? m.within(node, `call of ${atom.id}`, link, run) : run();
    }
    const global = atom.kind === 'declared' && callGlobal(m, atom.key.name, args, node);
    if (global) return global;
    // A class that is called may be a function that the source only declares.
    if (atom.kind !== 'unknown' && atom.kind !== 'declared' && atom.kind !== 'class')
      return NOTHING;
    if (self.atoms[0]?.kind !== 'namespace') m.escape(self, node);
    return callUnknown(m, args, node);
  });
  if (atoms.length < callee.atoms.length && ts.isOptionalChain(node)) results.push(UNDEFINED);
  return union(results);
}

function callUnknown(m: Machine, { items, extra }: Arguments, node: ts.Node): Value {
  for (const [index, value] of items.entries()) {
    const [plugin] = value.atoms;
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

export function construct(m: Machine, callee: Value, args: Arguments, node: ts.Node): Value {
  const atoms = present(callee);
  const make = (atom: Atom): Value => {
    if (atom.kind === 'class') {
      const instance = instantiate(m, atom, args, node);
      const classes = lineageOf(m, atom).classes.map((each) => each.node);
      m.record({ kind: 'construction', classes, id: instance.id });
      return valueOf(instance);
    }
    if (atom.kind === 'api') return m.callApi(atom, args, node);
    const global = atom.kind === 'declared' && constructGlobal(m, atom.key.name, args, node);
    if (global) return global;
    m.escape(valueOf(atom), node);
    return callUnknown(m, args, node);
  };
  return union(
    atoms.map((atom) =>
      atoms.length > 1
        ? m.within(node, `new of ${atom.id}`, { timing: 'maybe' }, () => make(atom))
        : make(atom),
    ),
  );
}

export function thisOf(m: Machine): Value {
  let { scope } = m;
  while (!scope.self && scope.outer) scope = scope.outer;
  return scope.self?.read(m) ?? UNKNOWN;
}

/** `super.name`. */
export function readSuper(m: Machine, access: ts.AccessExpression): Value {
  const owner = enclosingClass(m, access);
  const name = accessedName(m, access);
  if (!owner || name === undefined) return UNKNOWN;
  const self = thisOf(m);
  const method = readMethod(m, lineageOf(m, owner).classes.slice(1), name, self, access);
  const [instance] = self.atoms;
  const container = instance?.kind === 'object' && instance.container;
  return (
    method ?? m.property(container ? valueOf(container) : UNKNOWN, name, access, access.expression)
  );
}

function enclosingClass(m: Machine, node: ts.Node): ClassAtom | undefined {
  const declaration = ts.findAncestor(node, ts.isClassLike);
  return declaration && classOf(m, declaration);
}
