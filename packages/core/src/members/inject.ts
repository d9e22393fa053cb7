import { currentState, requireNow, resolveNow } from '../engine/resolver.js';
import type { Exact } from '../keys/exact.js';
import { invalidKey, isKeyRef } from '../keys/key.js';
import type { AnyKey, ForwardRefHint, Key, KeyRef } from '../keys/types.js';
import { createSite } from './accessors.js';
import { birthFor, newHolder } from './holder.js';
import { readMember } from './read.js';

/** Resolves a key now, from `Container.current`: in a constructor, that is the one building it. */
export function inject<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options?: { optional?: false },
): Exact<T, K>;
/** Like `inject(key)`, and gives `undefined` if the key is absent. */
export function inject<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options: { optional: boolean },
): Exact<T, K> | undefined;
export function inject(key: AnyKey, options?: { optional?: boolean }): unknown {
  return (options?.optional ? resolveNow : requireNow)(currentState(), key);
}

/** A function that behaves like an `@Injected` member of an object made here and now. */
export function injectLazy<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options?: { optional?: false },
): () => Exact<T, K>;
/** Like `injectLazy(key)`, and gives `undefined` while the key is absent. */
export function injectLazy<T, K = unknown>(
  key: KeyRef<T> | ForwardRefHint<K>,
  options: { optional: boolean },
): () => Exact<T, K> | undefined;
export function injectLazy(key: KeyRef<unknown>, options?: { optional?: boolean }): () => unknown {
  if (!isKeyRef(key)) throw invalidKey(key, 'The key of injectLazy');
  const site = createSite('injectLazy()', key, false, false, !!options?.optional);
  // One site for each call: the list of warm sites would grow without end.
  site.isVaried = true;
  const holder = newHolder(birthFor(site));
  return () => readMember(site, holder, undefined);
}
