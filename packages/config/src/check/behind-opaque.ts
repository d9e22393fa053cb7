// Code that we cannot read, such as a `preprocess`, gets each value as it was written, since it may want
// that. Most such code passes the value on, though, and then only the result shows what became of it.

import { inside, issueAt, labelOf, type Place } from '../layers/place.js';
import { node } from '../schema/part.js';
import type { SettingsIssue } from '../settings-error.js';
import type { Input } from './input.js';

/** The scalars that came out wrong: `false` as something true, or `01234` as the text "1234". */
export function misreadScalars(input: Input, output: unknown): Place[] {
  return opaqueScalars(input).filter((place) => {
    const [given, next] = [input.valueAt(place), input.nextReading(place)];
    const result = resultAt(place, output);
    if (typeof given === 'number') return result === String(given) && result !== next;
    const mayBeBoolean =
      place.shape.takes('boolean') || typeof place.entry?.under?.value === 'boolean';
    // Code that is given just this text may turn it into `true` on purpose.
    const isTruthy = result === given || (result === true && place.parent?.shape.isOpaque === true);
    return next === false && mayBeBoolean && isTruthy;
  });
}

/** Warnings for keys such as `pool_size` that the code did not turn into the declared `poolSize`. */
export function droppedSpellings(input: Input, output: unknown): SettingsIssue[] {
  return opaqueScalars(input).flatMap((place) => {
    const { parent, key, entry } = place;
    const [name] = parent && !place.isDeclared ? parent.shape.index.alike(key) : [];
    if (!parent || name === undefined || key.startsWith('_')) return [];
    const meant = inside(parent, name);
    const result = resultAt(meant, output);
    if (result === entry?.value || (typeof result === 'number' && `${result}` === entry?.value))
      return [];
    return issueAt(
      place,
      `may be meant for ${labelOf(meant)}. Under a preprocess, spell it just so.`,
    );
  });
}

function opaqueScalars(input: Input): Place[] {
  return [...input.scalars()].filter(({ shape }) => shape.isOpaque);
}

function resultAt({ parent, key }: Place, output: unknown): unknown {
  return parent ? node(resultAt(parent, output))[key] : output;
}
