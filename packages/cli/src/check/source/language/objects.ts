// The fields of objects, and the members of classes.
import ts from 'typescript';
import { remember } from '../../collections.js';
import { isFunction, isStatic, nameOf } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import { Flag } from '../model/contexts.js';
import {
  PointsToSet,
  exactly,
  isOpaque,
  present,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type AbstractValue,
  type AbstractClass,
  type AbstractObject,
  type ValueSet,
} from '../model/values.js';
import { closureOf, exportsOf } from './names.js';

const blindWrites = (): Map<string, Flag> => new Map();

/** The object literals that have a `name` and a `register`, as a module has. */
export const possibleModules = (): Set<AbstractObject> => new Set();
/** The objects whose `register` is read, or that go where it may be. */
export const usedModules = (): Set<AbstractObject> => new Set();

/** Whether a property of this name is assigned on some object that is not known. */
export function blindWriteOf(m: Machine, name: string): Flag {
  return remember(m.table(blindWrites), name, () => new Flag());
}

/** A class and those that it extends, and what the last of them extends, if anything. */
export function lineageOf(
  m: Machine,
  first: AbstractClass,
): { classes: AbstractClass[]; foreign?: AbstractValue } {
  const classes = new Set([first]);
  let foreign: AbstractValue | undefined;
  for (const { base } of classes) {
    for (const candidate of present(base.read(m))) {
      if (candidate.kind === 'class') classes.add(candidate);
      else foreign = candidate;
    }
  }
  return { classes: [...classes], foreign };
}

const memberIndex = new WeakMap<ts.Node, Map<string, ts.ClassElement[]>>();

/** The members of that name that a class itself declares. A getter and its setter are two. */
export function ownMembers(
  { node }: AbstractClass,
  name: string,
  statics: boolean,
): ts.ClassElement[] {
  let byName = memberIndex.get(node);
  if (!byName) {
    memberIndex.set(node, (byName = new Map<string, ts.ClassElement[]>()));
    for (const member of node.members) {
      if (!isFunction(member) && !ts.isPropertyDeclaration(member)) continue;
      remember(byName, `${isStatic(member)} ${nameOf(member)}`, () => []).push(member);
    }
  }
  return byName.get(`${statics} ${name}`) ?? [];
}

/** The name under which a member is stored: `#name` is one name in each class. */
export function fieldName(name: string, node: ts.Node): string {
  if (!name.startsWith('#')) return name;
  const declares = (each: ts.Node): boolean =>
    ts.isClassLike(each) && each.members.some((member) => nameOf(member) === name);
  return `${name} ${ts.findAncestor(node, declares)?.pos}`;
}

/** A method, or what a getter gives, from the first of `classes` that has it. */
export function readMethod(
  m: Machine,
  classes: readonly AbstractClass[],
  name: string,
  self: ValueSet,
  node: ts.Node,
): ValueSet | undefined {
  const statics = self.candidates.some(({ kind }) => kind === 'class');
  for (const owner of classes) {
    const member = ownMembers(owner, name, statics).find((each) => !ts.isSetAccessor(each));
    if (!member) continue;
    if (!isFunction(member)) return undefined;
    const method = valueOf(closureOf(m, member, owner.scope));
    return ts.isGetAccessor(member) ? m.call(method, exactly(), node, self) : method;
  }
  return undefined;
}

/** What is stored under a name, and `otherwise` too if that may not be there. */
export function readField(
  m: Machine,
  object: AbstractObject,
  name: string,
  otherwise: () => ValueSet,
): ValueSet {
  if (name === 'register') m.table(usedModules).add(object);
  const stored = pointsToSetOf(object, name).read(m);
  const computed = object.anyField.read(m);
  const isInitial = object.initial.has(name);
  const value =
    isInitial && computed.candidates.length === 0
      ? stored
      : union([stored, computed, ...(isInitial ? [] : [otherwise()])]);
  if (!object.hasEscaped.read(m)) return value;
  // Code out of sight may set a flag or an option, but hardly swaps a key or a function.
  const isPlain = value.candidates.every(({ kind }) => kind === 'literal');
  return isPlain || blindWriteOf(m, name).read(m) ? union([value, UNKNOWN]) : value;
}

export function missingField(m: Machine, object: AbstractObject): ValueSet {
  return object.isOpen.read(m) ? UNKNOWN : UNDEFINED;
}

export function writeField(
  m: Machine,
  object: AbstractObject,
  name: string | undefined,
  value: ValueSet,
  isInitial = false,
): void {
  if (name === undefined) return object.anyField.add(m, value);
  if (isInitial) object.initial.add(name);
  const pointsTo = pointsToSetOf(object, name);
  const isNew = pointsTo.isEmpty;
  pointsTo.add(m, value);
  if (isNew && !pointsTo.isEmpty) object.shape.changed(m);
}

/** One property of an object. */
export interface Entry {
  /** Absent if it is computed. */
  readonly name: string | undefined;
  readonly value: ValueSet;
  readonly isSure: boolean;
}

/** The own properties of a value, as `Object.entries` or a spread finds them. */
export function entriesOf(m: Machine, holder: ValueSet, node: ts.Node): Entry[] {
  const candidates = present(holder);
  const isOne = holder.candidates.length === 1 && !holder.unsure;
  const unknown = {
    name: undefined,
    value: { ...UNKNOWN, at: holder.at, passed: holder.passed },
    isSure: false,
  };
  return candidates.flatMap((candidate): Entry[] => {
    if (candidate.kind === 'namespace') {
      return exportsOf(m, candidate.symbol, node).map(([name, value]) => ({
        name,
        value: { ...value, at: holder.at },
        isSure: isOne,
      }));
    }
    const object = candidate.kind === 'class' ? candidate.statics : candidate;
    if (object.kind !== 'object') {
      if (object.kind === 'list') m.escape(valueOf(object), node);
      return isOpaque(object) || object.kind === 'list' ? [unknown] : [];
    }
    object.shape.watch(m);
    const named = [...object.fields]
      .filter(([, pointsTo]) => !pointsTo.isEmpty)
      .map(([name]) => ({
        name,
        value: readField(m, object, name, () => ({ candidates: [] })),
        isSure: isOne && object.initial.has(name),
      }));
    const computed = object.anyField
      .readEach(m)
      .map((value) => ({ name: undefined, value, isSure: false }));
    const isOpen = object.isOpen.read(m) || object.hasEscaped.read(m);
    return [...named, ...computed, ...(isOpen ? [unknown] : [])];
  });
}

function pointsToSetOf(object: AbstractObject, name: string): PointsToSet {
  return remember(object.fields, name, () => new PointsToSet());
}
