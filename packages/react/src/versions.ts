import type { Container, Key } from '@heddle/core';

/** The version of a key's registration, in the form that `useSyncExternalStore` takes. */
export interface VersionStore {
  readonly get: () => number;
  readonly subscribe: (listener: () => void) => () => void;
}

const stores = new WeakMap<Container, WeakMap<Key<unknown>, VersionStore>>();

/** Shared by all components, because a container checks each subscription at every registration. */
export function versionStore(container: Container, key: Key<unknown>): VersionStore {
  const byKey = stores.get(container) ?? new WeakMap<Key<unknown>, VersionStore>();
  const store = byKey.get(key) ?? createStore(container, key);
  stores.set(container, byKey.set(key, store));
  return store;
}

function createStore(container: Container, key: Key<unknown>): VersionStore {
  const watch = container.watch(key);
  const listeners = new Set<() => void>();
  let cancel: () => void;
  return {
    get: () => watch.version,
    subscribe(listener) {
      if (listeners.size === 0) cancel = watch.subscribe(() => listeners.forEach((tell) => tell()));
      listeners.add(listener);
      return () => {
        if (listeners.delete(listener) && listeners.size === 0) cancel();
      };
    },
  };
}
