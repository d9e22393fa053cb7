// What code that cannot be followed may do with a value that it is handed.
import ts from 'typescript';
import { remember } from '../../collections.js';
import { UNKNOWN_CONTAINER } from '../../containers.js';
import { computed } from '../../finding.js';
import { excerpt, isFunction, isStatic, nameOf, type FunctionNode } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import type { Link, Context } from '../model/contexts.js';
import {
  UNKNOWN,
  UNKNOWN_ARGUMENTS,
  valueOf,
  type AbstractValue,
  type AbstractOf,
  type AbstractClass,
  type AbstractObject,
  type ValueSet,
} from '../model/values.js';
import { holdsWiring } from './budget.js';
import { instantiate } from './classes.js';
import { closureOf, exportsOf } from './names.js';
import { blindWriteOf, lineageOf, usedModules } from './objects.js';
import { argumentsFromOutside } from './outside.js';

const exposures = (): Map<AbstractValue, Context> => new Map();

export function escape(m: Machine, value: ValueSet, node: ts.Node, link?: Link): void {
  for (const candidate of value.candidates) {
    if (candidate.kind === 'container' && candidate.container) {
      m.record({ kind: 'handover', container: candidate.container });
    }
    if (
      candidate.kind === 'unknown' ||
      candidate.kind === 'literal' ||
      candidate.kind === 'declared' ||
      candidate.kind === 'container'
    )
      continue;
    if (candidate.kind === 'api') {
      notePassedOn(m, candidate, value.at ?? node);
      continue;
    }
    const context = remember(m.table(exposures), candidate, () => {
      const environment = { scope: m.scope, current: m.interner.handle(UNKNOWN_CONTAINER) };
      const made = m.spawn(node, node, environment, () => expose(m, candidate, node));
      // Not at once: by its turn, more of the variables that a callback reads have their values.
      m.schedule(made);
      return made;
    });
    m.context.edges.push({ ...link, timing: 'later', to: context, node });
  }
}

function expose(m: Machine, candidate: AbstractValue, node: ts.Node): void {
  switch (candidate.kind) {
    case 'token':
      return m.record({ kind: 'escape', key: candidate.key });
    case 'unnamed':
      return candidate.family === 'token.for'
        ? undefined
        : m.record({ kind: 'escape', key: candidate.family });
    case 'optional':
      return m.escape(candidate.of, node);
    case 'function':
    case 'native': {
      const isModule =
        candidate.kind === 'function' &&
        (nameOf(candidate.node) ?? nameOf(candidate.node.parent)) === 'register';
      const args = isModule ? argumentsFromOutside(m, candidate.node) : UNKNOWN_ARGUMENTS;
      return m.escape(m.call(valueOf(candidate), args, node, UNKNOWN), node);
    }
    case 'namespace':
      if (candidate.symbol.valueDeclaration?.getSourceFile().isDeclarationFile) return undefined;
      return exportsOf(m, candidate.symbol, node).forEach(([, value]) => m.escape(value, node));
    case 'list':
      candidate.isDisturbed.set(m);
      candidate.extra.add(m, UNKNOWN);
      return [...candidate.items, candidate.extra].forEach((pointsTo) =>
        m.escape(pointsTo.read(m), node),
      );
    case 'object':
      return exposeObject(m, candidate, node);
    case 'class':
      return exposeClass(m, candidate, node);
    case 'target':
      return m.escape(valueOf(candidate.owner), node);
    default:
      return undefined;
  }
}

function exposeObject(m: Machine, object: AbstractObject, node: ts.Node): void {
  const self = valueOf(object);
  const { instanceOf, onAssign } = object;
  exposeFields(m, object, self, node);
  for (const name of onAssign ? object.initial : []) {
    if (blindWriteOf(m, name).read(m)) onAssign?.(name, node);
  }
  if (!instanceOf) return;
  m.record({ kind: 'escape', key: instanceOf.key, onlyInstance: true });
  // Most objects hold nothing that matters, and their methods need be followed only once for all.
  exposeMethods(m, instanceOf, holdsWiring(self, 2) ? self : UNKNOWN, false, node);
}

function exposeClass(m: Machine, made: AbstractClass, node: ts.Node): void {
  m.record({ kind: 'escape', key: made.key });
  // It may be wanted only as a key, and never be constructed.
  m.within(node, 'class', { gate: true }, () => {
    for (const { statics } of lineageOf(m, made).classes)
      exposeFields(m, statics, valueOf(made), node);
    exposeMethods(m, made, valueOf(made), true, node);
    m.escape(valueOf(instantiate(m, made, UNKNOWN_ARGUMENTS, node)), node);
  });
}

function exposeFields(m: Machine, object: AbstractObject, self: ValueSet, node: ts.Node): void {
  object.hasEscaped.set(m);
  if (object.initial.has('register')) m.table(usedModules).add(object);
  object.shape.watch(m);
  for (const pointsTo of [...object.fields.values(), object.anyField])
    m.escape(pointsTo.read(m), node);
  if (self.candidates[0]?.kind === 'class')
    object.members?.forEach(({ context }) => m.enter(context, node));
}

function exposeMethods(
  m: Machine,
  first: AbstractClass,
  self: ValueSet,
  statics: boolean,
  node: ts.Node,
): void {
  const overridden = new Set<string | undefined>();
  for (const owner of lineageOf(m, first).classes) {
    const methods = owner.node.members.flatMap((member): FunctionNode | [] =>
      isStatic(member) === statics && !ts.isConstructorDeclaration(member) && isFunction(member)
        ? member
        : [],
    );
    for (const method of methods) {
      const name = nameOf(method);
      // With a `this` that is known, a private method is followed from those that call it.
      const isHidden = self !== UNKNOWN && isPrivate(method) && !ts.isAccessor(method);
      if (isHidden || (name !== undefined && overridden.has(name))) continue;
      const callee = valueOf(closureOf(m, method, owner.scope));
      m.escape(m.call(callee, UNKNOWN_ARGUMENTS, node, self, { gate: name }), node);
    }
    for (const method of methods) if (!isPrivate(method)) overridden.add(nameOf(method));
  }
}

function isPrivate(member: ts.Declaration): boolean {
  return (
    nameOf(member)?.startsWith('#') ||
    !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private)
  );
}

/** A function of the API that is passed on is called with keys that cannot be seen. */
function notePassedOn(m: Machine, { api }: AbstractOf<'api'>, node: ts.Node): void {
  const action = api.registers ? 'registers' : api.asks && 'asks';
  if (!action) return;
  const cause = ts.isElementAccessExpression(node)
    ? `The method ${excerpt(node)} is computed`
    : `${excerpt(node)} is passed to code that cannot be followed`;
  const finding = computed(
    node,
    `${cause}, so the keys that it is called with are not checked.`,
    'Call it by its name, or cover this with validate() at run time.',
  );
  m.record({ kind: 'gap', node, call: node, action, finding });
}
