import { DIError, type KeyRef } from '../index.js';
import type { Exact } from '../types/exact.js';
import type { Dependency, ForwardRefHint, OptionalRef } from '../types/keys.js';
import { className, misuse, TURN_ON_METADATA } from './metadata.js';
import { parameterLabel } from './parameter-label.js';

// Kept as metadata, so that two copies of this package see the same keys.
const KEYS = 'heddle.1.parameters';

type Fits<Value, Class, Index extends number> = Class extends abstract new (
  ...args: infer Args
) => unknown
  ? [Value] extends [Args[Index]]
    ? unknown
    : { 'the type of this parameter does not take the value of its key': Value }
  : unknown;

/** Makes the compiler record a constructor's types, for `autoRegister`. It registers nothing. */
export function Injectable(): (Class: object) => void;
export function Injectable(...misplaced: unknown[]): unknown {
  if (misplaced.length > 0) {
    throw misuse('Write @Injectable() with empty brackets. Options go to autoRegister.');
  }
  return (Class: object, context?: unknown) => {
    if (typeof context !== 'object') return;
    throw misuse(
      `Standard decorators record no types for ${className(Class)}. Use registerClass with a list of keys, or ${TURN_ON_METADATA}.`,
    );
  };
}

/**
 * Names the key of a constructor parameter for `autoRegister`, in place of its declared type.
 *
 * @param key - A token or a class, or a `forwardRef` or an `optional` of one.
 *
 * @example
 * ```ts
 * class Report {
 *   constructor(@Inject(Logger) logger: Logger) {}
 * }
 * ```
 */
export function Inject<T, K = unknown>(
  key: KeyRef<T> | OptionalRef<T> | ForwardRefHint<K>,
): <Class extends object, Index extends number>(
  Class: Class & Fits<Exact<T, K>, Class, Index>,
  method: undefined,
  index: Index,
) => void;
export function Inject(key: Dependency, ...misplaced: unknown[]): unknown {
  if (misplaced.length > 0) throw misuse('@Inject takes a key and nothing else: @Inject(Key).');
  return (Class: object, method: unknown, index: unknown) => {
    if (method !== undefined || typeof index !== 'number') {
      throw misuse('@Inject fits constructor parameters only. A member takes @Injected(Key).');
    }
    if (key === undefined) {
      throw new DIError(
        'INVALID_KEY',
        `The key of @Inject on ${parameterLabel(Class, index)} is undefined. A circular import is the usual cause: write @Inject(forwardRef(() => Key)).`,
      );
    }
    const keys = namedKeysOf(Class);
    keys[index] = key;
    Reflect.defineMetadata(KEYS, keys, Class);
  };
}

/** What `@Inject` named in this class's own constructor, with holes for the other parameters. */
export function namedKeysOf(Class: object): (Dependency | undefined)[] {
  return (Reflect.getOwnMetadata(KEYS, Class) as Dependency[] | undefined) ?? [];
}
