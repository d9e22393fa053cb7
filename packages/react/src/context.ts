import { Container } from '@heddle/core';
import { createContext, useContext } from 'react';
import { Nursery } from './lifecycle/nursery.js';
import type { ScopeMount } from './suspense/mount-first.js';

/** What a component gets from the providers and scopes above it. */
export interface Surroundings {
  readonly container: Container;
  readonly nursery: Nursery;
  /** Of the nearest `Scope`, unless a provider is nearer. */
  readonly scope?: ScopeMount;
}

export const Context = /* @__PURE__ */ createContext<Surroundings | undefined>(undefined);

let unprovided: Surroundings | undefined;

export function useSurroundings(): Surroundings {
  const provided = useContext(Context);
  return provided ?? (unprovided ??= { container: Container.shared, nursery: new Nursery() });
}

/** The container of the nearest `Scope` or `ContainerProvider`, or else `Container.shared`. */
export function useContainer(): Container {
  return useSurroundings().container;
}
