import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { MergedSources } from '../layers/merge.js';
import { issueAt, placeAt, type Place } from '../layers/place.js';
import { Shape } from '../schema/shape.js';
import type { Definition, Setting } from '../setting.js';
import type { SettingsIssue } from '../settings-error.js';
import { leadingZeroDoubt } from '../sources/doubts.js';
import { droppedSpellings, misreadScalars } from './behind-opaque.js';
import { Input } from './input.js';
import { isAboutKey, isFromCustomCheck, unrecognisedKeys } from './issue-kinds.js';
import { report, type Refusal } from './report.js';

/** A setting that passed its schema. */
export interface Checked {
  readonly key: Setting;
  readonly input: unknown;
  readonly value: unknown;
}

/** Checks one setting against its schema, and gives its value or all its faults. */
export async function validate(
  definition: Definition,
  sources: MergedSources,
): Promise<Checked | SettingsIssue[]> {
  const { key, path, schema, hint } = definition;
  const place = placeAt(sources.top, path);
  for (let outer = place.parent; outer; outer = outer.parent) {
    if (outer.entry && outer.entry.kind !== 'object') return [issueAt(outer, 'must be an object.')];
  }
  const input = new Input({ ...place, parent: undefined, shape: Shape.of(schema) });

  let issues: SettingsIssue[] | undefined;
  // Once a revision is only a guess, what the schema then says is not the user's fault.
  let isGuessing = false;
  for (;;) {
    const outcome = await attempt(schema, input);
    if (outcome && 'value' in outcome) {
      passDoubtsOn(input, sources.warnings);
      for (const warning of droppedSpellings(input, outcome.value)) sources.warnings.push(warning);
      return { key, input: input.build(), value: await corrected(schema, input, outcome.value) };
    }
    if (!outcome) {
      issues ??= [
        issueAt(input.top, 'made its schema throw. Check the transforms and custom checks.'),
      ];
    } else if (!isGuessing) {
      issues = report(outcome, input, definition, sources);
    }
    const refusals = outcome ?? [{ issue: { message: '' }, place: input.top }];
    if (revise(input, refusals)) continue;
    isGuessing = true;
    if (!reviseWithin(input, refusals)) break;
  }
  passDoubtsOn(input, sources.warnings);
  return (issues ?? []).map((it) => (hint ? { ...it, message: `${it.message} ${hint}` } : it));
}

/** Tries once more where the result shows that a scalar was misread. If that fails, the result stands. */
async function corrected(schema: StandardSchemaV1, input: Input, value: unknown): Promise<unknown> {
  if (misreadScalars(input, value).filter((place) => input.reread(place)).length === 0)
    return value;
  const outcome = await attempt(schema, input);
  return outcome && 'value' in outcome ? outcome.value : value;
}

/** Gives nothing if the schema throws: the error may hold the value, as that of `new URL` does. */
async function attempt(
  schema: StandardSchemaV1,
  input: Input,
): Promise<{ value: unknown } | Refusal[] | undefined> {
  try {
    const result = await schema['~standard'].validate(input.build());
    if (!result.issues) return { value: result.value };
    const issues = result.issues.length > 0 ? [...result.issues] : [{ message: '' }];
    return issues.map((issue) => ({ issue, place: follow(input, issue) }));
  } catch {
    return undefined;
  }
}

/** Follows an issue's path only through real keys: a transform can make others out of the value. */
function follow(input: Input, issue: StandardSchemaV1.Issue): Place {
  let place = input.top;
  for (const segment of issue.path ?? []) {
    const key = String(typeof segment === 'object' ? segment.key : segment);
    if (!place.entry?.children.has(key) && !place.shape.names.has(key)) break;
    place = input.inside(place, key);
  }
  return place;
}

/** Revises the very values that were refused. Tells whether anything changed. */
function revise(input: Input, refusals: readonly Refusal[]): boolean {
  const missing = refusals.map(({ place }) => place).filter(({ entry }) => !entry);
  const present = refusals.filter(({ place, issue }) => place.entry && !isAboutKey(issue));
  const changed = [
    ...distinct(present).map(
      ({ place, issue }) =>
        input.unsetIfEmpty(place) ||
        ((place.shape.isUntyped || !isFromCustomCheck(issue)) && input.reread(place)),
    ),
    ...distinct(missing.map((place) => ({ place: nearestPresent(place) }))).map(({ place }) =>
      input.unsetIfHollow(place),
    ),
  ];
  if (changed.includes(true)) return true;
  return missing.filter((place) => input.addSection(place)).length > 0;
}

/** A union of objects, or a transform that throws, does not say which of its values it refused. */
function reviseWithin(input: Input, refusals: readonly Refusal[]): boolean {
  const vague = refusals.filter(
    ({ issue }) =>
      !isFromCustomCheck(issue) && !isAboutKey(issue) && unrecognisedKeys(issue).length === 0,
  );
  const scalars = distinct(vague).flatMap(({ place }) => [...input.scalars(place)]);
  if (scalars.filter((place) => input.unsetIfEmpty(place)).length > 0) return true;
  return scalars.filter((place) => place.shape.isOpaque && input.reread(place)).length > 0;
}

function nearestPresent(place: Place): Place {
  return place.entry || !place.parent ? place : nearestPresent(place.parent);
}

/** One for each entry: two issues with one value must not revise it twice. */
function distinct<T extends { place: Place }>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [item.place.entry, item])).values()];
}

/** Only now is it known which values are used, and as what. */
function passDoubtsOn(input: Input, warnings: SettingsIssue[]): void {
  for (const place of input.scalars()) {
    const { doubt, value, spelling } = place.entry ?? {};
    const message =
      doubt ?? (place.shape.isUntyped ? leadingZeroDoubt(value, spelling) : undefined);
    if (message) warnings.push(issueAt(place, message));
  }
}
