import type { Key } from '../types/keys.js';

/** What went wrong. Codes are stable, unlike the wording of messages. */
export type DIErrorCode =
  | 'BOOTSTRAP_FAILED'
  | 'BOOTSTRAP_IN_PROGRESS'
  | 'CAPTIVE'
  | 'CYCLE'
  | 'DECORATOR'
  | 'DISPOSED'
  | 'DUPLICATE'
  | 'FACTORY_FAILED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_GRAPH'
  | 'INVALID_KEY'
  | 'NOT_BOOTSTRAPPED'
  | 'NOT_READY'
  | 'NOT_REGISTERED'
  | 'NO_FACTORY'
  | 'NO_SCOPE'
  | 'TIMEOUT'
  | 'TOO_DEEP';

const BRAND = /* @__PURE__ */ Symbol.for('heddle.error');

/**
 * A fault in the wiring, or in a use of the container.
 *
 * @example
 * ```ts
 * if (error instanceof DIError && error.code === 'NOT_REGISTERED') console.log(error.path);
 * ```
 */
export class DIError extends Error {
  override readonly name = 'DIError';
  readonly code: DIErrorCode;
  /** The names of the keys that led to the fault, outermost first. */
  readonly path: readonly string[];

  /** For `NOT_READY`: the async key to wait for. */
  declare readonly key?: Key<unknown>;

  constructor(
    code: DIErrorCode,
    message: string,
    details: { path?: readonly string[]; cause?: unknown } = {},
  ) {
    const path = details.path ?? [];
    super(message + pathLine(path), details);
    // Older engines ignore the second argument of `Error`.
    if ('cause' in details && !('cause' in this)) Object.assign(this, { cause: details.cause });
    this.code = code;
    this.path = path;
    Object.defineProperty(this, BRAND, { value: message });
  }

  /** Also recognises the errors of another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // A class that names itself in its body is renamed by bundlers, and would print as `_DIError`.
    const isSubclass = Object.getPrototypeOf(this) !== Error;
    return isSubclass ? super[Symbol.hasInstance](value) : BRAND in Object(value);
  }
}

/** The same fault, as seen by a caller who came to it by another path. */
export function withPath(error: DIError, path: readonly string[]): DIError {
  const message = (error as unknown as Record<symbol, string>)[BRAND]!;
  const copy = new DIError(error.code, message, {
    ...('cause' in error && { cause: error.cause }),
    path,
  });
  return error.key ? withKey(copy, error.key) : copy;
}

export function withKey(error: DIError, key: Key<unknown>): DIError {
  return Object.defineProperty(error, 'key', { value: key });
}

export function shortened(path: readonly string[]): readonly string[] {
  return path.length > 16 ? [...path.slice(0, 8), '…', ...path.slice(-7)] : path;
}

export function showPath(path: readonly string[]): string {
  return shortened(path).join(' → ');
}

function pathLine(path: readonly string[]): string {
  return path.length > 1 ? `\n  Path: ${showPath(path)}` : '';
}

/**
 * An error whose message is `explanation`. Where `EXPLAINS` is off there is none, and the message
 * has only the code and the `subject`: the key, member or argument at fault.
 */
export function explained(
  code: DIErrorCode,
  explanation: string | false,
  subject: string,
  details?: { path?: readonly string[]; cause?: unknown },
): DIError {
  return new DIError(code, explanation || briefly(code, subject), details);
}

export function briefly(code: string, subject: string): string {
  return `${code}: ${subject}. See docs/errors.md in @heddle/core.`;
}
