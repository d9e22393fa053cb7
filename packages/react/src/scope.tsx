import { type Container, DIError } from '@heddle/core';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { Context, useContextValue } from './context.js';
import type { ResourceFactory } from './lifecycle/resource.js';
import type { UncommittedResources } from './lifecycle/uncommitted.js';
import { useResource } from './lifecycle/use-resource.js';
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

/**
 * Gives its subtree a scope of its own, which is disposed when the subtree unmounts.
 *
 * @example
 * ```tsx
 * <Scope key={user} setup={(scope) => scope.registerInstance(UserName, user)}>
 *   <Suspense fallback="Signing in…">{children}</Suspense>
 * </Scope>
 * ```
 */
export function Scope({ setup, children }: ScopeProps): ReactElement | null {
  const { container, uncommitted, scope: outer } = useContextValue();
  const ref = useResource(scopeFactory(container, setup), uncommitted, [container]);
  const mount = useScopeMount(container.root, ref, outer);
  if (!mount) return null;
  return (
    <ScopeProvider mount={mount} uncommitted={uncommitted}>
      {children}
    </ScopeProvider>
  );
}

interface ScopeProviderProps {
  readonly mount: ScopeMount;
  readonly uncommitted: UncommittedResources;
  readonly children: ReactNode;
}

/**
 * React 18's StrictMode renders `Scope` twice, with a new resource each time, and passes on only the
 * second. Reading the resource here, in a child, runs `setup` once.
 */
function ScopeProvider({ mount, uncommitted, children }: ScopeProviderProps): ReactElement {
  const value = useMemo(
    () => ({ container: mount.ref.resource.value, uncommitted, scope: mount }),
    [mount, uncommitted],
  );
  return <Context.Provider value={value}>{children}</Context.Provider>;
}

function scopeFactory(parent: Container, setup: ScopeProps['setup']): ResourceFactory<Container> {
  // The function's kind is checked, and not its result: `(scope) => scope.registerAsync(…)` is fine.
  if (setup !== undefined && Object.prototype.toString.call(setup) !== '[object Function]') {
    const message =
      'The setup prop of <Scope> must be a synchronous function. For what takes time, call scope.registerLazyAsync in it.';
    throw new DIError('INVALID_ARGUMENT', message);
  }
  return {
    createOwner: () => parent.createScope(),
    build(scope) {
      try {
        // The result is dropped unread: it is often the user's value, which may be a strict mock.
        if (setup) scope.run(() => void setup(scope));
      } catch (error) {
        // `setup` may have needed a key that a running bootstrap has yet to register.
        awaitBootstrap(parent);
        throw rootCause(parent, error);
      }
      return scope;
    },
  };
}
