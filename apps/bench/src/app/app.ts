import type { OperationName } from './operations.js';

/** Is shown each result, with its target's index and, in a request, what the request stored. */
export type Inspect = (value: unknown, at: number, stored?: Record<string, unknown>) => void;

/** Makes a number of passes over an operation's targets. */
export type Loop = (passes: number, inspect?: Inspect) => unknown;

/** What a generated module exports. */
export interface App {
  readonly classes: Record<string, new () => object>;
  readonly loops: Partial<Record<OperationName, Loop>>;
  /** Runs a test that overrides a service, and ends it. */
  readonly runTest?: () => Promise<void>;
}
