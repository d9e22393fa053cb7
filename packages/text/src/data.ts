import { TextError } from './text-error.js';

/** How many lists and objects may lie inside one another. */
export const MAX_DEPTH = 100;

/** How a scalar was written, which its value does not tell: `1.10`, `1.1` and `"1.1"` differ here. */
export interface Spelling {
  /** Without its quotes, and with its escapes read. Empty for a YAML key with nothing after it. */
  readonly text: string;
  readonly style: 'plain' | 'single-quoted' | 'double-quoted' | 'block';
}

/** What a parser gives. */
export interface ParsedFile {
  /** Plain objects, arrays and scalars; `undefined` for a file with no content. */
  readonly value: unknown;
  /** The line of the entry at `path`, or else of the nearest entry above it. */
  lineOf(path: readonly PropertyKey[]): number | undefined;
  /** How the scalar at `path` was written. */
  spellingOf(path: readonly PropertyKey[]): Spelling | undefined;
}

export type Collection = Record<string, unknown> | unknown[];

/** Whether `value` is a plain object, from this realm or another. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Assigns an own property, even one named `__proto__`. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** A number, or its text if it is a whole number that would be rounded, or is out of range. */
export function exactNumber(value: number, written: string): number | string {
  const isRounded = /^[-+]?(?:\d+|0[xo][\da-f]+)$/i.test(written) && !Number.isSafeInteger(value);
  const overflows = !Number.isFinite(value) && /\d/.test(written);
  return isRounded || overflows ? written : value;
}

export function tooDeep(file: string, line: number): TextError {
  return new TextError(file, `Nesting is over the limit of ${MAX_DEPTH}. Flatten it.`, line);
}

interface Written {
  readonly line: number;
  readonly spelling?: Spelling;
}

/** Fills a parser's lists and objects, and remembers where and how each entry was written. */
export class DataBuilder {
  readonly #entries = new Map<unknown, Map<string, Written>>();

  constructor(private readonly file: string) {}

  add(target: Collection, key: string, value: unknown, written: Written): void {
    let entries = this.#entries.get(target);
    if (!entries) this.#entries.set(target, (entries = new Map<string, Written>()));
    const earlier = entries.get(key);
    if (earlier) {
      const reason = `This key is already set on line ${earlier.line}. Keep one of the two.`;
      throw new TextError(this.file, reason, written.line);
    }
    entries.set(key, written);
    setOwn(target, key, value);
  }

  /** Copies the entries of `source` that `target` lacks. */
  inherit(target: Record<string, unknown>, source: Record<string, unknown>): void {
    for (const [key, written] of this.#entries.get(source) ?? []) {
      if (!Object.hasOwn(target, key)) this.add(target, key, source[key], written);
    }
  }

  finish(value: unknown): ParsedFile {
    return {
      value,
      lineOf: (path) => this.#along(value, path).at(-1)?.line,
      spellingOf: (path) => this.#along(value, path)[path.length - 1]?.spelling,
    };
  }

  /** The entries on the way to `path`, as far as they exist. */
  #along(root: unknown, path: readonly PropertyKey[]): Written[] {
    const found: Written[] = [];
    let value = root;
    for (const key of path.map(String)) {
      const written = this.#entries.get(value)?.get(key);
      if (!written) break;
      found.push(written);
      value = (value as Record<string, unknown>)[key];
    }
    return found;
  }
}
