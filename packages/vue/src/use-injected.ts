import { DIError, type Key } from '@heddle/core';
import type { Exact } from '@heddle/core/integration';
import { customRef, getCurrentScope, inject, onScopeDispose, type Ref, ssrContextKey } from 'vue';
import { FollowedKey } from './followed-key.js';
import { nearestContainer } from './provide.js';

/**
 * A read-only ref to the value of a key, which changes when the registration is replaced. The value
 * itself is not made reactive.
 *
 * @param key - The token or class to resolve.
 * @param options - With `optional: true`, a missing key is `undefined` and not an error.
 *
 * @example
 * ```ts
 * const api = useInjected(Api);
 * const title = await api.value.title(props.id);
 * ```
 */
export function useInjected<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options?: { readonly optional?: false },
): Readonly<Ref<Exact<T, K>>>;
/**
 * Like `useInjected(key)`, and holds `undefined` while an optional key is absent.
 *
 * @param key - The token or class to resolve.
 * @param options - With `optional: true`, a missing key is `undefined` and not an error.
 */
export function useInjected<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options: { readonly optional: boolean },
): Readonly<Ref<Exact<T, K> | undefined>>;
export function useInjected(
  key: Key<unknown>,
  options?: { readonly optional?: boolean },
): Readonly<Ref<unknown>> {
  const container = nearestContainer('useInjected');
  const resolve = (): unknown =>
    options?.optional ? container.resolve(key) : container.requireResolve(key);
  // A server unmounts nothing, so a subscription would keep its page for as long as the container.
  const isServer = inject(ssrContextKey, null) !== null;

  return customRef((track, trigger) => {
    const followed = new FollowedKey(container, key, resolve, trigger);
    if (!isServer && getCurrentScope()) onScopeDispose(followed.watch.subscribe(trigger));
    return {
      get() {
        track();
        return followed.value;
      },
      set() {
        const message = `The ref of useInjected(${key.name}) is read-only. To replace the value, register the key again.`;
        throw new DIError('INVALID_ARGUMENT', message);
      },
    };
  });
}
