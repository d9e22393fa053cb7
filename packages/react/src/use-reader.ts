import type { Container, Key } from '@heddle/core';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import type { Surroundings } from './context.js';
import { awaitBootstrap, rootCause } from './suspense/bootstrap.js';
import { awaitBuild, forgetBuilds, unreadyKey } from './suspense/builds.js';
import { onceMounted } from './suspense/mount-first.js';
import { versionStore } from './versions.js';

type AnyKey = Key<unknown>;

/** What the hooks have in common: reading a key in a render. */
export interface Reader {
  /** Changes, with a new render, whenever the key's registration does. */
  readonly version: number;
  /** Runs `attempt` once no bootstrap is under way, and `whenUnready` if it meets an async key. */
  read<T>(attempt: () => T, whenUnready: (unready: AnyKey, error: unknown) => T): T;
  /** Gives the value of an async key, suspends, or throws its failure. */
  wait(target: AnyKey): unknown;
}

export function useReader({ container, scope }: Surroundings, key: AnyKey): Reader {
  const store = useMemo(() => versionStore(container, key), [container, key]);
  const version = useSyncExternalStore(store.subscribe, store.get, store.get);
  useEffect(() => forgetBuilds(container, key), [container, key, version]);
  return {
    version,
    read: (attempt, whenUnready) => read(container, attempt, whenUnready),
    wait(target) {
      const wait = (): unknown => awaitBuild(container, key, target);
      return scope ? onceMounted(scope, target, wait) : wait();
    },
  };
}

function read<T>(
  container: Container,
  attempt: () => T,
  whenUnready: (unready: AnyKey, error: unknown) => T,
): T {
  awaitBootstrap(container);
  try {
    return attempt();
  } catch (error) {
    const unready = unreadyKey(error);
    if (unready) return whenUnready(unready, error);
    throw rootCause(container, error);
  }
}
