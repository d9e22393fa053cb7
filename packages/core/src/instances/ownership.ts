import { EXPLAINS } from '../errors/explains.js';
import { nameOf } from '../keys/key.js';
import { lineage } from '../model/containers.js';
import { ERRORS, log } from '../model/log.js';
import type { Claim, ContainerState, Instance, PendingWork } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { isObject } from '../support/values.js';
import { isCollected, valueOf } from './cache.js';
import { callDisposeMethod, disposeMethodOf } from './dispose-method.js';

/**
 * Decides whether an instance that its container answers for is to be disposed, and if so sets its
 * `dispose`. One object can reach several registrations, and only the first of them disposes it.
 */
export function claimDisposal(instance: Instance, value: unknown): boolean {
  const { disposalRule } = instance.registration;
  if (disposalRule === 'own method' ? !disposeMethodOf(value) : disposalRule === 'passed on') {
    return false;
  }
  const { claims } = runtime();
  const earlier = claims.get(value as object);
  const isTaken = earlier?.status === 'owned' || earlier?.status === 'borrowed';
  if (disposalRule === 'borrowed') {
    if (!isTaken && isObject(value)) claims.set(value, instance.container.tree.borrowedClaim);
    return false;
  }
  // A pool may lend one object to two scopes, so a `dispose` option gives way only to an owner above.
  const hasOption = typeof disposalRule === 'function';
  if (isTaken && (!hasOption || isOwnedAbove(instance.container, value))) return false;
  if (!hasOption && earlier?.status === 'disposed') reportReuse(instance);

  instance.dispose = hasOption ? disposalRule : callDisposeMethod;
  instance.value ??= value;
  if (isObject(value)) claims.set(value, (instance.claim = { status: 'owned' }));
  return true;
}

function isOwnedAbove(container: ContainerState, value: unknown): boolean {
  return lineage(container).some(({ disposables }) =>
    disposables?.some((other) => other.dispose && valueOf(other) === value),
  );
}

function reportReuse({ registration }: Instance): void {
  const cure = EXPLAINS
    ? ' If the factory only borrows the object, register it with { dispose: false }.'
    : '';
  log(ERRORS, `${nameOf(registration.key)} gave an object that is already disposed.${cure}`);
}

/** Lets another registration take the object on. If its own method closed it, that will be reported. */
export function endClaim(claim: Claim, isClosed: boolean): void {
  claim.status = isClosed ? 'disposed' : 'ended';
}

/** Adds an instance that has a `dispose` to those that its container has to dispose. */
export function addDisposable(instance: Instance): void {
  const { container, registration } = instance;
  // Otherwise a weak instance that is built again and again would leave a record each time.
  if (registration.lifetime === 'weak') removeDisposables(container, isCollected);
  if (container.disposables === undefined) container.disposables = [instance];
  else container.disposables.push(instance);
  attachToParent(container);
}

export function removeDisposables(
  container: ContainerState,
  test: (instance: Instance) => boolean,
): void {
  const rest = container.disposables?.filter((instance) => !test(instance));
  container.disposables = rest?.length ? rest : undefined;
  if (container.disposal) container.disposal.sortedCount = 0;
  detachIfIdle(container);
}

export function addPendingWork(container: ContainerState, work: PendingWork): void {
  (container.pendingWork ??= new Set()).add(work);
  attachToParent(container);
}

export function removePendingWork(container: ContainerState, work: PendingWork): void {
  container.pendingWork?.delete(work);
  detachIfIdle(container);
}

/** Whether disposing the container would have anything to do, or to wait for. */
export function isBusy({ disposables, pendingWork, busyChildren }: ContainerState): boolean {
  return disposables !== undefined || !!pendingWork?.size || !!busyChildren?.size;
}

// A parent holds a child only while the child is busy. So a scope that has nothing to dispose is
// collected like any other object, even if nobody ever calls its `dispose`.

function attachToParent(container: ContainerState): void {
  for (let at = container; at.parent !== undefined; at = at.parent) {
    (at.parent.busyChildren ??= new Set()).add(at);
  }
}

export function detachIfIdle(container: ContainerState): void {
  for (let at = container; at.parent && at.status !== 'disposing' && !isBusy(at); at = at.parent) {
    at.parent.busyChildren?.delete(at);
  }
}

/** The container, and those under it that are busy. Parents come before their children. */
export function withBusyDescendants(container: ContainerState): ContainerState[] {
  const found = [container];
  for (const { busyChildren = [] } of found) for (const child of busyChildren) found.push(child);
  return found;
}
