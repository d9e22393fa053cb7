import { addToCache, findCached, homeOf, withdraw } from '../instances/cache.js';
import { dependentsOf, keysOfMembers, possiblyUsedBy, withinReachOf } from '../instances/graph.js';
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
import { itemsOf, listProvider, withItems } from '../providers/list.js';
import { createRoot } from '../providers/roots.js';
import { defaultsOf } from '../providers/token-default.js';
import { valueProvider } from '../providers/value.js';
import { addChangeListener } from '../registry/changes.js';
import { find } from '../registry/lookup.js';
import { declaredKeysOf, isDefault } from '../registry/sources.js';
import { setRegistration } from '../registry/table.js';
import { disposed } from '../resolve/faults.js';
import { reach } from '../support/graphs.js';
import { getOrCreate, NONE } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import { contributionsOf, copyOf, decorationOf } from './registering/rewrite.js';

/** An isolated copy of a container and the layers above it: of all their keys, or `only` of these. */
export function fork(source: ContainerState, only?: ReadonlySet<AnyKey>): ContainerState {
  if (isDisposed(source)) throw disposed(undefined);
  const root = createRoot();
  const { tree } = root;
  tree.environment = source.tree.environment;
  tree.optimization = { ...source.tree.optimization };

  const layers: ContainerState[] = [];
  const copies = new Map<Registration, Registration>();
  const copy = (original: Registration): Registration =>
    getOrCreate(copies, original, () => {
      if (isDefault(original)) return tree.findUnregistered(root, original.key)!;
      const owner = layers[original.owner.depth];
      const provider = copyProvider(original, copy);
      if (provider.kind !== 'value') return copyOf(original, provider, owner);
      // A stored value is only borrowed: it has been initialised, and is not ours to close.
      const stored = copyOf(original, provider, owner, 'borrowed');
      stored.hooks &&= { ...stored.hooks, stop: undefined };
      return stored;
    });
  for (const original of lineage(source).reverse()) {
    const parent = layers[original.depth - 1];
    const layer = parent ? new ContainerState(tree, parent, original.scope === original) : root;
    layer.wrapErrors = original.wrapErrors;
    layers.push(layer);
    for (const [key, each] of original.registrations ?? []) {
      if (!only || only.has(key)) setRegistration(layer, key, copy(each));
    }
  }

  const borrowed = new Map<Instance, Instance>();
  for (const [original, registration] of copies) {
    const home = original.provider.start && original.isCached && homeOf(source, original);
    const instance = home && findCached(home, original);
    if (!instance || instance.builtAt === 0) continue;
    borrowed.set(borrow(instance, registration, layers[home.depth]!), instance);
  }
  if (borrowed.size > 0) dropOnChange(borrowed, [...layers]);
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
    return listProvider(
      withItems({ inner: list.inner && copy(list.inner) }, itemsOf(list).map(copy)),
    );
  return provider.kind === 'value' ? valueProvider(provider.source) : provider;
}

/** The finished async values that a fork has borrowed, each with the instance that it stands for. */
export function borrowedIn(tree: Tree): Map<Instance, Instance> | undefined {
  return borrowedByTree().get(tree);
}

function borrowedByTree(): WeakMap<Tree, Map<Instance, Instance>> {
  return featureState('borrowed');
}

function borrow(original: Instance, registration: Registration, home: ContainerState): Instance {
  const instance = new Instance(registration, home);
  instance.value = original.value;
  instance.builtAt = ++runtime().clock;
  addToCache(instance);
  return instance;
}

/** Withdraws a borrowed value when the fork changes a key that went into it. */
function dropOnChange(borrowed: Map<Instance, Instance>, layers: ContainerState[]): void {
  const root = layers[0]!;
  borrowedByTree().set(root.tree, borrowed);
  const keys = new Set<AnyKey>();
  for (const [each] of reach(borrowed.values(), instancesUsedBy)) {
    for (const key of keysUsedBy(each)) keys.add(key);
  }
  // A change of the environment is announced only for the defaults that have been looked up.
  for (const key of keys) if (defaultsOf(key)) find(root, key);

  addChangeListener(root.tree, (container, key, what) => {
    if (!key || what !== 'registration' || !keys.has(key) || !layers.includes(container)) return;
    const usesKey = (each: Instance): boolean => keysUsedBy(each).includes(key);
    const builtOnKey = new Set(dependentsOf([...borrowed.values()], usesKey, instancesUsedBy));
    for (const [instance, original] of borrowed) {
      const isBuiltOnIt = builtOnKey.has(original) && instance.registration.key !== key;
      if (!isBuiltOnIt || !isWithin(instance.container, container)) continue;
      borrowed.delete(instance);
      withdraw(instance);
    }
  });
}

// What an instance was made from or can read, present or not. In doubt it counts, as a test must
// never be left with the live value.

function instancesUsedBy(instance: Instance): Instance[] {
  // In a fork of a fork, the value was borrowed before, and its edges stayed behind.
  const original =
    instance.registration.provider.start && borrowedIn(instance.container.tree)?.get(instance);
  return possiblyUsedBy(instance).concat(withinReachOf(instance), original || NONE);
}

function keysUsedBy({ registration, members, unconfirmedKeys }: Instance): AnyKey[] {
  const { key, keysRead = NONE, keysReadLater = NONE } = registration;
  const keys = [key, ...keysRead, ...keysReadLater, ...declaredKeysOf(registration)];
  if (members || unconfirmedKeys) keys.push(...keysOfMembers(members), ...(unconfirmedKeys ?? []));
  return keys.map(originalOf);
}
