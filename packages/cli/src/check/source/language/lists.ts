// Making arrays, and going through their elements.
import type ts from 'typescript';
import type { Machine } from '../model/machine.js';
import {
  Cell,
  identityOf,
  ListAtom,
  present,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type Arguments,
  type Value,
} from '../model/values.js';

/** The list that the present task makes at `node`. */
export function makeList(
  m: Machine,
  node: ts.Node,
  { items, extra }: Arguments,
  form: ListAtom['form'] = 'array',
  tag = '',
): Value {
  const list = m.task.once(node, `${form} ${items.length} ${tag}`, () => new ListAtom(form));
  items.forEach((item, index) => (list.items[index] ??= new Cell()).add(m, item));
  for (const value of extra) list.extra.add(m, value);
  return valueOf(list);
}

/** What iterating over a value gives. The items are sure only if it is one list, as it was written. */
export function elementsOf(m: Machine, value: Value, node: ts.Node): Arguments {
  const atoms = present(value);
  const items: Value[] = [];
  const extra: Value[] = [];
  for (const atom of atoms) {
    if (atom.kind !== 'list') {
      // An object may have an iterator of its own.
      if (atom.kind === 'object') m.escape(valueOf(atom), node);
      extra.push({ ...UNKNOWN, at: value.at, passed: value.passed });
      continue;
    }
    const isSure = atoms.length === 1 && !value.unsure && !atom.isDisturbed.read(m);
    for (const cell of atom.items) (isSure ? items : extra).push(cell.read(m));
    for (const each of atom.extra.readEach(m))
      extra.push(each.at ? each : { ...each, at: value.at });
  }
  return { items, extra: extra.map((each) => ({ ...each, unsure: true })) };
}

/** `list[index]`, or with no index, any of its elements. */
export function elementAt({ items, extra }: Arguments, index: number | undefined): Value {
  if (index !== undefined && extra.length === 0) return items[index] ?? UNDEFINED;
  return { ...union([...items, ...extra, UNDEFINED]), unsure: true };
}

/** Follows `body` once for each element, and gives the results as the elements of another list. */
export function forEachElement(
  m: Machine,
  { items, extra }: Arguments,
  node: ts.Node,
  body: (element: Value) => Value,
  root = node,
): Arguments {
  const follow = (element: Value, isSure: boolean): Value =>
    m.within(node, identityOf(element), { root, timing: isSure ? 'now' : 'maybe' }, () =>
      body({ ...element, passed: true }),
    );
  return {
    items: items.map((item) => follow(item, true)),
    extra: extra.map((each) => follow(each, false)),
  };
}

export function concatenate(parts: readonly Arguments[]): Arguments {
  return { items: parts.flatMap(({ items }) => items), extra: parts.flatMap(({ extra }) => extra) };
}
