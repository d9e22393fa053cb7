import { invalidKey, isKeyRef } from '../keys/key.js';
import { requireResolveIn, resolveIn } from '../optimize/resolve-quickly.js';
import { currentOrShared } from '../providers/roots.js';
import type { Fallback } from '../resolve/reads.js';
import type { Exact } from '../types/exact.js';
import type { AnyKey, ForwardRefHint, Key, KeyRef } from '../types/keys.js';
import type { RequiredOptions } from '../types/members.js';
import { cellOf } from './holder.js';
import { InjectedMember, type MemberOptions } from './member.js';
import { currentOrigin, declareMember, newHolder } from './origins.js';
import { readMember } from './read-quickly.js';

/**
 * Resolves a key now, from `Container.current`: in a constructor, that is the one building it.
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
/** Like `inject(key)`, and gives `undefined` if the key is absent. */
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
 * A function that behaves like an `@Injected` member of an object made here and now.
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
/** Like `injectLazy(key)`, and gives `undefined` while the key is absent. */
export function injectLazy<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options: { optional: boolean },
): () => Exact<T, K> | undefined;
export function injectLazy(key: KeyRef<unknown>, options?: MemberOptions): () => unknown {
  if (!isKeyRef(key)) throw invalidKey(key, 'The key of injectLazy');
  const member = new InjectedMember('injectLazy()', key, false, false, options);
  // There is one member for each call, so `runtime.warmMembers` would grow without end.
  member.isSameForAll = false;
  const origin = currentOrigin();
  if (origin !== undefined) declareMember(member, origin);
  const cell = cellOf(newHolder(origin), member);
  return () => readMember(cell, undefined);
}
