import type { SettingsIssue } from '../settings-error.js';

/** Where a value was written. */
export interface Origin {
  readonly source: string;
  readonly line?: number;
}

/** What is known of a value, besides the value. */
export interface Written {
  readonly origin: Origin;
  /** A number, a boolean or a null as the file spells it: `1.10`, `True`, or nothing at all. */
  readonly spelling?: string;
  /** Whether it is text only because its source cannot say otherwise, as a variable cannot. */
  readonly isUntyped?: boolean;
  /** A warning to give if the value is used. It follows the value's key to make a sentence. */
  readonly doubt?: string;
}

/** Nested values, from JSON, YAML or an object. */
export interface TreeLayer {
  readonly values: Record<string, unknown>;
  writtenAt(path: readonly string[]): Written;
}

/** Flat names with text, from the environment or a `.env` file. */
export interface VariableLayer {
  readonly variables: readonly Variable[];
  readonly prefix: string;
  /** Whether the shell and the system have put variables of their own among these. */
  readonly isEnvironment?: boolean;
  /** Whether `NAME_FILE` names a file that holds the value of `NAME`. */
  readonly secretFiles?: boolean;
  /** The lines that could not be read. */
  readonly issues: readonly SettingsIssue[];
}

export interface Variable extends Written {
  readonly name: string;
  readonly text: string;
  /** Whether the text is that of the file which `NAME_FILE` names. */
  readonly isFromFile?: boolean;
}

/** What one source holds. */
export type Layer = TreeLayer | VariableLayer;
