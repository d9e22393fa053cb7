import { isDisposed } from '../../model/containers.js';
import type { ContainerState, Tree } from '../../model/records.js';
import { featureState } from '../../model/runtime.js';
import { addChangeListener } from '../../registry/changes.js';
import { getOrCreate } from '../../support/values.js';

export interface Subscription {
  readonly container: ContainerState;
  /** Calls the user's listener if the key has changed since it last did. */
  check(): void;
}

/** Gives the function that cancels. */
export function subscribe(subscription: Subscription): () => void {
  const all = subscriptionsIn(subscription.container.tree);
  all.add(subscription);
  return () => void all.delete(subscription);
}

function subscriptionsIn(tree: Tree): Set<Subscription> {
  return getOrCreate(featureState<Tree, Set<Subscription>>('subscriptions'), tree, () => {
    const all = new Set<Subscription>();
    tree.afterChanges = () => {
      for (const each of [...all]) if (all.has(each) && !isDisposed(each.container)) each.check();
    };
    addChangeListener(tree, (_container, key) => {
      if (!key) for (const each of all) if (isDisposed(each.container)) all.delete(each);
    });
    return all;
  });
}

/**
 * Ends a public call that may have changed something. Users' listeners must not run in the middle
 * of one.
 */
export function tellObservers({ tree }: ContainerState): void {
  tree.afterChanges?.();
}
