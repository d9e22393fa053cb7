import { Container } from '@heddle/core';
import { createContext, useContext } from 'react';
import { UncommittedResources } from './lifecycle/uncommitted.js';
import type { ScopeMount } from './suspense/mount-first.js';

/** What a component gets from the providers and scopes above it. */
export interface ContextValue {
  readonly container: Container;
  readonly uncommitted: UncommittedResources;
  /** The nearest `Scope`, unless a provider is nearer. */
  readonly scope?: ScopeMount;
}

export const Context = /* @__PURE__ */ createContext<ContextValue | undefined>(undefined);

let withoutProvider: ContextValue | undefined;

export function useContextValue(): ContextValue {
  return (
    useContext(Context) ??
    (withoutProvider ??= { container: Container.shared, uncommitted: new UncommittedResources() })
  );
}

/**
 * The container of the nearest `Scope` or `ContainerProvider`, or else `Container.shared`.
 *
 * @example
 * ```ts
 * const container = useContainer();
 * const save = () => container.requireResolve(Drafts).save(text);
 * ```
 */
export function useContainer(): Container {
  return useContextValue().container;
}
