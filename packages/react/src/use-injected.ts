import type { Key } from '@heddle/core';
import type { Exact } from '@heddle/core/integration';
import { useMemo } from 'react';
import { useContextValue } from './context.js';
import { useKeyReader } from './use-key-reader.js';

/**
 * The value of a key. The component renders again when the registration is replaced, suspends for
 * an async key or a bootstrap under way, and throws a failure to the nearest error boundary.
 *
 * @param key - The token or class to resolve.
 * @param options - With `optional: true`, a missing key is `undefined` and not an error.
 *
 * @example
 * ```ts
 * const api = useInjected(Api);
 * ```
 */
export function useInjected<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options?: { readonly optional?: false },
): Exact<T, K>;
/**
 * Like `useInjected(key)`, and gives `undefined` while an optional key is absent.
 *
 * @param key - The token or class to resolve.
 * @param options - With `optional: true`, a missing key is `undefined` and not an error.
 */
export function useInjected<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  options: { readonly optional: boolean },
): Exact<T, K> | undefined;
export function useInjected(key: Key<unknown>, options?: { readonly optional?: boolean }): unknown {
  const context = useContextValue();
  const { container } = context;
  const reader = useKeyReader(context, key);
  const isOptional = !!options?.optional;
  return useMemo(
    () =>
      reader.read(
        () => (isOptional ? container.resolve(key) : container.requireResolve(key)),
        (unready) => reader.awaitBuild(key, unready),
      ),
    [container, key, isOptional, reader.version],
  );
}
