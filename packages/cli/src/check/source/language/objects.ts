// The fields of objects, and the members of classes.
import ts from 'typescript';
import { remember } from '../../collections.js';
import { isFunction, isStatic, nameOf } from '../../syntax.js';
import type { Machine } from '../model/machine.js';
import { Flag } from '../model/tasks.js';
import {
  Cell,
  exactly,
  isOpaque,
  present,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type Atom,
  type ClassAtom,
  type ObjectAtom,
  type Value,
} from '../model/values.js';
import { closureOf, exportsOf } from './names.js';

const blindWrites = (): Map<string, Flag> => new Map();

/** Whether a property of this name is assigned on some object that is not known. */
export function blindWriteOf(m: Machine, name: string): Flag {
  return remember(m.table(blindWrites), name, () => new Flag());
}

/** A class and those that it extends, and what the last of them extends, if anything. */
export function lineageOf(m: Machine, first: ClassAtom): { classes: ClassAtom[]; foreign?: Atom } {
  const classes = new Set([first]);
  let foreign: Atom | undefined;
  for (const { base } of classes) {
    for (const atom of present(base.read(m))) {
      if (atom.kind === 'class') classes.add(atom);
      else foreign = atom;
    }
  }
  return { classes: [...classes], foreign };
}

const memberIndex = new WeakMap<ts.Node, Map<string, ts.ClassElement[]>>();

/** The members of that name that a class itself declares. A getter and its setter are two. */
export function ownMembers({ node }: ClassAtom, name: string, statics: boolean): ts.ClassElement[] {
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
  classes: readonly ClassAtom[],
  name: string,
  self: Value,
  node: ts.Node,
): Value | undefined {
  const statics = self.atoms.some(({ kind }) => kind === 'class');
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
  object: ObjectAtom,
  name: string,
  otherwise: () => Value,
): Value {
  const stored = cellOf(object, name).read(m);
  const computed = object.anyField.read(m);
  const isInitial = object.initial.has(name);
  const value =
    isInitial && computed.atoms.length === 0
      ? stored
      : union([stored, computed, ...(isInitial ? [] : [otherwise()])]);
  if (!object.hasEscaped.read(m)) return value;
  // Code out of sight may set a flag or an option, but hardly swaps a key or a function.
  const isPlain = value.atoms.every(({ kind }) => kind === 'literal');
  return isPlain || blindWriteOf(m, name).read(m) ? union([value, UNKNOWN]) : value;
}

export function missingField(m: Machine, object: ObjectAtom): Value {
  return object.isOpen.read(m) ? UNKNOWN : UNDEFINED;
}

export function writeField(
  m: Machine,
  object: ObjectAtom,
  name: string | undefined,
  value: Value,
  isInitial = false,
): void {
  if (name === undefined) return object.anyField.add(m, value);
  if (isInitial) object.initial.add(name);
  const cell = cellOf(object, name);
  const isNew = cell.isEmpty;
  cell.add(m, value);
  if (isNew && !cell.isEmpty) object.shape.changed(m);
}

/** One property of an object. */
export interface Entry {
  /** Absent if it is computed. */
  readonly name: string | undefined;
  readonly value: Value;
  readonly isSure: boolean;
}

/** The own properties of a value, as `Object.entries` or a spread finds them. */
export function entriesOf(m: Machine, holder: Value, node: ts.Node): Entry[] {
  const atoms = present(holder);
  const isOne = holder.atoms.length === 1 && !holder.unsure;
  const unknown = {
    name: undefined,
    value: { ...UNKNOWN, at: holder.at, passed: holder.passed },
    isSure: false,
  };
  return atoms.flatMap((atom): Entry[] => {
    if (atom.kind === 'namespace') {
      return exportsOf(m, atom.symbol, node).map(([name, value]) => ({
        name,
        value: { ...value, at: holder.at },
        isSure: isOne,
      }));
    }
    const object = atom.kind === 'class' ? atom.statics : atom;
    if (object.kind !== 'object') {
      if (object.kind === 'list') m.escape(valueOf(object), node);
      return isOpaque(object) || object.kind === 'list' ? [unknown] : [];
    }
    object.shape.watch(m);
    const named = [...object.fields]
      .filter(([, cell]) => !cell.isEmpty)
      .map(([name]) => ({
        name,
        value: readField(m, object, name, () => ({ atoms: [] })),
        isSure: isOne && object.initial.has(name),
      }));
    const computed = object.anyField
      .readEach(m)
      .map((value) => ({ name: undefined, value, isSure: false }));
    const isOpen = object.isOpen.read(m) || object.hasEscaped.read(m);
    return [...named, ...computed, ...(isOpen ? [unknown] : [])];
  });
}

function cellOf(object: ObjectAtom, name: string): Cell {
  return remember(object.fields, name, () => new Cell());
}
