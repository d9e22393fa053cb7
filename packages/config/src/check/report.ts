import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { MergedSources } from '../layers/merge.js';
import { variableFor } from '../layers/names.js';
import { issueAt, type Place } from '../layers/place.js';
import type { Definition } from '../setting.js';
import type { SettingsIssue } from '../settings-error.js';
import type { Reader } from '../sources/source.js';
import { explain, oneOf } from './explain.js';
import type { Input } from './input.js';
import { isAboutKey, unrecognisedKeys } from './issue-kinds.js';

/** A validator's issue, and the place that it is about. */
export interface Refusal {
  readonly issue: StandardSchemaV1.Issue;
  readonly place: Place;
}

/** Turns a validator's issues into ours, which hold no value and no undeclared key. */
export function report(
  refusals: readonly Refusal[],
  input: Input,
  definition: Definition,
  sources: MergedSources,
): SettingsIssue[] {
  const scalars = new Set([...input.scalars()].map((place) => String(place.entry?.value)));

  return refusals.flatMap(({ issue, place }) => {
    if (!place.entry) return sources.isComplete ? missing(place, definition, sources.readers) : [];
    if (place.parent && !place.isDeclared && isAboutKey(issue)) return unknownKey(place);
    const strangers = unrecognisedKeys(issue).filter((key) => place.entry?.children.has(key));
    if (strangers.length > 0) return strangers.map((key) => unknownKey(input.inside(place, key)));
    return issueAt(place, explain(issue, input.valueAt(place), place.shape, scalars));
  });
}

function unknownKey({ key, entry, parent }: Place): SettingsIssue {
  const meant = parent?.shape.index.near(key);
  const cure = meant ? `Did you mean ${meant}?` : 'Remove it, or check its spelling.';
  const fault = parent?.shape.isOpen ? 'its schema refuses' : 'is not a known setting';
  const message = `has a key that ${fault}. ${cure}`;
  return { key: parent?.shown.join('.') || 'settings', ...entry?.origin, message };
}

function missing(place: Place, definition: Definition, readers: readonly Reader[]): SettingsIssue {
  const places = readers.map(({ name, prefix }) => {
    if (prefix === undefined) return name;
    const own = place.path.length === definition.path.length ? definition.env : undefined;
    return `${name} (as ${own ?? variableFor(place.shown, prefix)})`;
  });
  const cure = places.length > 0 ? `Set it in ${oneOf(places)}.` : 'No source was given.';
  // Where the path has a `*`, only a line can tell which of the keys is meant.
  let undeclared: Place | undefined = place;
  while (undeclared?.isDeclared) undeclared = undeclared.parent;
  return { ...issueAt(place, `is missing. ${cure}`), ...undeclared?.entry?.origin };
}
