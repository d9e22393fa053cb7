import type { ContainerState, Registration, Tree } from '../model/records.js';
import type { AnyKey, TokenData } from '../types/keys.js';

/**
 * The registration that `key` has in `container`: its own, or that of the nearest container above.
 */
export function find(container: ContainerState, key: AnyKey): Registration | undefined {
  const registration = findInRoot(container, key);
  // Most keys are registered in the root and nowhere else, so nobody has to walk up to them.
  return registration !== undefined && (!registration.isShadowed || container.parent === undefined)
    ? registration
    : findInLayers(container, key, registration);
}

/** The root's registration of the key. This may miss one, but never gives a wrong one. */
function findInRoot(container: ContainerState, key: AnyKey): Registration | undefined {
  if (typeof key === 'function') {
    return container.root.registrations?.get(key) ?? container.tree.implicitRegistrations?.get(key);
  }
  if (key === undefined || key === null) return undefined;
  const registration = container.slots[(key as unknown as TokenData).slotHint];
  return registration !== undefined && registration.key === key ? registration : undefined;
}

function findInLayers(
  container: ContainerState,
  key: AnyKey,
  inRoot: Registration | undefined,
): Registration | undefined {
  for (let at = container; at.parent !== undefined; at = at.parent) {
    const registration = at.registrations?.get(key);
    if (registration !== undefined) return registration;
  }
  if (inRoot !== undefined) return inRoot;
  const { root, tree } = container;
  const registration = root.registrations?.get(key) ?? tree.findUnregistered(container, key);
  if (registration?.key === key) assignSlot(tree, registration);
  return registration;
}

/** Lets `findInRoot` find a root's registration. */
export function assignSlot(tree: Tree, registration: Registration): void {
  const { key } = registration;
  registration.isShadowed = tree.shadowedKeys?.has(key) ?? false;
  if (typeof key === 'function') return;
  if (registration.slot < 0) {
    registration.slot = tree.freeSlots.pop() ?? tree.slots.length;
    tree.slots[registration.slot] = registration;
  }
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
