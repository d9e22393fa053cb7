import { isRecord, MAX_DEPTH, setOwn } from '@heddle/text';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toInput, type Entry } from './layers/entry.js';
import type { MergedSources } from './layers/merge.js';
import { variableFor } from './layers/names.js';
import { explain, NOT_A_KEY, unknownKeys } from './schema/explain.js';
import type { Shape } from './schema/shape.js';
import type { Definition, Setting } from './setting.js';
import type { SettingsIssue } from './settings-error.js';
import type { Reader } from './sources/source.js';

/** A setting that passed its schema. */
export interface Checked {
  readonly key: Setting;
  readonly input: unknown;
  readonly value: unknown;
}

/** A place within a setting. It has no entry if no source gives it. */
interface Place {
  readonly path: readonly string[];
  readonly shape: Shape;
  readonly entry: Entry | undefined;
}

/** Checks one setting against its schema, and gives its value or all its faults. */
export async function validate(
  definition: Definition,
  sources: MergedSources,
): Promise<Checked | SettingsIssue[]> {
  const { key, path, shape, schema, hint } = definition;
  let entry = sources.root;
  for (const [depth, name] of path.entries()) {
    if (entry && entry.kind !== 'object') {
      return [issueAt({ path: path.slice(0, depth), shape, entry }, 'must be an object.')];
    }
    entry = entry?.children?.get(name);
  }
  const top: Place = { path, shape, entry };

  let issues: SettingsIssue[];
  try {
    const { result, input } = await run(schema, top);
    if (!result.issues) return { key, input, value: result.value };

    issues = (result.issues.length > 0 ? [...result.issues] : [{ message: '' }]).flatMap(
      (issue) => {
        const place = follow(top, issue);
        if (place.entry) return refused(place, issue, input);
        return sources.isComplete ? [missing(place, definition, sources.readers)] : [];
      },
    );
  } catch {
    // What was thrown may hold the value, as the error of `new URL(value)` does.
    issues = [issueAt(top, 'made its schema throw. Check the transforms and custom checks.')];
  }
  return hint ? issues.map((issue) => ({ ...issue, message: `${issue.message} ${hint}` })) : issues;
}

/**
 * Runs the schema. A section that it requires and no source has is then given as an empty one, so
 * that its fields get their defaults, or are reported one by one.
 */
async function run(
  schema: StandardSchemaV1,
  top: Place,
): Promise<{ result: StandardSchemaV1.Result<unknown>; input: unknown }> {
  const sections = new Map<string, readonly string[]>();
  // Made anew for each use, since a validator may change its input.
  const input = (): unknown =>
    [...sections.values()].reduce(withSection, top.entry && toInput(top.entry, top.shape));

  for (;;) {
    const result = await schema['~standard'].validate(input());
    const known = sections.size;
    for (const issue of result.issues ?? []) {
      const { path, shape, entry } = follow(top, issue);
      if (entry || !shape.isSection || path.length > MAX_DEPTH) continue;
      sections.set(JSON.stringify(path), path.slice(top.path.length));
    }
    if (sections.size === known) return { result, input: input() };
  }
}

function withSection(value: unknown, [name, ...rest]: readonly string[]): unknown {
  const section = value === undefined ? {} : value;
  if (name !== undefined && (isRecord(section) || Array.isArray(section))) {
    const inner: unknown = Object.getOwnPropertyDescriptor(section, name)?.value;
    setOwn(section, name, withSection(inner, rest));
  }
  return section;
}

/** Follows an issue's path only through real keys: a transform can make others out of the value. */
function follow(top: Place, issue: StandardSchemaV1.Issue): Place {
  let place = top;
  for (const segment of issue.path ?? []) {
    const name = String(typeof segment === 'object' ? segment.key : segment);
    if (!place.entry?.children?.has(name) && !place.shape.names.has(name)) break;
    place = inside(place, name);
  }
  return place;
}

function inside({ path, shape, entry }: Place, name: string): Place {
  return { path: [...path, name], shape: shape.child(name), entry: entry?.children?.get(name) };
}

function refused(place: Place, issue: StandardSchemaV1.Issue, whole: unknown): SettingsIssue[] {
  const value = place.entry && toInput(place.entry, place.shape);
  const strangers = unknownKeys(issue, value);
  if (strangers.length > 0) return strangers.map((name) => issueAt(inside(place, name), NOT_A_KEY));
  return [issueAt(place, explain(issue, value, place.shape, whole))];
}

function missing(place: Place, definition: Definition, readers: readonly Reader[]): SettingsIssue {
  const places = readers.map(({ name, prefix }) => {
    if (prefix === undefined) return name;
    const own = place.path.length === definition.path.length ? definition.env : undefined;
    const variable = own ?? variableFor(place.path, prefix);
    return `${name} (as ${variable})`;
  });
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(places);
  return issueAt(place, `is missing. ${list ? `Set it in ${list}.` : 'No source was given.'}`);
}

function issueAt({ path, entry }: Place, message: string): SettingsIssue {
  return { key: path.join('.') || 'settings', ...entry?.origin, message };
}
