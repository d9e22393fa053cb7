import * as React from 'react';
import { Lease, type Terms } from './lease.js';
import type { Nursery } from './nursery.js';

/** Only React holds one of these, so it is collected when React drops the render that made it. */
export interface Handle<T> {
  readonly lease: Lease<T>;
}

let collected: FinalizationRegistry<Lease<unknown>> | undefined;

/** Covers the renders that no commit follows, those on a server among them. */
function endWhenCollected<T>(lease: Lease<T>): Handle<T> {
  const handle = { lease };
  if (typeof FinalizationRegistry === 'function') {
    (collected ??= new FinalizationRegistry((dropped) => dropped.end())).register(
      handle,
      lease,
      handle,
    );
  }
  return handle;
}

/** A lease for this component, replaced when `deps` change. */
export function useLease<T>(terms: Terms<T>, nursery: Nursery, deps: unknown[]): Handle<T> {
  const [renewals, renew] = React.useReducer((count: number) => count + 1, 0);
  const handle = React.useMemo(
    () => endWhenCollected(new Lease(terms, nursery)),
    [nursery, renewals, ...deps],
  );
  const { lease } = handle;

  // This effect alone runs in every commit, visible or not, and stays while <Activity> hides us.
  React.useInsertionEffect(() => {
    lease.commit();
    collected?.unregister(handle);
    // Before Activity, React skipped this clean-up when it removed a suspended tree.
    return 'Activity' in React ? lease.hold() : undefined;
  }, [handle]);

  React.useEffect(() => {
    // Roots that share a container can sweep each other's unfinished renders.
    if (lease.hasEnded) renew();
    return lease.hold();
  }, [handle]);

  return handle;
}
