import { lineage } from '../model/containers.js';
import type { ContainerState, Registration } from '../model/records.js';
import type { AnyKey } from '../types/keys.js';
import { notifyChange } from './changes.js';
import { assignSlot, freeSlot } from './lookup.js';
import { partsOf, withOwnParts } from './sources.js';

/** The one place where a container's table changes. `undefined` removes the key. */
export function setRegistration(
  container: ContainerState,
  key: AnyKey,
  registration: Registration | undefined,
): void {
  const { tree, root, registrationsBefore } = container;
  if (registrationsBefore?.has(key) === false) {
    registrationsBefore.set(key, container.registrations?.get(key));
  }
  const inRoot = root.registrations?.get(key) ?? tree.implicitRegistrations?.get(key);
  if (container === root) {
    freeSlot(inRoot);
  } else if (!inRoot?.isShadowed) {
    (tree.shadowedKeys ??= new WeakSet()).add(key);
    if (inRoot) inRoot.isShadowed = true;
  }

  if (registration === undefined) {
    container.registrations?.delete(key);
  } else {
    (container.registrations ??= new Map()).set(key, registration);
    if (container === root) assignSlot(tree, registration);
    noteLifetime(registration);
  }
  notifyChange(container, key, 'registration');
}

/** From the first key with the `'graph'` lifetime on, every build has to remember its graph. */
export function noteLifetime({ lifetime, owner: { root, tree } }: Registration): void {
  if (lifetime !== 'graph' || tree.hasGraphs) return;
  tree.hasGraphs = true;
  notifyChange(root, undefined, 'registration');
}

/** Every registration that `container` sees, outermost container first. */
export function visibleRegistrations(container: ContainerState): Registration[] {
  const visible = new Map(container.tree.implicitRegistrations);
  for (const layer of lineage(container).reverse()) {
    for (const [key, registration] of layer.registrations ?? []) visible.set(key, registration);
  }
  return [...visible.values()];
}

/**
 * Every registration that the container holds itself: parts too, and in a root the keys'
 * own defaults.
 */
export function ownRegistrations({ registrations, parent, tree }: ContainerState): Registration[] {
  const implicit = parent ? undefined : tree.implicitRegistrations;
  return [...(registrations?.values() ?? []), ...(implicit?.values() ?? [])].flatMap(withOwnParts);
}

/** `visibleRegistrations`, with all that those wrap or list. */
export function visibleWithParts(container: ContainerState): Registration[] {
  const withParts = (each: Registration): Registration[] => [
    each,
    ...partsOf(each).flatMap(withParts),
  ];
  return visibleRegistrations(container).flatMap(withParts);
}
