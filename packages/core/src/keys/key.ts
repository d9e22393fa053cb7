import { checkFunction, show } from '../errors/arguments.js';
import { type DIError, explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import type { Exact } from '../types/exact.js';
import type {
  AnyKey,
  Dependency,
  ForwardRef,
  ForwardRefHint,
  Key,
  KeyRef,
  OptionalRef,
  TokenData,
} from '../types/keys.js';

export function isKey(value: unknown): value is AnyKey {
  return typeof value === 'function'
    ? value.prototype !== undefined
    : typeof (value as TokenData | undefined)?.slotHint === 'number';
}

export function isKeyRef(value: unknown): value is KeyRef<unknown> {
  return isKey(value) || typeof (value as ForwardRef<unknown> | undefined)?.forward === 'function';
}

export function isOptional(value: unknown): value is OptionalRef<unknown> {
  return typeof value === 'object' && value !== null && 'optionalKey' in value;
}

export function isDependency(value: unknown): value is Dependency {
  return isKeyRef(value) || isOptional(value);
}

export function invalidKey(value: unknown, what = 'A key'): DIError {
  const explanation =
    EXPLAINS && `${what} must be a token or a class, but is ${show(value)}. ${cureForKey(value)}`;
  return explained('INVALID_KEY', explanation, what);
}

function cureForKey(value: unknown): string {
  if (value === undefined) {
    return 'A circular import is the usual cause: in a decorator or a deps list, write forwardRef(() => Key).';
  }
  return isOptional(value)
    ? 'optional(Key) fits constructor parameters only; a member takes { optional: true }.'
    : 'Make a key with token(name); forwardRef(() => Key) fits decorators and deps lists only.';
}

export function checkKey(value: unknown, what?: string): void {
  if (!isKey(value)) throw invalidKey(value, what);
}

export function nameOf(key: AnyKey): string {
  // A class can have no name, or a static member of that name.
  const { name } = key;
  if (typeof name === 'string' && name) return name;
  // A class decorator often replaces the class by a subclass that has no name.
  const base: unknown = typeof key === 'function' && Object.getPrototypeOf(key);
  return isKey(base) ? nameOf(base) : '(anonymous)';
}

/**
 * Defers a key in a decorator or a `deps` list until it is needed, for circular imports.
 *
 * @param key - A function that returns the key. It is not called until the key is needed.
 *
 * @example
 * ```ts
 * class Hen {
 *   @Injected(forwardRef(() => Egg)) accessor egg!: Egg;
 * }
 * ```
 */
export function forwardRef<T, K extends Key<T> = Key<T>>(
  key: () => Key<T> | K,
): ForwardRef<Exact<T, K>> {
  checkFunction(key, 'The argument of forwardRef');
  return { forward: key };
}

/**
 * Marks an entry of `deps` as one that may be absent. The constructor then gets `undefined`, so a
 * parameter's default applies.
 *
 * @param key - The key that may be absent, or a `forwardRef` to it.
 *
 * @example
 * ```ts
 * class Client {
 *   constructor(readonly retries = 3) {}
 * }
 * container.registerClass(Client, [optional(Retries)]);
 * ```
 */
export function optional<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
): OptionalRef<NoInfer<Exact<T, K>> | undefined>;
export function optional(key: KeyRef<unknown>): OptionalRef<unknown> {
  if (!isKeyRef(key)) throw invalidKey(key, 'The argument of optional');
  return { optionalKey: key };
}

/** The key that a dependency names. */
export function keyOf(dependency: Dependency): AnyKey {
  if (typeof dependency === 'function') return dependency;
  const { forward, optionalKey } = dependency as Partial<
    ForwardRef<unknown> & OptionalRef<unknown>
  >;
  if (forward !== undefined) return forward();
  return optionalKey !== undefined ? keyOf(optionalKey) : (dependency as AnyKey);
}

/** `keyOf` for those who look ahead, when a `forwardRef` may not have its target yet. */
export function keyIfLoaded(dependency: Dependency): AnyKey | undefined {
  try {
    const key = keyOf(dependency);
    return isKey(key) ? key : undefined;
  } catch {
    return undefined;
  }
}
