import type { Key } from '@heddle/core';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import type { ContextValue } from './context.js';
import { useIsServer } from './lifecycle/use-is-server.js';
import { awaitBootstrap, rootCause } from './suspense/bootstrap.js';
import { buildFor, forgetBuilds, throwKeptFailure, unreadyKey } from './suspense/builds.js';
import { awaitMount, unmountedScopes } from './suspense/mount-first.js';
import { awaitOuterBuild, throwOuterFailure } from './suspense/outer-builds.js';
import { versionStore } from './versions.js';

type AnyKey = Key<unknown>;

/** What the hooks have in common: reading a key in a render. */
export interface KeyReader {
  /** Changes, with a new render, whenever the key's registration does. */
  readonly version: number;
  readonly isServer: boolean;
  /** Runs `attempt` once no bootstrap is under way, and `whenUnready` if it meets an async key. */
  read<T>(attempt: () => T, whenUnready: (unready: AnyKey, error: unknown) => T): T;
  /** Gives the value of `target`, suspends, or throws its failure. `unready` is what held it up. */
  awaitBuild(target: AnyKey, unready: AnyKey): unknown;
}

export function useKeyReader({ container, scope }: ContextValue, key: AnyKey): KeyReader {
  const store = useMemo(() => versionStore(container, key), [container, key]);
  const version = useSyncExternalStore(store.subscribe, store.get, store.get);
  const isServer = useIsServer();
  useEffect(() => forgetBuilds(container, key), [container, key, version]);
  return {
    version,
    isServer,
    read(attempt, whenUnready) {
      awaitBootstrap(container, isServer);
      throwKeptFailure(container, key, isServer);
      if (!isServer && unmountedScopes(scope).length > 0) throwOuterFailure(container, key);
      try {
        return attempt();
      } catch (error) {
        const unready = unreadyKey(error);
        if (unready) return whenUnready(unready, error);
        throw rootCause(container, error);
      }
    },
    awaitBuild(target, unready) {
      // A server keeps a scope while its children wait. Only a client may discard it.
      if (scope && !isServer) {
        const unmounted = unmountedScopes(scope);
        if (unmounted.length > 0) {
          for (const each of new Set([target, unready]))
            awaitOuterBuild(container, unmounted, each);
        }
        awaitMount(scope, unready);
      }
      return buildFor(container, key, target).read(isServer)?.value;
    },
  };
}
