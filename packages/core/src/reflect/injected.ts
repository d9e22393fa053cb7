import { Injected as InjectedByKey, type KeyRef, type MemberDecorator } from '../index.js';
import type { Exact } from '../types/exact.js';
import type { ForwardRefHint } from '../types/keys.js';
import type { RequiredOptions } from '../types/members.js';
import { className, keyFromType, misuse, TURN_ON_METADATA } from './metadata.js';

interface Options {
  readonly optional?: boolean;
  readonly default?: () => unknown;
}

/**
 * Like `@Injected(key)`, with the member's declared class as the key.
 *
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 *
 * @example
 * ```ts
 * class Welcome {
 *   @Injected() accessor logger!: Logger;
 * }
 * ```
 */
export function Injected(
  options?: { optional: boolean } | { default: () => unknown },
): (target: object, name: string | symbol, descriptor?: PropertyDescriptor) => void;
/**
 * The same as `@Injected(key)` of `@heddle/core`.
 *
 * @param key - The token or class to resolve, or a `forwardRef` to one.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 */
export function Injected<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options?: NoInfer<RequiredOptions<Exact<T, K>>>,
): MemberDecorator<Exact<T, K>>;
/**
 * Like `@Injected(key)`, and gives `undefined` while the key is absent.
 *
 * @param key - The token or class to resolve, or a `forwardRef` to one.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 */
export function Injected<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options: { optional: boolean },
): MemberDecorator<Exact<T, K> | undefined>;
export function Injected(...args: unknown[]): unknown {
  // An argument that is there but undefined is a key lost to a circular import.
  const [first] = args;
  if (args.length === 0) return byType({});
  if (args.length === 1 && isOptions(first)) return byType(first);
  return InjectedByKey(...(args as Parameters<typeof InjectedByKey>));
}

function isOptions(value: unknown): value is Options {
  return typeof value === 'object' && value !== null && ('optional' in value || 'default' in value);
}

function byType(options: Options): unknown {
  return (
    target: object,
    name: string | symbol | DecoratorContext | undefined,
    descriptor?: PropertyDescriptor | number,
  ) => {
    if (typeof name === 'object') throw noType(String(name.name));
    if (name === undefined || typeof descriptor === 'number') {
      throw misuse(
        `@Injected() cannot decorate ${className(target)} or its parameters. Put it on a member; a constructor parameter takes @Inject(Key).`,
      );
    }
    const member = `${className(target)}.${String(name)}`;
    if (!Reflect.hasOwnMetadata('design:type', target, name)) throw noType(member);
    const type: unknown = Reflect.getOwnMetadata('design:type', target, name);
    const decorate = InjectedByKey(
      keyFromType(type, () => member, '@Injected'),
      options as { optional: boolean },
    );
    return decorate(target, name, descriptor);
  };
}

function noType(member: string): Error {
  return misuse(
    `The compiler recorded no type for ${member}. Write @Injected(Key), or ${TURN_ON_METADATA}.`,
  );
}
