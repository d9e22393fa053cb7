import { checkFunction, show } from '../errors/arguments.js';
import { DIError } from '../errors/di-error.js';
import type { Exact } from './exact.js';
import type { AnyKey, ForwardRef, Key, KeyRef, TokenData } from './types.js';

export function isKey(value: unknown): value is AnyKey {
  return typeof value === 'function'
    ? value.prototype !== undefined
    : typeof (value as TokenData | undefined)?.slotHint === 'number';
}

export function isKeyRef(value: unknown): value is KeyRef<unknown> {
  return isKey(value) || typeof (value as ForwardRef<unknown> | undefined)?.forward === 'function';
}

export function invalidKey(value: unknown, what = 'A key'): DIError {
  const cure =
    value === undefined
      ? 'A circular import is the usual cause: in a decorator or a deps list, write forwardRef(() => Key).'
      : 'Make a key with token(name); forwardRef(() => Key) fits decorators and deps lists only.';
  return new DIError(
    'INVALID_KEY',
    `${what} must be a token or a class, but is ${show(value)}. ${cure}`,
  );
}

export function checkKey(value: unknown, what?: string): void {
  if (!isKey(value)) throw invalidKey(value, what);
}

export function nameOf(key: AnyKey): string {
  // A class can have no name, or a static member of that name.
  const { name } = key;
  return (typeof name === 'string' && name) || '(anonymous)';
}

/** Defers a key in a decorator or a `deps` list until it is needed, for circular imports. */
export function forwardRef<T, K extends Key<T> = Key<T>>(
  key: () => Key<T> | K,
): ForwardRef<Exact<T, K>> {
  checkFunction(key, 'The argument of forwardRef');
  return { forward: key };
}

export function keyOf(ref: KeyRef<unknown>): AnyKey {
  const isForward = typeof ref === 'object' && (ref as ForwardRef<unknown>).forward !== undefined;
  return isForward ? (ref as ForwardRef<unknown>).forward() : (ref as AnyKey);
}

/** `keyOf` for those who look ahead, when a `forwardRef` may not have its target yet. */
export function keyIfLoaded(ref: KeyRef<unknown>): AnyKey | undefined {
  try {
    const key = keyOf(ref);
    return isKey(key) ? key : undefined;
  } catch {
    return undefined;
  }
}
