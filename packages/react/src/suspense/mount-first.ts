import type { Container, Key } from '@heddle/core';
import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { hasNoDocument, useIsServerOrHydrating } from '../lifecycle/phase.js';
import type { Handle } from '../lifecycle/use-lease.js';
import { suspend } from './outcome.js';

// React discards a tree that suspends before it has mounted. If the boundary is above a new Scope,
// each retry would make another scope and start its async builds again, for ever. So a build waits
// until its scope has mounted, and a scope that fails to is mounted empty on the next try.

/** One try at mounting a `Scope`. */
export interface ScopeMount {
  readonly root: Container;
  /** On a server, nothing else keeps this from being collected while the children wait. */
  readonly handle: Handle<Container>;
  readonly phase: 'server' | 'hydration' | 'client';
  pause?: Promise<void>;
  isPauseOver?: boolean;
}

/** Roots in which the next scopes mount before their children. */
const mountingFirst = new WeakSet<Container>();
/** Keys that have been built, or have failed, for a scope that was hydrating. */
const triedInHydration = new WeakMap<Container, WeakSet<Key<unknown>>>();

/** Gives nothing while the scope has to go without its children, which ends before the paint. */
export function useScopeMount(root: Container, handle: Handle<Container>): ScopeMount | undefined {
  const isFromServer = useIsServerOrHydrating();
  const phase = !isFromServer ? 'client' : hasNoDocument() ? 'server' : 'hydration';
  const [isEmpty, setEmpty] = useState(() => phase !== 'server' && mountingFirst.has(root));
  (phase === 'server' ? useEffect : useLayoutEffect)(() => {
    if (!isEmpty) return;
    setEmpty(false);
    // Not at once: the scopes among the children would each need a try of their own.
    queueMicrotask(() => mountingFirst.delete(root));
  }, [isEmpty, root]);
  // The phase matters only before the commit, and a new context value would spoil hydration below.
  const mount = useMemo<ScopeMount>(() => ({ root, handle, phase }), [root, handle]);
  return isEmpty ? undefined : mount;
}

/** Runs `wait`, which suspends for `key`, as soon as the scope would outlast that. */
export function onceMounted<T>(mount: ScopeMount, key: Key<unknown>, wait: () => T): T {
  const { root, handle, phase } = mount;
  if (phase === 'server' || handle.lease.isCommitted || mount.isPauseOver) {
    // React has kept the scope after all.
    if (mount.pause) mountingFirst.delete(root);
    return wait();
  }
  // An empty scope would not match the server's HTML, and a singleton needs only the one try.
  if (phase === 'hydration' && !triedInHydration.get(root)?.has(key)) {
    try {
      return wait();
    } catch (thrown) {
      if (thrown instanceof Promise) void thrown.then(() => noteTried(root, key));
      throw thrown;
    }
  }
  suspend((mount.pause ??= pause(mount)));
}

/** Gives the scope time to mount: a microtask for a synchronous render, or else a task. */
async function pause(mount: ScopeMount): Promise<void> {
  const { lease } = mount.handle;
  await Promise.resolve();
  if (!lease.isCommitted) await new Promise((resolve) => setTimeout(resolve));
  mount.isPauseOver = true;
  if (!lease.isCommitted) mountingFirst.add(mount.root);
}

function noteTried(root: Container, key: Key<unknown>): void {
  triedInHydration.set(root, (triedInHydration.get(root) ?? new WeakSet()).add(key));
}
