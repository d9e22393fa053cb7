import { graphAround, graphOf } from '../model/frames.js';
import type {
  BuildFrame,
  ContainerState,
  Frame,
  Instance,
  Registration,
} from '../model/records.js';
import { notifyChange } from '../registry/changes.js';
import { isObject } from '../support/values.js';

// What each lifetime means: which container builds an instance, and where it is kept.

/** Up to this length, scanning a list costs less than making a map. */
const LIST_LIMIT = 12;

/**
 * The container that builds a registration for `asker`; none if it is scoped and there is no scope.
 */
export function homeOf(
  asker: ContainerState,
  registration: Registration,
): ContainerState | undefined {
  const { lifetime, owner } = registration;
  if (registration.isSingleton) return owner;
  if (lifetime !== 'scoped') return asker;
  const { scope } = asker;
  // A scope cannot see what is registered below it.
  return scope !== undefined && scope.depth < owner.depth ? owner : scope;
}

/** The instance, finished or not, that a resolve made by `parent` has to share. */
export function findCached(
  home: ContainerState,
  registration: Registration,
  parent?: Frame,
): Instance | undefined {
  const instance =
    home === registration.owner && registration.isCached
      ? registration.instance
      : findAwayFromOwner(home, registration, parent);
  if (instance === undefined) return undefined;
  if (registration.lifetime === 'weak' && isCollected(instance)) return undefined;
  return home.tree.isOutdated?.(instance) ? undefined : instance;
}

function findAwayFromOwner(
  home: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): Instance | undefined {
  if (!registration.isCached) {
    const instance = graphAround(home, parent)?.instances?.get(registration);
    return instance?.status === 'withdrawn' ? undefined : instance;
  }
  for (let instance = home.firstCached; instance !== undefined; instance = instance.nextCached) {
    if (instance.registration === registration) return instance;
  }
  return home.moreCached?.get(registration);
}

/**
 * Stores an instance as its build begins, so that a second request for it waits or is seen as a
 * cycle.
 */
export function addToCache(instance: Instance, frame?: BuildFrame): void {
  const { registration, container } = instance;
  if (!registration.isCached) {
    (graphOf(frame!).instances ??= new Map()).set(registration, instance);
  } else if (container === registration.owner) {
    registration.instance = instance;
  } else if (container.scope !== undefined && listLength(container) < LIST_LIMIT) {
    instance.nextCached = container.firstCached;
    container.firstCached = instance;
  } else {
    (container.moreCached ??= new WeakMap()).set(registration, instance);
  }
}

function listLength(container: ContainerState): number {
  let length = 0;
  for (let at = container.firstCached; at !== undefined; at = at.nextCached) length++;
  return length;
}

/** Keeps the value of a shared instance. */
export function storeValue(instance: Instance, value: unknown): void {
  const { registration } = instance;
  if (registration.lifetime === 'weak') {
    instance.value = isObject(value) ? new WeakRef(value) : value;
    return;
  }
  instance.value = value;
  // Only a root knows when it is disposed, and so can take this shortcut away again.
  const isReady = registration.isSingleton && registration.owner.parent === undefined;
  if (isReady && registration.instance === instance) registration.readyValue = value;
}

/** `undefined` for a weak instance that has been collected. */
export function valueOf({ registration, value }: Instance): unknown {
  return registration.lifetime === 'weak' && value instanceof WeakRef ? value.deref() : value;
}

export function isCollected(instance: Instance): boolean {
  return instance.value !== undefined && valueOf(instance) === undefined;
}

/** Takes an instance out of its container's cache. If it is to be disposed, it still will be. */
export function forget(instance: Instance): void {
  const { registration, container } = instance;
  if (registration.instance === instance) {
    registration.instance = registration.readyValue = undefined;
  }
  if (container.moreCached?.get(registration) === instance) {
    container.moreCached.delete(registration);
  }
  if (container.firstCached === instance) container.firstCached = instance.nextCached;
  for (let at = container.firstCached; at !== undefined; at = at.nextCached) {
    if (at.nextCached === instance) at.nextCached = instance.nextCached;
  }
  notifyChange(container, registration.key, 'instance');
}

/** Forgets an instance, and also keeps the graph or the member that has it from giving it again. */
export function withdraw(instance: Instance): void {
  if (instance.status === 'live') instance.status = 'withdrawn';
  forget(instance);
}

/** Called as its container disposes it. From then on only other disposers may be given it. */
export function markDisposed(instance: Instance): void {
  instance.status = 'disposed';
  const { registration, container } = instance;
  if (registration.readyValue !== undefined && registration.instance === instance) {
    registration.readyValue = undefined;
    notifyChange(container, registration.key, 'instance');
  }
}
