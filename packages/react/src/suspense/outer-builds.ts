import type { Container, Key } from '@heddle/core';
import { instanceOwner } from '@heddle/core/integration';
import { buildFor, forgetBuilds, throwKeptFailure, unreadyKey } from './builds.js';
import type { ScopeMount } from './mount-first.js';

/**
 * Suspends for `key` if its instance belongs to a container above the `unmounted` scopes, as a root's
 * singleton does. Such a build survives when React discards those scopes, so they need not mount
 * first, and a transition can keep the old screen. Returns if there is no such build to wait for.
 */
export function awaitOuterBuild(
  container: Container,
  unmounted: readonly ScopeMount[],
  key: Key<unknown>,
): void {
  const owner = instanceOwner(container, key);
  if (!owner || unmounted.some(({ ref }) => ref.resource.value === owner)) return;
  if (!isUnready(owner, key)) return;

  const result = buildFor(owner, key, key);
  if (result.status === 'pending') {
    for (const mount of unmounted) mount.outerBuild = result.settled;
    // The owner caches the instance. Only a failure has to be kept for the next render, and only
    // if that comes back here. Under scopes that have mounted meanwhile, it does not.
    void result.settled.then(() => {
      const haveMounted = unmounted.every(({ ref }) => ref.resource.isCommitted);
      if (result.status === 'fulfilled' || haveMounted) forgetBuilds(owner, key);
    });
  }
  result.read();
}

/** `throwKeptFailure`, for a build that `awaitOuterBuild` has waited for. */
export function throwOuterFailure(container: Container, key: Key<unknown>): void {
  const owner = instanceOwner(container, key);
  if (owner && owner !== container) throwKeptFailure(owner, key);
}

function isUnready(container: Container, key: Key<unknown>): boolean {
  try {
    container.resolve(key);
    return false;
  } catch (error) {
    if (unreadyKey(error)) return true;
    throw error;
  }
}
