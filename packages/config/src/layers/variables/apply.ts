import { MAX_DEPTH } from '@heddle/text';
import { EntryBuilder, isBlank, tooDeep, type Findings } from '../entry-builder.js';
import { enclose, overlay, type Entry } from '../entry.js';
import { labelOf, placeAt, type Place } from '../place.js';
import type { Assignment } from './assign.js';

/** Lays variables over `top`, so that `DB_HOST` wins over the JSON in `DB`. Gives the new top. */
export function applyVariables(
  assignments: readonly Assignment[],
  top: Place,
  findings: Findings,
): Place {
  /** The variables that have set a scalar, by its path. */
  const scalars = new Map<string, string>();
  const refuse = ({ variable, place }: Assignment, message: string): void =>
    void findings.issues.push({ key: labelOf(place), ...variable.origin, message });

  for (const assignment of inOrder(assignments)) {
    const { name, text, ...written } = assignment.variable;
    const { path } = assignment.place;
    if (path.length > MAX_DEPTH) throw tooDeep(written.origin);
    const place = placeAt(top, path);
    if (isBlank(text, written, place.shape) || path.includes('__proto__')) continue;

    const outer = path.map((_, at) => scalars.get(JSON.stringify(path.slice(0, at)))).find(Boolean);
    const gap = gapBefore(place);
    if (outer !== undefined) {
      refuse(
        assignment,
        `is set by ${name}, but ${outer} sets what holds it to one value. Keep one.`,
      );
    } else if (gap) {
      const count = gap.parent?.entry?.children.size ?? 0;
      refuse(assignment, `cannot be set by ${name}: the list's next index is ${count}.`);
    } else {
      const builder = new EntryBuilder(() => ({ ...written, isUntyped: true }), findings);
      const entry = { ...builder.build(text, place), isVariable: true };
      if (entry.kind === 'scalar' && text !== '') scalars.set(JSON.stringify(path), name);
      top = { ...top, entry: overlay(top.entry, enclosed(entry, place)) };
    }
  }
  return top;
}

/** A list comes before its items, and they come in their order, so that each can be appended. */
function inOrder(assignments: readonly Assignment[]): Assignment[] {
  // Other keys keep the order in which they first appear.
  const ranks = new Map<string, number>();
  for (const key of assignments.flatMap(({ place }) => place.path)) {
    if (!ranks.has(key)) ranks.set(key, /^\d{1,6}$/.test(key) ? Number(key) : 1e6 + ranks.size);
  }
  return [...assignments].sort(({ place: { path: a } }, { place: { path: b } }) => {
    const rank = (key = ''): number => ranks.get(key) ?? -1;
    const depth = a.findIndex((key, at) => key !== b[at]);
    return depth < 0 || depth >= b.length ? a.length - b.length : rank(a[depth]) - rank(b[depth]);
  });
}

/** The item on the way to `place`, if any, whose index would leave a hole in its list. */
function gapBefore(place: Place): Place | undefined {
  const { parent, isItem, key } = place;
  if (!parent) return undefined;
  return isItem && Number(key) > (parent.entry?.children.size ?? 0) ? place : gapBefore(parent);
}

function enclosed(entry: Entry, { parent, key, isItem }: Place): Entry {
  return parent ? enclosed(enclose(key, entry, isItem ? 'list' : 'object'), parent) : entry;
}
