import { checkKey, keyIfLoaded } from '../keys/key.js';
import type { AnyKey, TokenData } from '../keys/types.js';
import { Binding, hasParts } from '../model/binding.js';
import { type ContainerState, lineage, type Tree } from '../model/container-state.js';
import { runtime } from '../model/runtime.js';

/** The binding that `key` has in `container`. Throws for a non-key. */
export function find(container: ContainerState, key: AnyKey): Binding | undefined {
  return findInSlots(container, key) ?? findInLayers(container, key);
}

/** The fast path of `find`. It may miss, but what it gives is right for the whole tree. */
export function findInSlots(container: ContainerState, key: AnyKey): Binding | undefined {
  if (typeof key === 'function') {
    const { bindings } = container.root;
    const binding = bindings === undefined ? undefined : bindings.get(key);
    return binding !== undefined && binding.slot >= 0 ? binding : undefined;
  }
  if (key === undefined || key === null) return undefined;
  const binding = container.slots[(key as unknown as TokenData).slotHint];
  return binding !== undefined && binding.key === key ? binding : undefined;
}

function findInLayers(container: ContainerState, key: AnyKey): Binding | undefined {
  key = container.runtime.originalKeys?.get(key) ?? key;
  for (let at = container; at.parent !== undefined; at = at.parent) {
    const binding = at.bindings?.get(key);
    if (binding !== undefined) return binding;
  }
  const { root, tree } = container;
  const binding = root.bindings?.get(key) ?? defaultOf(root, key);
  if (binding !== undefined) giveSlot(tree, binding);
  return binding;
}

/** Puts a root's binding on the fast path, unless a child shadows its key. */
export function giveSlot(tree: Tree, binding: Binding): void {
  const { key } = binding;
  if (tree.shadowed?.has(key)) return;
  if (binding.slot < 0) {
    binding.slot = tree.freeSlots.pop() ?? tree.slots.length;
    tree.slots[binding.slot] = binding;
  }
  if (typeof key === 'function') return;
  try {
    (key as unknown as TokenData).slotHint = binding.slot;
  } catch {
    // A frozen token takes no hint, and is found by the long way each time.
  }
}

function defaultOf(root: ContainerState, key: AnyKey): Binding | undefined {
  checkKey(key);
  const data = key as unknown as TokenData;
  if (typeof key === 'function' || data.defaults === undefined) return undefined;
  const { tree } = root;
  const defaults = (tree.defaults ??= new Map<AnyKey, Binding>());
  if (!defaults.has(key)) defaults.set(key, new Binding(root, key, 'default', 'singleton'));
  return defaults.get(key);
}

/**
 * Withdraws a binding from every fast path: its slot, the plans that use it, and warm members.
 * Those take only bindings with a slot, so one without needs nothing done.
 */
export function evict(binding: Binding | undefined): void {
  if (binding === undefined || binding.slot < 0) return;
  const { tree } = binding.owner;
  tree.slots[binding.slot] = undefined;
  tree.freeSlots.push(binding.slot);
  binding.slot = -1;
  dropPlans(tree, binding);
  if (binding.owner === runtime().shared) coolSites();
}

/** Drops the plans that use `changed` at any depth, or else all of them. */
export function dropPlans(tree: Tree, changed?: Binding): void {
  const dropped = changed && new Set([changed]);
  tree.plans = tree.plans.filter((plan) => {
    const { binding, inputs } = plan;
    if (dropped && binding !== changed && !inputs.some((input) => dropped.has(input))) return true;
    dropped?.add(binding);
    // One that is in mid-run settles its counts when it closes its frames.
    runtime().active?.frame();
    plan.settle();
    binding.plan = undefined;
    if (binding.planAfter >= 0) binding.planAfter = binding.builds + tree.optimization.threshold;
    return false;
  });
}

export function coolSites(): void {
  for (const site of runtime().warmSites.splice(0)) site.value = undefined;
}

/** The bindings whose values a decorator or a list is made of. */
export function partsOf(binding: Binding): Binding[] {
  const { inner, parts = [] } = binding.notes ?? {};
  const { kind, owner, key } = binding;
  if (inner) return [inner, ...parts];
  const inherited = kind === 'list' && owner.parent && find(owner.parent, key);
  return inherited && inherited.kind !== 'default' ? [inherited, ...parts] : [...parts];
}

/** The binding at the end of any aliases, or the last alias if they lead nowhere. */
export function behindAliases(container: ContainerState, binding: Binding): Binding {
  if (binding.kind !== 'alias') return binding;
  const seen = new Set([binding]);
  for (const alias of seen) {
    const target = alias.kind === 'alias' && find(container, alias.deps![0] as AnyKey);
    if (target) seen.add((binding = target));
  }
  return binding;
}

/** The bindings that decide what `key` resolves to. While they stay the same, so does the key. */
export function sourcesOf(container: ContainerState, key: AnyKey): Binding[] {
  const binding = find(container, key);
  if (binding === undefined) return [];
  if (binding.kind !== 'alias' && !hasParts(binding)) return [binding];
  const sources = new Set([binding]);
  for (const source of sources) {
    const target = source.kind === 'alias' && find(container, source.deps![0] as AnyKey);
    for (const next of target ? [target] : partsOf(source)) sources.add(next);
  }
  return [...sources];
}

/** The keys of a binding's `deps`, less those whose `forwardRef` has no target yet. */
export function declaredKeys(binding: Binding): AnyKey[] {
  return (binding.deps ?? []).flatMap((ref) => keyIfLoaded(ref) ?? []);
}

/** Every registration that `container` sees, outermost layer first. */
export function visibleBindings(container: ContainerState): Binding[] {
  const visible = new Map(container.tree.defaults);
  for (const layer of lineage(container).reverse()) {
    for (const [key, binding] of layer.bindings ?? []) visible.set(key, binding);
  }
  return [...visible.values()];
}
