import { beginTask, endTask, isInside } from '../../context/tasks.js';
import { checkTimeout, messageOf } from '../../errors/arguments.js';
import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import {
  detachIfIdle,
  endOf,
  isBusy,
  withBusyDescendants,
} from '../../instances/busy-containers.js';
import { queueOf } from '../../instances/disposal-order.js';
import { disposeInstance, type Failures, logFailures } from '../../instances/dispose-instance.js';
import { closeJournal } from '../../instances/journal.js';
import { nameOf } from '../../keys/key.js';
import { logError } from '../../model/log.js';
import type { ContainerState, Disposal, Instance, Task } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { notifyChange } from '../../registry/changes.js';
import { ownRegistrations } from '../../registry/table.js';
import { aggregateError } from '../../support/host.js';
import { deferred, withTimeout } from '../../support/promises.js';

/** The options of `dispose`. */
export interface DisposeOptions {
  /** Rejects with `TIMEOUT` after this long. Disposal goes on if what hung ever finishes. */
  readonly timeoutMs?: number;
}

const DONE = /* @__PURE__ */ Promise.resolve();

// Every request ends here, and on Node 20 a promise is costly. So the work is done synchronously
// for as long as it can be, and the functions give a promise only if they have to wait.

export function dispose(target: ContainerState, options?: DisposeOptions): Promise<void> {
  if (options !== undefined) return disposeWithin(target, options?.timeoutMs);
  // The upper layers of a fork have no other handle, so they go with it.
  const container = target.writableLayers ? target.root : target;
  if (container.status === 'open' && !isBusy(container)) {
    close(container);
    return DONE;
  }
  const isWaitedFor = isWaitingForCaller(container);
  const failures: Failures = [];
  const task = beginTask();
  const work = drain(container, task, failures);
  if (work !== undefined) return reportAfter(endTaskAfter(work, task), failures, isWaitedFor);
  endTask(task);
  return failures.length === 0 ? DONE : reportAfter(DONE, failures, isWaitedFor);
}

function endTaskAfter(work: Promise<void>, task: Task): Promise<void> {
  return work.then(() => endTask(task));
}

function reportAfter(work: Promise<void>, failures: Failures, isWaitedFor: boolean): Promise<void> {
  const reported = work.then(() => (isWaitedFor ? logFailures : throwFailures)(failures));
  // A disposer cannot wait for a disposal that has to wait for it.
  return isWaitedFor ? DONE : reported;
}

async function disposeWithin(target: ContainerState, timeoutMs: number | undefined): Promise<void> {
  checkTimeout(timeoutMs);
  const done = dispose(target);
  await withTimeout(done, timeoutMs, () => {
    done.catch((error: unknown) => logError('A disposal that had timed out', error));
    const stuck = whatIsAwaited(target.writableLayers ? target.root : target);
    const explanation =
      EXPLAINS &&
      `dispose() has waited ${timeoutMs} ms for ${stuck}. Make it settle, or allow more time.`;
    return explained('TIMEOUT', explanation, stuck);
  });
}

function whatIsAwaited(container: ContainerState): string {
  const names = withBusyDescendants(container).flatMap(({ disposal, pendingWork = [] }) => [
    ...(disposal?.waitingFor
      ? [`the disposer of ${nameOf(disposal.waitingFor.registration.key)}`]
      : []),
    ...[...pendingWork].map(({ name }) => name),
  ]);
  return names.join(', ');
}

/** Whether the caller is part of some work that disposing the container would wait for. */
export function isWaitingForCaller(container: ContainerState): boolean {
  return (
    runtime().liveTasks > 0 &&
    withBusyDescendants(container).some(
      ({ disposal, pendingWork = [] }) =>
        (disposal && isInside(disposal.task)) ||
        [...pendingWork].some(({ task }) => isInside(task)),
    )
  );
}

export function throwFailures(failures: Failures): void {
  if (failures.length === 0) return;
  const lines = failures.map(([name, error]) => `\n  ${name}: ${messageOf(error)}`);
  throw aggregateError(
    failures.map(([, cause]) => cause),
    `Some disposers failed; all the others ran.${lines.join('')}`,
  );
}

/** Disposes a container, or waits for the disposal that is under way. It never fails. */
function drain(
  container: ContainerState,
  task: Task,
  failures: Failures,
): Promise<void> | undefined {
  if (container.disposal !== undefined) return (container.disposal.done ??= deferred()).promise;
  const disposal: Disposal = (container.disposal = {
    task,
    failures,
    queue: undefined,
    sortedCount: 0,
    sortedAt: -1,
    wantedBy: undefined,
    isOrderStale: false,
    waitingFor: undefined,
    done: undefined,
  });
  if (container.status === 'open') container.status = 'disposing';
  const obstacle = advance(container, disposal);
  return obstacle && advanceAfter(obstacle, container, disposal);
}

async function advanceAfter(
  first: Promise<void>,
  container: ContainerState,
  disposal: Disposal,
): Promise<void> {
  for (
    let obstacle: Promise<void> | undefined = first;
    obstacle;
    obstacle = advance(container, disposal)
  ) {
    await obstacle;
  }
}

/**
 * Goes on until the container is closed, or else gives what has to be waited for. Children come
 * first, then builds in flight, then its own instances. Each can make more to dispose, so every
 * step looks afresh.
 */
function advance(container: ContainerState, disposal: Disposal): Promise<void> | undefined {
  const { task, failures } = disposal;
  disposal.waitingFor = undefined;
  while (isBusy(container)) {
    const { lastBusyChild, pendingWork } = container;
    if (lastBusyChild !== undefined) {
      const obstacle = drain(lastBusyChild, task, failures);
      if (obstacle !== undefined) return obstacle;
    } else if (pendingWork?.size) {
      const [first] = pendingWork;
      return endOf(first!);
    } else {
      const next = takeNext(container, disposal);
      const obstacle = next && disposeInstance(next, task, failures);
      if (obstacle === undefined) continue;
      disposal.waitingFor = next;
      return obstacle;
    }
  }
  close(container);
  disposal.done?.resolve();
  return undefined;
}

function takeNext(container: ContainerState, disposal: Disposal): Instance | undefined {
  const next = queueOf(disposal, container.disposables!).pop();
  if (next === undefined) {
    container.disposables = undefined;
    disposal.sortedCount = 0;
    return undefined;
  }
  next.status = 'disposed';
  const { registration } = next;
  if (registration.readyValue !== undefined && registration.instance === next) {
    registration.readyValue = undefined;
    notifyChange(container, registration.key, 'instance');
  }
  return next;
}

function close(container: ContainerState): void {
  container.status = 'disposed';
  container.disposal = container.firstCached = container.moreCached = undefined;
  if (container.parent === undefined) {
    for (const each of ownRegistrations(container)) each.instance = each.readyValue = undefined;
    container.tree.borrowedClaim.status = 'ended';
    // Tests may reset the container between them, and never restore an override.
    for (const journal of container.journals ?? []) closeJournal(container, journal);
  }
  notifyChange(container, undefined, 'instance');
  detachIfIdle(container);
}
