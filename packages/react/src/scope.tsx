import { type Container, DIError } from '@heddle/core';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { Context, useSurroundings } from './context.js';
import type { Terms } from './lifecycle/lease.js';
import type { Nursery } from './lifecycle/nursery.js';
import { useLease } from './lifecycle/use-lease.js';
import { awaitBootstrap, rootCause } from './suspense/bootstrap.js';
import { type ScopeMount, useScopeMount } from './suspense/mount-first.js';

/** The props of `Scope`. */
export interface ScopeProps {
  /**
   * Registers what only this subtree sees. It is synchronous and runs once for each scope; to run
   * it with new values, give the `Scope` a new `key`.
   */
  readonly setup?: (scope: Container) => unknown;
  readonly children?: ReactNode;
}

/** Gives its subtree a scope of its own, which is disposed when the subtree unmounts. */
export function Scope({ setup, children }: ScopeProps): ReactElement | null {
  const { container, nursery } = useSurroundings();
  const handle = useLease(scopeTerms(container, setup), nursery, [container]);
  const mount = useScopeMount(container.root, handle);
  if (!mount) return null;
  return (
    <OpenScope mount={mount} nursery={nursery}>
      {children}
    </OpenScope>
  );
}

interface OpenScopeProps {
  readonly mount: ScopeMount;
  readonly nursery: Nursery;
  readonly children: ReactNode;
}

/** Apart from `Scope`, since StrictMode's two renders of that have a lease each in React 18. */
function OpenScope({ mount, nursery, children }: OpenScopeProps): ReactElement {
  const surroundings = useMemo(
    () => ({ container: mount.handle.lease.value, nursery, scope: mount }),
    [mount, nursery],
  );
  return <Context.Provider value={surroundings}>{children}</Context.Provider>;
}

function scopeTerms(parent: Container, setup: ScopeProps['setup']): Terms<Container> {
  // By its kind, not its result: `(scope) => scope.registerAsync(…)` gives a promise too.
  if (setup !== undefined && Object.prototype.toString.call(setup) !== '[object Function]') {
    const message =
      'The setup prop of <Scope> must be a synchronous function. For what takes time, call scope.registerLazyAsync in it.';
    throw new DIError('INVALID_ARGUMENT', message);
  }
  return {
    open: () => parent.createScope(),
    fill(scope) {
      try {
        if (setup) scope.run(() => setup(scope));
      } catch (error) {
        // It may have needed a key that is still to come.
        awaitBootstrap(parent);
        throw rootCause(parent, error);
      }
      return scope;
    },
  };
}
