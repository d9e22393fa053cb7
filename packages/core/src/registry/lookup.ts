import type { ContainerState, Registration, Tree } from '../model/records.js';
import type { AnyKey, TokenData } from '../types/keys.js';

/**
 * The registration that `key` has in `container`: its own, or that of the nearest container above.
 */
export function find(container: ContainerState, key: AnyKey): Registration | undefined {
  return findInSlots(container, key) ?? findInLayers(container, key);
}

function findInLayers(container: ContainerState, key: AnyKey): Registration | undefined {
  for (let at = container; at.parent !== undefined; at = at.parent) {
    const registration = at.registrations?.get(key);
    if (registration !== undefined) return registration;
  }
  const { root, tree } = container;
  const registration = root.registrations?.get(key) ?? tree.findUnregistered(container, key);
  if (registration?.key === key) assignSlot(tree, registration);
  return registration;
}

// Most keys are registered in the root and nowhere else. Such a registration gets a slot, which
// says that it holds for every container in the tree, so that nobody has to walk up to it.

/** The key's registration if it has a slot. This may miss one, but never gives a wrong one. */
export function findInSlots(container: ContainerState, key: AnyKey): Registration | undefined {
  if (typeof key === 'function') {
    const { registrations } = container.root;
    const registration = registrations === undefined ? undefined : registrations.get(key);
    return registration !== undefined && registration.slot >= 0 ? registration : undefined;
  }
  if (key === undefined || key === null) return undefined;
  const registration = container.slots[(key as unknown as TokenData).slotHint];
  return registration !== undefined && registration.key === key ? registration : undefined;
}

/** Gives a root's registration a slot, unless a child shadows its key. */
export function assignSlot(tree: Tree, registration: Registration): void {
  const { key } = registration;
  if (tree.shadowedKeys?.has(key)) return;
  if (registration.slot < 0) {
    registration.slot = tree.freeSlots.pop() ?? tree.slots.length;
    tree.slots[registration.slot] = registration;
  }
  if (typeof key === 'function') return;
  try {
    (key as unknown as TokenData).slotHint = registration.slot;
  } catch {
    // A frozen token takes no hint, and is found by the long way each time.
  }
}

export function freeSlot(registration: Registration | undefined): void {
  if (registration === undefined || registration.slot < 0) return;
  const { tree } = registration.owner;
  tree.slots[registration.slot] = undefined;
  tree.freeSlots.push(registration.slot);
  registration.slot = -1;
}
