import type { Operation } from './scenarios.js';

/**
 * Does its operation `count` times, and gives the last result. A request also shows its outermost
 * service to `inspect`, while its scope is still open.
 */
export type Loop = (count: number, inspect?: (value: unknown) => void) => unknown;

/** What a generated module exports. */
export interface App {
  readonly classes: Record<string, new () => object>;
  readonly loops: Partial<Record<Operation, Loop>>;
}
