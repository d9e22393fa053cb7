import type { SettingsIssue } from '../settings-error.js';

/** Where a value was written. */
export interface Origin {
  readonly source: string;
  readonly line?: number;
}

/** Nested values, from JSON, YAML or an object. */
export interface TreeLayer {
  readonly values: Record<string, unknown>;
  originOf(path: readonly string[]): Origin;
}

/** Flat names with text, from the environment or a `.env` file. */
export interface VariableLayer {
  readonly variables: readonly Variable[];
  readonly prefix: string;
  /** The lines that could not be read. */
  readonly issues: readonly SettingsIssue[];
}

export interface Variable {
  readonly name: string;
  readonly text: string;
  readonly origin: Origin;
}

/** What one source holds. */
export type Layer = TreeLayer | VariableLayer;
