import * as React from 'react';
import { Resource, type ResourceFactory } from './resource.js';
import type { UncommittedResources } from './uncommitted.js';

/** Only React holds one of these, so it is garbage-collected when React drops its render. */
export interface ResourceRef<T> {
  readonly resource: Resource<T>;
}

let finalizers: FinalizationRegistry<Resource<unknown>> | undefined;

/** The last resort, for a render that no commit follows, such as any render on a server. */
function disposeWhenCollected<T>(resource: Resource<T>): ResourceRef<T> {
  const ref = { resource };
  if (typeof FinalizationRegistry === 'function') {
    finalizers ??= new FinalizationRegistry((dropped) => dropped.dispose());
    finalizers.register(ref, resource, ref);
  }
  return ref;
}

/** A resource for this component, replaced when `deps` change. */
export function useResource<T>(
  factory: ResourceFactory<T>,
  uncommitted: UncommittedResources,
  deps: unknown[],
): ResourceRef<T> {
  const [generation, replace] = React.useReducer((count: number) => count + 1, 0);
  const ref = React.useMemo(
    () => disposeWhenCollected(new Resource(factory, uncommitted)),
    [uncommitted, generation, ...deps],
  );
  const { resource } = ref;

  // Unlike other effects, an insertion effect runs and stays while <Activity> hides the component.
  React.useInsertionEffect(() => {
    resource.commit();
    finalizers?.unregister(ref);
    // Versions without <Activity> skip this clean-up when they remove a suspended tree.
    return 'Activity' in React ? resource.retain() : undefined;
  }, [ref]);

  React.useEffect(() => {
    // A commit in another React root with the same container may have taken ours for discarded.
    if (resource.wasDisposed) replace();
    return resource.retain();
  }, [ref]);

  return ref;
}
