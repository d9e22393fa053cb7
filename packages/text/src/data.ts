import { TextError } from './text-error.js';

/** How many lists and objects may lie inside one another. */
export const MAX_DEPTH = 100;

/** What a parser gives. */
export interface ParsedFile {
  /** Plain objects, arrays and scalars; `undefined` for a file with no content. */
  readonly value: unknown;
  /** The line of the entry at `path`, or else of the nearest entry above it. */
  lineOf(path: readonly PropertyKey[]): number | undefined;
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

/** A number, or its digits if it is a whole number that would be rounded. */
export function exactNumber(value: number, written: string): number | string {
  return Number.isSafeInteger(value) || !/^[-+]?\d+$/.test(written) ? value : written;
}

export function tooDeep(file: string, line: number): TextError {
  return new TextError(file, `Nesting is over the limit of ${MAX_DEPTH}. Flatten it.`, line);
}

/** Fills a parser's lists and objects, and remembers the line of each entry. */
export class DataBuilder {
  readonly #lines = new Map<unknown, Map<string, number>>();

  constructor(private readonly file: string) {}

  add(target: Collection, key: string, value: unknown, line: number): void {
    let lines = this.#lines.get(target);
    if (!lines) this.#lines.set(target, (lines = new Map<string, number>()));
    const earlier = lines.get(key);
    if (earlier !== undefined) {
      const reason = `This key is already set on line ${earlier}. Keep one of the two.`;
      throw new TextError(this.file, reason, line);
    }
    lines.set(key, line);
    setOwn(target, key, value);
  }

  /** Copies the entries of `source` that `target` lacks. */
  inherit(target: Record<string, unknown>, source: Record<string, unknown>): void {
    for (const [key, line] of this.#lines.get(source) ?? []) {
      if (!Object.hasOwn(target, key)) this.add(target, key, source[key], line);
    }
  }

  finish(value: unknown): ParsedFile {
    return { value, lineOf: (path) => this.#lineOf(value, path) };
  }

  #lineOf(root: unknown, path: readonly PropertyKey[]): number | undefined {
    let value = root;
    let nearest: number | undefined;
    for (const key of path.map(String)) {
      const line = this.#lines.get(value)?.get(key);
      if (line === undefined) break;
      nearest = line;
      value = (value as Record<string, unknown>)[key];
    }
    return nearest;
  }
}
