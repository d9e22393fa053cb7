// React discards a tree that suspends before it has mounted. If the Suspense boundary is above a new
// Scope, each retry would make another scope and start its async builds again, for ever. So a build
// that belongs to a scope starts only once that scope has mounted, and if the scope fails to mount
// with its children, the next try mounts it without them first.

import type { Container, Key } from '@heddle/core';
import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { IS_DEVELOPMENT, warnOnce } from '../development.js';
import { useIsServer } from '../lifecycle/use-is-server.js';
import type { ResourceRef } from '../lifecycle/use-resource.js';
import { suspend } from './suspend.js';

/** One try at mounting a `Scope`. */
export interface ScopeMount {
  readonly root: Container;
  /** On a server, nothing else keeps the scope from being collected while its children wait. */
  readonly ref: ResourceRef<Container>;
  readonly outer: ScopeMount | undefined;
  /** What the children suspend on until the scope has mounted, or has had its chance to. */
  retry?: Promise<void>;
  isRetryDue?: boolean;
  /** A build in an outer container that a child waits for, which may be what holds the mount up. */
  outerBuild?: Promise<void>;
  /** Whether a commit has included the children. */
  hasShownChildren?: boolean;
  onChildrenShown?: () => void;
}

/** The root containers under which new scopes mount before their children. */
const mountingEmpty = new WeakSet<Container>();

/** Gives `undefined` while the scope has to render without its children, which ends before the paint. */
export function useScopeMount(
  root: Container,
  ref: ResourceRef<Container>,
  outer: ScopeMount | undefined,
): ScopeMount | undefined {
  const isServer = useIsServer();
  const [isEmpty, setEmpty] = useState(() => !isServer && mountingEmpty.has(root));
  const mount = useMemo<ScopeMount>(() => ({ root, ref, outer }), [root, ref, outer]);
  // React 18 warns of a layout effect on a server.
  (isServer ? useEffect : useLayoutEffect)(() => {
    if (isEmpty) {
      setEmpty(false);
      // After the children have rendered, so that the scopes among them mount empty too.
      queueMicrotask(() => mountingEmpty.delete(root));
    } else {
      if (mount.retry) mountingEmpty.delete(root);
      mount.hasShownChildren = true;
      mount.onChildrenShown?.();
    }
  }, [isEmpty, mount]);
  return isEmpty ? undefined : mount;
}

/** The scopes, from `mount` outwards, that React would throw away if this render suspended. */
export function unmountedScopes(mount: ScopeMount | undefined): ScopeMount[] {
  return mount && !mount.ref.resource.isCommitted ? [mount, ...unmountedScopes(mount.outer)] : [];
}

/** Suspends unless the scope will still be there when a build of `key` has finished. */
export function awaitMount(mount: ScopeMount, key: Key<unknown>): void {
  if (mount.ref.resource.isCommitted) {
    if (IS_DEVELOPMENT) queueMicrotask(() => warnIfHidden(mount, key));
  } else if (!mount.isRetryDue) {
    suspend((mount.retry ??= prepareRetry(mount)));
  }
}

async function prepareRetry(mount: ScopeMount): Promise<void> {
  // Lets the render go on: it may commit, or find an outer build to wait for.
  await Promise.resolve();
  if (!mount.ref.resource.isCommitted) {
    if (mount.outerBuild) {
      const shown = new Promise<void>((resolve) => (mount.onChildrenShown = resolve));
      await Promise.race([mount.outerBuild, shown]);
    } else {
      // If the render has only yielded, its commit takes this back.
      mountingEmpty.add(mount.root);
    }
  }
  mount.isRetryDue = true;
}

/** A scope that has mounted but could not show its children has no boundary inside it. */
function warnIfHidden(mount: ScopeMount, key: Key<unknown>): void {
  if (mount.hasShownChildren) return;
  warnOnce(
    key,
    `A new <Scope> has to mount before it can build ${key.name}, so a transition shows the fallback above it instead of keeping the old screen. Put a <Suspense> inside the <Scope>, around the children that suspend.`,
  );
}
