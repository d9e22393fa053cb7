import { type Container, DIError } from '@heddle/core';
import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import { Context } from './context.js';
import { Nursery } from './lifecycle/nursery.js';

/** The props of `ContainerProvider`. */
export interface ContainerProviderProps {
  /** It stays yours: the provider never disposes it. */
  readonly container: Container;
  readonly children?: ReactNode;
}

/** For each container, the uncommitted leases of all its providers, the discarded ones included. */
const heirs = new WeakMap<Container, Nursery>();

function heirOf(container: Container): Nursery {
  if (!heirs.has(container)) heirs.set(container, new Nursery());
  return heirs.get(container)!;
}

/** Makes the hooks and scopes below it use `container`. */
export function ContainerProvider({ container, children }: ContainerProviderProps): ReactElement {
  if (typeof container?.createScope !== 'function') {
    const message =
      'The container prop of <ContainerProvider> must be a Container, such as Container.shared or new Container().';
    throw new DIError('INVALID_ARGUMENT', message);
  }
  const [heir] = useState(() => heirOf(container));
  const [nursery] = useState(() => new Nursery(heir));
  useEffect(() => () => heir.sweep(), [heir]);
  const surroundings = useMemo(() => ({ container, nursery }), [container, nursery]);
  return <Context.Provider value={surroundings}>{children}</Context.Provider>;
}
