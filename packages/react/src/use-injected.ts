import type { Key } from '@heddle/core';
import { useMemo } from 'react';
import { useSurroundings } from './context.js';
import { useReader } from './use-reader.js';

/**
 * The value of a key. The component renders again when the registration is replaced, suspends for
 * an async key or a bootstrap under way, and throws a failure to the nearest error boundary.
 */
export function useInjected<T>(key: Key<T>, options?: { readonly optional?: false }): T;
/** Like `useInjected(key)`, and gives `undefined` while an optional key is absent. */
export function useInjected<T>(key: Key<T>, options: { readonly optional: boolean }): T | undefined;
export function useInjected(key: Key<unknown>, options?: { readonly optional?: boolean }): unknown {
  const surroundings = useSurroundings();
  const { container } = surroundings;
  const reader = useReader(surroundings, key);
  const isOptional = !!options?.optional;
  return useMemo(
    () =>
      reader.read(
        () => (isOptional ? container.resolve(key) : container.requireResolve(key)),
        () => reader.wait(key),
      ),
    [container, key, isOptional, reader.version],
  );
}
