import { invalidKey, isKeyRef, keyIfLoaded } from '../keys/key.js';
import type { Member } from '../model/member.js';
import { featureState } from '../model/runtime.js';
import { requireResolveIn, resolveIn } from '../optimize/resolve-quickly.js';
import { currentOrShared } from '../providers/roots.js';
import type { Fallback } from '../resolve/reads.js';
import { getOrCreate } from '../support/values.js';
import type { Exact } from '../types/exact.js';
import type { AnyKey, ForwardRefHint, Key, KeyRef } from '../types/keys.js';
import type { RequiredOptions } from '../types/members.js';
import { cellOf } from './holder.js';
import { InjectedMember, type MemberOptions } from './member.js';
import { currentOrigin, declareMember, newHolder } from './origins.js';
import { readCell } from './read.js';

/**
 * Resolves a key now, from `Container.current`: in a constructor, that is the one building it.
 *
 * @param key - The token or class to resolve.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 *
 * @example
 * ```ts
 * class Address {
 *   host = inject(Host);
 * }
 * ```
 */
export function inject<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options?: NoInfer<RequiredOptions<Exact<T, K>>>,
): Exact<T, K>;
/**
 * Like `inject(key)`, but returns `undefined` if the key is absent.
 *
 * @param key - The token or class to resolve.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 */
export function inject<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options: { optional: boolean },
): Exact<T, K> | undefined;
export function inject(key: AnyKey, options?: MemberOptions): unknown {
  const container = currentOrShared();
  if (options?.default !== undefined) return resolveIn(container, key, options as Fallback);
  return options?.optional ? resolveIn(container, key) : requireResolveIn(container, key);
}

/**
 * Returns a function that behaves like an `@Injected` property of an object made here and now.
 *
 * @param key - The token or class to resolve, or a `forwardRef` to one.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 *
 * @example
 * ```ts
 * class Greeter {
 *   user = injectLazy(User);
 *   greet = () => `Hello, ${this.user().name}`;
 * }
 * ```
 */
export function injectLazy<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options?: NoInfer<RequiredOptions<Exact<T, K>>>,
): () => Exact<T, K>;
/**
 * Like `injectLazy(key)`, but returns `undefined` while the key is absent.
 *
 * @param key - The token or class to resolve, or a `forwardRef` to one.
 * @param options - What to do if the key is absent: use what `default` returns, or with
 *   `optional: true`, use `undefined`. With neither, a missing key is an error.
 */
export function injectLazy<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options: { optional: boolean },
): () => Exact<T, K> | undefined;
export function injectLazy(key: KeyRef<unknown>, options?: MemberOptions): () => unknown {
  if (!isKeyRef(key)) throw invalidKey(key, 'The key of injectLazy');
  const member = new InjectedMember('injectLazy()', key, false, false, options);
  const origin = currentOrigin();
  if (origin?.registration !== undefined) declareMember(declarationOf(member), origin);
  const cell = cellOf(newHolder(origin), member);
  return () => readCell(cell, undefined);
}

/**
 * Each call of `injectLazy` has a member of its own, and one build may make thousands. All that
 * read one key are therefore declared as one member.
 */
function declarationOf(member: InjectedMember): Member {
  const { name, isOptional } = member;
  const key = keyIfLoaded(member.key);
  if (key === undefined) return member;
  const byKey = featureState<AnyKey, Member>(isOptional ? 'optionalLazyMembers' : 'lazyMembers');
  return getOrCreate(byKey, key, () => ({
    name,
    key,
    isOptional,
    isFactory: false,
    isStatic: false,
  }));
}
