import type { ContainerState, Instance, PendingWork, Task } from '../model/records.js';
import { deferred } from '../support/promises.js';
import type { Controller } from '../types/signal.js';
import { isCollected } from './cache.js';

// What each container has to dispose or to wait for. A parent holds a child only while the child
// has any of that, so a scope with nothing to dispose is collected even if nobody calls its
// `dispose`.

/** Adds an instance that has a `stop` or a `dispose` to those that its container has to close. */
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

export function addSignal(
  container: ContainerState,
  instance: Instance | undefined,
  controller: Controller,
): void {
  (container.signals ??= new Map()).set(instance, controller);
  attachToParent(container);
}

export function addPendingWork(container: ContainerState, work: PendingWork): void {
  (container.pendingWork ??= new Set()).add(work);
  attachToParent(container);
}

export function removePendingWork(container: ContainerState, work: PendingWork): void {
  container.pendingWork?.delete(work);
  work.ended?.resolve();
  detachIfIdle(container);
}

/** Resolves when the work has succeeded or failed. */
export function endOf(work: PendingWork): Promise<void> {
  return (work.ended ??= deferred()).promise;
}

/** Whether disposing the container would have anything to do, or to wait for. */
export function isBusy(container: ContainerState): boolean {
  const { disposables, pendingWork, lastBusyChild, signals } = container;
  return (
    disposables !== undefined ||
    lastBusyChild !== undefined ||
    !!pendingWork?.size ||
    !!signals?.size
  );
}

/** The children that are busy, the newest first. */
export function busyChildrenOf({ lastBusyChild }: ContainerState): ContainerState[] {
  const children: ContainerState[] = [];
  for (let child = lastBusyChild; child; child = child.olderBusySibling) children.push(child);
  return children;
}

/** Makes the disposal of these containers wait, until the given function is called. */
export function holdContainers(
  containers: Iterable<ContainerState>,
  name: string,
  task: Task,
): () => void {
  const work: PendingWork = { name, task, ended: undefined };
  const held = new Set(containers);
  for (const each of held) addPendingWork(each, work);
  return () => {
    for (const each of held) removePendingWork(each, work);
  };
}

function isAttached(child: ContainerState): boolean {
  return child.newerBusySibling !== undefined || child.parent!.lastBusyChild === child;
}

function attachToParent(child: ContainerState): void {
  const { parent } = child;
  if (parent === undefined || isAttached(child)) return;
  const older = (child.olderBusySibling = parent.lastBusyChild);
  if (older !== undefined) older.newerBusySibling = child;
  parent.lastBusyChild = child;
  attachToParent(parent);
}

export function detachIfIdle(child: ContainerState): void {
  const { parent, olderBusySibling: older, newerBusySibling: newer } = child;
  if (!parent || !isAttached(child) || child.status === 'disposing' || isBusy(child)) return;
  if (older !== undefined) older.newerBusySibling = newer;
  if (newer !== undefined) newer.olderBusySibling = older;
  else parent.lastBusyChild = older;
  child.olderBusySibling = child.newerBusySibling = undefined;
  detachIfIdle(parent);
}

/** The container, and those under it that are busy. Parents come before their children. */
export function withBusyDescendants(container: ContainerState): ContainerState[] {
  const found = [container];
  for (const { lastBusyChild } of found) {
    for (let child = lastBusyChild; child; child = child.olderBusySibling) found.push(child);
  }
  return found;
}
