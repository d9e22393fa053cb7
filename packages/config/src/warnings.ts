import { describe, type SettingsIssue } from './settings-error.js';

/** Something that is probably a mistake, but does not stop a load. It never holds a value. */
export interface SettingsWarning extends SettingsIssue {
  /** The warning as one line, with its place. */
  toString(): string;
}

export interface WarningOptions {
  /** Takes each warning, in place of `console.warn`. */
  readonly onWarning?: (warning: SettingsWarning) => void;
}

/** Checks the option, and gives a function that passes each distinct warning on. */
export function warnerFor({
  onWarning = (warning) => console.warn(`[heddle] ${warning.toString()}`),
}: WarningOptions): (issues: readonly SettingsIssue[]) => void {
  if (typeof onWarning !== 'function') throw new TypeError('onWarning must be a function.');
  return (issues) => {
    for (const [line, issue] of new Map(issues.map((each) => [describe(each), each]))) {
      onWarning(Object.defineProperty({ ...issue }, 'toString', { value: () => line }));
    }
  };
}
