const PLAIN_TYPES = ['string', 'number', 'bigint', 'boolean', 'null', 'date', 'array'] as const;

/**
 * `any` keeps whatever it is given. `opaque` is code that we cannot read, such as a `preprocess`:
 * it may want text, so a value first reaches it as the source gave it.
 */
export type ValueType = (typeof PLAIN_TYPES)[number] | 'object' | 'any' | 'opaque';

/** One kind of value that a schema accepts. A union has several. */
export interface Part {
  readonly type?: ValueType;
  /** The exact values of a literal or an enum. */
  readonly choices?: readonly unknown[];
  /** An object's keys, or a tuple's indexes. Lazy, like `rest`, because schemas can be recursive. */
  readonly fields?: ReadonlyMap<string, () => readonly Part[]>;
  /** A list's items, or the values of an object's other keys. */
  readonly rest?: () => readonly Part[];
  /** Whether a key that is not among `fields` is refused. */
  readonly isStrict?: boolean;
  /** Whether opaque code gets the value first, and may expect other spellings of its keys. */
  readonly isPreprocessed?: boolean;
  /** Whether this is no schema, but a step on the path to some settings. */
  readonly isEnclosure?: boolean;
}

export type PartsReader<S = unknown> = (schema: S) => readonly Part[];

export const ANY: readonly Part[] = [{ type: 'any' }];
export const OPAQUE: readonly Part[] = [{ type: 'opaque' }];

/** What an object does with keys that it does not name: drop them, refuse them, or check them. */
export type OtherKeys = 'dropped' | 'refused' | (() => readonly Part[]);

export function objectParts(fields: unknown, others: OtherKeys, read: PartsReader): Part[] {
  const rest = typeof others === 'function' ? others : undefined;
  return [{ type: 'object', fields: lazily(fields, read), rest, isStrict: others === 'refused' }];
}

/** A record whose keys are an enum declares those keys, as an object does. */
export function recordParts(key: unknown, value: unknown, read: PartsReader): Part[] {
  const keys = read(key);
  const fields = keys.flatMap(({ choices = [] }) => choices.map((name) => [String(name), value]));
  const others = keys.every(({ choices }) => choices) ? 'refused' : () => read(value);
  return objectParts(Object.fromEntries(fields), others, read);
}

export function arrayParts(items: unknown, rest: unknown, read: PartsReader): Part[] {
  return [{ type: 'array', fields: lazily(items, read), rest: () => (rest ? read(rest) : []) }];
}

/** Opaque code, whose result must fit `output`. */
export function preprocessedParts(output: readonly Part[]): Part[] {
  const known = output.filter(({ type }) => type !== 'any');
  return [...OPAQUE, ...known.map((part) => ({ ...part, isPreprocessed: true }))];
}

export function plainParts(kind: unknown): readonly Part[] {
  if (kind === 'any' || kind === 'unknown') return ANY;
  if (kind === 'never' || kind === 'undefined' || kind === 'void') return [];
  return [{ type: PLAIN_TYPES.find((type) => type === kind) ?? 'opaque' }];
}

function lazily(schemas: unknown, read: PartsReader): Part['fields'] {
  return new Map(Object.entries(node(schemas)).map(([name, schema]) => [name, () => read(schema)]));
}

export type Node = Readonly<Record<string, unknown>>;

/** Reads a foreign object's properties, whatever it turns out to be. */
export function node(value: unknown): Node {
  return Object(value) as Node;
}

export function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
