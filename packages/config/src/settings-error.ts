/** One thing wrong with the settings. It never holds a setting's value. */
export interface SettingsIssue {
  /**
   * The setting's path, such as `server.port`, with `*` for each key that no schema declares. Absent
   * when the fault is in a source as a whole.
   */
  readonly key?: string;
  /** A file, a variable or an object's name. Absent for a setting that no source has. */
  readonly source?: string;
  /** The line, if the source is a file. */
  readonly line?: number;
  /** The cause and the cure. It follows `key` to make a sentence. */
  readonly message: string;
}

const BRAND = Symbol.for('heddle.config.SettingsError');

/** Everything that is wrong with the settings, without their values. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
  readonly issues: readonly SettingsIssue[];

  constructor(issues: readonly SettingsIssue[]) {
    // Settings whose paths overlap find the same fault.
    const distinct = new Map(issues.map((issue) => [describe(issue), issue]));
    super(['The settings cannot be loaded:', ...distinct.keys()].join('\n  '));
    this.issues = [...distinct.values()];
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Also recognises the errors of another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === SettingsError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

export function describe({ key, source, line, message }: SettingsIssue): string {
  // "variable PROT: PROT is not…" would say the name twice.
  const isRepeated = key === undefined && `variable ${message}`.startsWith(`${source} `);
  const place = isRepeated
    ? 'variable '
    : source === undefined
      ? ''
      : `${source}${line === undefined ? '' : `:${line}`}: `;
  // The name of a file or a variable must not be able to start a line of its own in a log.
  return `${place}${key === undefined ? '' : `${key} `}${message}`.replace(/\p{Cc}/gu, '\uFFFD');
}
