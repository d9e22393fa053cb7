// Making arrays, and going through their elements.
import type ts from 'typescript';
import type { Machine } from '../model/machine.js';
import {
  PointsToSet,
  identityOf,
  AbstractList,
  present,
  UNDEFINED,
  union,
  UNKNOWN,
  valueOf,
  type Arguments,
  type ValueSet,
} from '../model/values.js';

/** The list that the present context makes at `node`. */
export function makeList(
  m: Machine,
  node: ts.Node,
  { items, extra }: Arguments,
  form: AbstractList['form'] = 'array',
  tag = '',
): ValueSet {
  const list = m.context.once(node, `${form} ${items.length} ${tag}`, () => new AbstractList(form));
  items.forEach((item, index) => (list.items[index] ??= new PointsToSet()).add(m, item));
  for (const value of extra) list.extra.add(m, value);
  return valueOf(list);
}

/** What iterating over a value gives. The items are sure only if it is one list, as it was written. */
export function elementsOf(m: Machine, value: ValueSet, node: ts.Node): Arguments {
  const candidates = present(value);
  const items: ValueSet[] = [];
  const extra: ValueSet[] = [];
  for (const candidate of candidates) {
    if (candidate.kind !== 'list') {
      // An object may have an iterator of its own.
      if (candidate.kind === 'object') m.escape(valueOf(candidate), node);
      extra.push({ ...UNKNOWN, at: value.at, passed: value.passed });
      continue;
    }
    const isSure = candidates.length === 1 && !value.unsure && !candidate.isDisturbed.read(m);
    for (const pointsTo of candidate.items) (isSure ? items : extra).push(pointsTo.read(m));
    for (const each of candidate.extra.readEach(m))
      extra.push(each.at ? each : { ...each, at: value.at });
  }
  return { items, extra: extra.map((each) => ({ ...each, unsure: true })) };
}

/** `list[index]`, or with no index, any of its elements. */
export function elementAt({ items, extra }: Arguments, index: number | undefined): ValueSet {
  if (index !== undefined && extra.length === 0) return items[index] ?? UNDEFINED;
  return { ...union([...items, ...extra, UNDEFINED]), unsure: true };
}

/** Follows `body` once for each element, and gives the results as the elements of another list. */
export function forEachElement(
  m: Machine,
  { items, extra }: Arguments,
  node: ts.Node,
  body: (element: ValueSet) => ValueSet,
  root = node,
): Arguments {
  const follow = (element: ValueSet, isSure: boolean): ValueSet =>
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
