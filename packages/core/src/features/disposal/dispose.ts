import { endTask, isInside } from '../../context/tasks.js';
import { checkFlag, checkTimeout, messageOf } from '../../errors/arguments.js';
import {
  busyChildrenOf,
  detachIfIdle,
  isBusy,
  withBusyDescendants,
} from '../../instances/busy-containers.js';
import { markDisposed } from '../../instances/cache.js';
import {
  beginClosing,
  disposeInstance,
  logFailures,
  stopInstance,
} from '../../instances/close-instance.js';
import { queueOf } from '../../instances/disposal-order.js';
import { closeJournal } from '../../instances/journal.js';
import { logError } from '../../model/log.js';
import type { Closing, ContainerState, Disposal, Failures, Task } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { notifyChange } from '../../registry/changes.js';
import { ownRegistrations } from '../../registry/table.js';
import { aggregateError } from '../../support/host.js';
import { allOf, deferred, waitAtMost } from '../../support/promises.js';
import { lastOf } from '../../support/values.js';
import { closeAtDeadline } from './deadline.js';
import { stopServices, waitForWork } from './stop.js';

/** The options of `dispose`. */
export interface DisposeOptions {
  /**
   * After this long, closes whatever the work that hangs does not use, and rejects with `TIMEOUT`.
   * The rest is closed if what hung ever finishes.
   */
  readonly timeoutMs?: number;
  /** Gives up on any one hook, disposer or async factory after this long, and goes on. */
  readonly eachMs?: number;
  /** Closes sibling children, such as tenants, side by side. */
  readonly concurrent?: boolean;
}

const DONE = /* @__PURE__ */ Promise.resolve();

// Every request ends here, and on Node 20 a promise is costly. So the work is done synchronously
// for as long as it can be, and the functions give a promise only if they have to wait.

export function dispose(target: ContainerState, options?: DisposeOptions): Promise<void> {
  // The upper layers of a fork have no other handle, so they go with it.
  const container = target.writableLayers ? target.root : target;
  return options === undefined ? disposeWith(container) : disposeWithin(container, options);
}

function disposeWith(container: ContainerState, options?: DisposeOptions): Promise<void> {
  if (container.status === 'open' && !isBusy(container)) {
    close(container);
    return DONE;
  }
  const isWaitedFor = isWaitingForCaller(container);
  const closing = beginClosing(options?.eachMs, options?.concurrent);
  const { task, failures } = closing;
  const work = drain(container, closing);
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

async function disposeWithin(container: ContainerState, options: DisposeOptions): Promise<void> {
  const { timeoutMs, eachMs, concurrent } = options ?? {};
  checkTimeout(timeoutMs);
  checkTimeout(eachMs, 'eachMs');
  checkFlag(concurrent, 'concurrent');
  let isOver = false;
  const done = disposeWith(container, options).finally(() => (isOver = true));
  await waitAtMost(done, timeoutMs);
  if (isOver) return done;
  done.catch((error: unknown) => logError('A disposal that had timed out', error));
  throw await closeAtDeadline(container, timeoutMs!);
}

/** Whether the caller is part of some work that disposing the container would wait for. */
export function isWaitingForCaller(container: ContainerState): boolean {
  return (
    runtime().liveTasks > 0 &&
    withBusyDescendants(container).some(
      ({ disposal, pendingWork = [] }) =>
        (disposal && isInside(disposal.closing.task)) ||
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
function drain(container: ContainerState, closing: Closing): Promise<void> | undefined {
  if (container.disposal !== undefined) return join(container, container.disposal, closing);
  const disposal: Disposal = (container.disposal = {
    closing,
    queue: undefined,
    sortedCount: 0,
    sortedAt: -1,
    wantedBy: undefined,
    isOrderStale: false,
    done: undefined,
  });
  if (container.status === 'open') container.status = 'disposing';
  const obstacle = stopServices(container, closing) ?? advance(container, disposal);
  return obstacle && advanceAfter(obstacle, container, disposal);
}

/** A disposal that began earlier, such as a request's, has to keep to the caller's `eachMs` too. */
function join(container: ContainerState, earlier: Disposal, closing: Closing): Promise<void> {
  if (closing.eachMs !== undefined && earlier.closing.eachMs === undefined) {
    earlier.closing.eachMs = closing.eachMs;
    for (const each of withBusyDescendants(container)) {
      void waitForWork(each, [...(each.pendingWork ?? [])], closing);
    }
  }
  return (earlier.done ??= deferred()).promise;
}

async function advanceAfter(
  first: Promise<unknown>,
  container: ContainerState,
  disposal: Disposal,
): Promise<void> {
  let obstacle: Promise<unknown> | undefined = first;
  for (; obstacle; obstacle = advance(container, disposal)) await obstacle;
}

/**
 * Goes on until the container is closed, or else gives what has to be waited for. Children come
 * first, then work in flight, then its own instances. Each can make more to dispose, so every
 * step looks afresh.
 */
function advance(container: ContainerState, disposal: Disposal): Promise<unknown> | undefined {
  const { closing } = disposal;
  while (isBusy(container)) {
    const { lastBusyChild, pendingWork } = container;
    let obstacle: Promise<unknown> | undefined;
    if (lastBusyChild !== undefined) {
      obstacle = closing.isConcurrent
        ? allOf(busyChildrenOf(container).map((child) => drain(child, closing)))
        : drain(lastBusyChild, closing);
    } else if (pendingWork?.size) {
      obstacle = waitForWork(container, [...pendingWork], closing);
    } else {
      obstacle = closeNext(container, disposal);
    }
    if (obstacle !== undefined) return obstacle;
  }
  close(container);
  disposal.done?.resolve();
  return undefined;
}

function closeNext(container: ContainerState, disposal: Disposal): Promise<void> | undefined {
  const queue = queueOf(disposal, container.disposables!);
  const next = lastOf(queue);
  if (next === undefined) {
    container.disposables = undefined;
    disposal.sortedCount = 0;
    return undefined;
  }
  // It was built after the others had been stopped.
  if (next.stop !== undefined) return stopInstance(next, disposal.closing);
  markDisposed(queue.pop()!);
  return disposeInstance(next, disposal.closing);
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
