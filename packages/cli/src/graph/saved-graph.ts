import { isRecord, readText, TextError } from '@heddle/text';
import { parseJson } from '@heddle/text/json';
import * as v from 'valibot';
import { NODE_LIFETIMES } from '../lifetimes.js';
import type { SourceGraph } from '../source-graph.js';
import { UsageError } from '../usage-error.js';

const VERSION = 1;
const MAX_BYTES = 64 * 1024 * 1024;
const SAVE_AGAIN = "Save the result of autoGraph('json') again.";

const text = v.string('text');
const flag = v.boolean('true or false');
const count = v.pipe(v.number('a number'), v.integer('a whole number'));
const list = <T extends v.GenericSchema>(item: T): v.ArraySchema<T, string> =>
  v.array(item, 'a list');
const object = <T extends v.ObjectEntries>(entries: T): v.ObjectSchema<T, string> =>
  v.object(entries, 'an object');

/** A field that format 1 gained later. An older file may use its name for something else. */
const added = <T>(item: v.GenericSchema<T>): v.GenericSchema<unknown, T | undefined> =>
  v.fallback(v.optional(item), undefined);

// Unknown fields and issue codes pass, so that they can be added without a new version.
const schema = object({
  nodes: list(
    object({
      id: text,
      name: text,
      lifetime: v.optional(v.picklist(NODE_LIFETIMES, `one of ${NODE_LIFETIMES.join(', ')}`)),
      async: v.optional(flag),
      missing: v.optional(flag),
      module: added(text),
      folder: added(text),
      class: added(text),
      list: added(flag),
      source: v.optional(object({ file: text, line: count, column: count })),
    }),
  ),
  edges: list(
    object({
      from: text,
      to: text,
      lazy: v.optional(flag, false),
      member: v.optional(text),
      optional: v.optional(flag),
      family: added(flag),
    }),
  ),
  unchecked: added(count),
  issues: v.optional(
    list(object({ code: text, path: list(text), detail: text, nodes: v.optional(list(text)) })),
    [],
  ),
});

type Path = readonly PropertyKey[];
type Fail = (path: Path, reason: string) => never;

/** Reads and checks a file that holds what `autoGraph('json')` gave. */
export function readSavedGraph(file: string): SourceGraph {
  try {
    const parsed = parseSavedFile(file);
    return toGraph(parsed.value, (path, reason) => {
      throw new TextError(file, reason, parsed.lineOf(path));
    });
  } catch (error) {
    throw error instanceof TextError ? new UsageError(error.message) : error;
  }
}

function parseSavedFile(file: string): ReturnType<typeof parseJson> {
  const content = readText(file, { maxBytes: MAX_BYTES });
  try {
    return parseJson(content, file);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    const cure = "The file must hold JSON.stringify(autoGraph('json')) and no other output.";
    throw new TextError(file, `${error.reason} ${cure}`, error.line);
  }
}

function toGraph(value: unknown, fail: Fail): SourceGraph {
  if (value === undefined) fail([], `The file is empty. ${SAVE_AGAIN}`);
  if (isRecord(value)) checkVersion(value.version, fail);
  if (!isRecord(value) || !('nodes' in value || 'edges' in value)) {
    const reason = 'This is not a saved graph, which is an object with "nodes" and "edges".';
    fail([], `${reason} To read a project from its tsconfig, use -p.`);
  }

  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) {
    const [{ path: steps = [], input, message }] = result.issues;
    const path = steps.map(({ key }) => key as PropertyKey);
    const fault = input === undefined ? 'is missing' : `must be ${message}, not ${describe(input)}`;
    fail(path, `${spell(path)} ${fault}. ${SAVE_AGAIN}`);
  }
  const graph = { version: VERSION, ...result.output } as SourceGraph;
  checkIds(graph, fail);
  return graph;
}

/** Comes before all else, since a later format may have another shape. */
function checkVersion(version: unknown, fail: Fail): void {
  if (version === undefined || version === VERSION) return;
  fail(
    ['version'],
    typeof version === 'number' && version > VERSION
      ? `The graph is in format ${version}, and this heddle reads format ${VERSION}. Update @heddle/cli.`
      : `version must be ${VERSION}, not ${describe(version)}. ${SAVE_AGAIN}`,
  );
}

function checkIds({ nodes, edges, issues }: SourceGraph, fail: Fail): void {
  const ids = new Set<string>();
  nodes.forEach(({ id }, i) => {
    if (ids.has(id)) {
      const reason = `nodes[${i}].id is ${describe(id)}, like an earlier one.`;
      fail(['nodes', i, 'id'], `${reason} Give each node an id of its own.`);
    }
    ids.add(id);
  });

  const expectNode = (id: string, ...path: PropertyKey[]): void => {
    if (ids.has(id)) return;
    const reason = `${spell(path)} is ${describe(id)}, and no node has that id.`;
    fail(path, `${reason} Add the node, or remove what refers to it.`);
  };
  edges.forEach(({ from, to }, i) => {
    expectNode(from, 'edges', i, 'from');
    expectNode(to, 'edges', i, 'to');
  });
  issues.forEach((issue, i) => {
    issue.nodes?.forEach((id, step) => expectNode(id, 'issues', i, 'nodes', step));
  });
}

/** A path as code would write it: `nodes[3].name`. */
function spell(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  const written = JSON.stringify(value);
  return written.length > 80 ? `${written.slice(0, 80)}…` : written;
}
