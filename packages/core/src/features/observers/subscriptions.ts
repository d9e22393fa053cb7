import { isDisposed, lineage } from '../../model/containers.js';
import type { ContainerState, Subscription, Tree } from '../../model/records.js';
import { featureState } from '../../model/runtime.js';
import { addChangeListener } from '../../registry/changes.js';
import { addToGroup, getOrCreate, removeFromGroup, sameItems } from '../../support/values.js';
import type { AnyKey } from '../../types/keys.js';

// A subscription is filed under each key that it follows, in its container and all those above. So a
// change finds just the subscriptions that it concerns, however many others there are.

/** Has the subscription checked after each change of one of these keys, and of no other. */
export function follow(subscription: Subscription, keys: readonly AnyKey[]): void {
  if (sameItems(keys, subscription.keys)) return;
  // The listeners are added with a tree's first subscription.
  dueIn(subscription.container.tree);
  for (const container of lineage(subscription.container)) {
    const byKey = (container.subscriptions ??= new Map<AnyKey, Set<Subscription>>());
    for (const key of subscription.keys) removeFromGroup(byKey, key, subscription);
    for (const key of keys) addToGroup(byKey, key, subscription);
  }
  subscription.keys = keys;
}

/** Has the subscription checked again when the next public call ends. */
export function checkLater(subscription: Subscription): void {
  dueIn(subscription.container.tree).add(subscription);
}

function dueIn(tree: Tree): Set<Subscription> {
  return getOrCreate(featureState<Tree, Set<Subscription>>('dueSubscriptions'), tree, () => {
    const due = new Set<Subscription>();
    tree.afterChanges = () => {
      if (due.size === 0) return;
      const batch = [...due].sort((a, b) => a.createdAt - b.createdAt);
      due.clear();
      for (const each of batch)
        if (each.keys.length > 0 && !isDisposed(each.container)) each.check();
    };
    addChangeListener(tree, ({ subscriptions }, key) => {
      if (subscriptions === undefined) return;
      for (const group of key ? [subscriptions.get(key) ?? []] : [...subscriptions.values()]) {
        for (const each of group) {
          if (isDisposed(each.container)) follow(each, []);
          else due.add(each);
        }
      }
    });
    return due;
  });
}

/**
 * Ends a public call that may have changed something. Users' listeners must not run in the middle
 * of one.
 */
export function tellObservers({ tree }: ContainerState): void {
  tree.afterChanges?.();
}
