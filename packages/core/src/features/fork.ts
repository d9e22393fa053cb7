import { addToCache, findCached, homeOf, withdraw } from '../instances/cache.js';
import { keysOfMembers, possiblyUsedBy, withinReachOf } from '../instances/graph.js';
import { originalOf } from '../keys/copies.js';
import { isDisposed, isWithin, lineage } from '../model/containers.js';
import {
  ContainerState,
  Instance,
  type Provider,
  type Registration,
  type Tree,
} from '../model/records.js';
import { featureState, runtime } from '../model/runtime.js';
import { decoratorProvider } from '../providers/decorator.js';
import { listProvider } from '../providers/list.js';
import { createRoot } from '../providers/roots.js';
import { defaultsOf } from '../providers/token-default.js';
import { valueProvider } from '../providers/value.js';
import { addChangeListener } from '../registry/changes.js';
import { find } from '../registry/lookup.js';
import { declaredKeysOf } from '../registry/sources.js';
import { setRegistration } from '../registry/table.js';
import { disposed } from '../resolve/faults.js';
import { reach } from '../support/graphs.js';
import { getOrCreate } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import { contributionsOf, copyOf, decorationOf } from './registering/rewrite.js';

/** An isolated copy of a container and the layers above it. */
export function fork(source: ContainerState): ContainerState {
  if (isDisposed(source)) throw disposed(undefined);
  const root = createRoot();
  const { tree } = root;
  tree.environment = source.tree.environment;
  tree.optimization = { ...source.tree.optimization };

  const layers: ContainerState[] = [];
  const copies = new Map<Registration, Registration>();
  const copy = (original: Registration): Registration =>
    getOrCreate(copies, original, () => {
      if (original.provider.kind === 'default') return tree.findUnregistered(root, original.key)!;
      // A stored value is only borrowed: it has been initialised, and is not ours to dispose.
      const rule = original.provider.kind === 'value' ? 'borrowed' : original.disposalRule;
      return copyOf(original, copyProvider(original, copy), layers[original.owner.depth], rule);
    });
  for (const original of lineage(source).reverse()) {
    const parent = layers[original.depth - 1];
    const layer = parent ? new ContainerState(tree, parent, original.scope === original) : root;
    layer.wrapErrors = original.wrapErrors;
    layers.push(layer);
    for (const [key, each] of original.registrations ?? []) setRegistration(layer, key, copy(each));
  }

  for (const [original, registration] of copies) {
    const home = original.provider.start && original.isCached && homeOf(source, original);
    const instance = home && findCached(home, original);
    if (instance && instance.builtAt > 0) borrow(instance, registration, layers[home.depth]!);
  }
  const leaf = layers[source.depth]!;
  if (leaf !== root) leaf.writableLayers = layers.reverse();
  return leaf;
}

function copyProvider(
  original: Registration,
  copy: (part: Registration) => Registration,
): Provider {
  const { provider } = original;
  const decoration = decorationOf(original);
  if (decoration) return decoratorProvider({ ...decoration, inner: copy(decoration.inner) });
  const list = contributionsOf(original);
  if (list)
    return listProvider({ inner: list.inner && copy(list.inner), items: list.items.map(copy) });
  return provider.kind === 'value' ? valueProvider(provider.source) : provider;
}

/** The finished async values that a fork has borrowed, each with every key that went into it. */
export function borrowedIn(tree: Tree): Map<Instance, Set<AnyKey>> | undefined {
  return borrowedByTree().get(tree);
}

function borrowedByTree(): WeakMap<Tree, Map<Instance, Set<AnyKey>>> {
  return featureState('borrowed');
}

function borrow(original: Instance, registration: Registration, home: ContainerState): void {
  const instance = new Instance(registration, home);
  instance.value = original.value;
  instance.builtAt = ++runtime().clock;
  addToCache(instance);

  const keys = keysBehind(original);
  // A change of the environment is announced only for the defaults that have been looked up.
  for (const key of keys) if (defaultsOf(key)) find(home, key);
  const { tree } = home;
  getOrCreate(borrowedByTree(), tree, () => dropBorrowedOnChange(tree)).set(instance, keys);
}

/**
 * The keys that an instance was made from or can read, present or not. In doubt a key counts, as a
 * test must never be left with the live value.
 */
function keysBehind(instance: Instance): Set<AnyKey> {
  const sources = reach([instance], (each) => [...possiblyUsedBy(each), ...withinReachOf(each)]);
  const keys = [...sources.keys()].flatMap((each) => {
    const { key, keysRead = [], keysReadLater = [] } = each.registration;
    return [
      ...[key, ...keysRead, ...keysReadLater, ...declaredKeysOf(each.registration)],
      ...[...keysOfMembers(each.members), ...(each.unconfirmedKeys ?? [])],
      // In a fork of a fork, the value was borrowed before, and its edges stayed behind.
      ...(borrowedIn(each.container.tree)?.get(each) ?? []),
    ];
  });
  return new Set(keys.map(originalOf));
}

function dropBorrowedOnChange(tree: Tree): Map<Instance, Set<AnyKey>> {
  const borrowed = new Map<Instance, Set<AnyKey>>();
  addChangeListener(tree, (container, key, what) => {
    if (!key || what !== 'registration') return;
    for (const [instance, keys] of borrowed) {
      const isBuiltOnIt = keys.has(key) && instance.registration.key !== key;
      if (!isBuiltOnIt || !isWithin(instance.container, container)) continue;
      borrowed.delete(instance);
      withdraw(instance);
    }
  });
  return borrowed;
}
