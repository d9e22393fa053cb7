import { type Container, DIError } from '@heddle/core';
import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import { Context } from './context.js';
import { UncommittedResources } from './lifecycle/uncommitted.js';

/** The props of `ContainerProvider`. */
export interface ContainerProviderProps {
  /** It stays yours: the provider never disposes it. */
  readonly container: Container;
  readonly children?: ReactNode;
}

/** The uncommitted resources under all providers of a container, discarded providers included. */
const byContainer = new WeakMap<Container, UncommittedResources>();

function uncommittedOf(container: Container): UncommittedResources {
  if (!byContainer.has(container)) byContainer.set(container, new UncommittedResources());
  return byContainer.get(container)!;
}

/**
 * Makes the hooks and scopes below it use `container`.
 *
 * @example
 * ```tsx
 * root.render(
 *   <ContainerProvider container={container}>
 *     <App />
 *   </ContainerProvider>,
 * );
 * ```
 */
export function ContainerProvider({ container, children }: ContainerProviderProps): ReactElement {
  if (typeof container?.createScope !== 'function') {
    const message =
      'The container prop of <ContainerProvider> must be a Container, such as Container.shared or new Container().';
    throw new DIError('INVALID_ARGUMENT', message);
  }
  const [ofAllProviders] = useState(() => uncommittedOf(container));
  const [uncommitted] = useState(() => new UncommittedResources(ofAllProviders));
  useEffect(() => () => ofAllProviders.disposeAfterCommit(), [ofAllProviders]);
  const value = useMemo(() => ({ container, uncommitted }), [container, uncommitted]);
  return <Context.Provider value={value}>{children}</Context.Provider>;
}
