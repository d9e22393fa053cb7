import { busyChildrenOf, endOf, removePendingWork } from '../../instances/busy-containers.js';
import { giveUpOn, stopInstance } from '../../instances/close-instance.js';
import { dependenciesFirst } from '../../instances/disposal-order.js';
import { abortSignals } from '../../instances/signals.js';
import type { Closing, ContainerState, Instance, PendingWork } from '../../model/records.js';
import { waitAtMost } from '../../support/promises.js';

// The first half of a disposal: signals abort and `stop` hooks run, while nothing is closed yet.

/** Gives a promise only if there is a hook to run, here or in a container below. */
export function stopServices(
  container: ContainerState,
  closing: Closing,
): Promise<void> | undefined {
  beginStopping(container);
  return hasServicesToStop(container) ? runStopHooks(container, closing) : undefined;
}

/** A scope's signals wait for its own turn, so that its request can finish meanwhile. */
function beginStopping(container: ContainerState): void {
  abortSignals(container);
  if (container.lastBusyChild === undefined) return;
  for (const child of busyChildrenOf(container)) if (child.scope !== child) beginStopping(child);
}

function hasServicesToStop(container: ContainerState): boolean {
  const { disposables, pendingWork, lastBusyChild } = container;
  return (
    !!disposables?.some(hasStop) ||
    (pendingWork !== undefined && [...pendingWork].some(concernsStop)) ||
    (lastBusyChild !== undefined && busyChildrenOf(container).some(hasServicesToStop))
  );
}

function hasStop({ stop }: Instance): boolean {
  return stop !== undefined;
}

/** Whether it builds or closes a service that has a `stop` hook. */
function concernsStop({ instance }: PendingWork): boolean {
  return instance?.registration.hooks?.stop !== undefined;
}

async function runStopHooks(container: ContainerState, closing: Closing): Promise<void> {
  // A hook can build more services, and one that was starting can arrive.
  while (hasServicesToStop(container)) {
    const all = busyChildrenOf(container).filter(hasServicesToStop);
    const first = all.filter(({ stopsFirst }) => stopsFirst);
    await Promise.all(first.map((each) => runStopHooks(each, closing)));
    const children = all.filter(({ stopsFirst }) => !stopsFirst);
    if (closing.isConcurrent)
      await Promise.all(children.map((each) => runStopHooks(each, closing)));
    else for (const child of children) await runStopHooks(child, closing);

    for (const service of dependenciesFirst(
      container.disposables?.filter(hasStop) ?? [],
    ).reverse()) {
      if (obstaclesIn(container).length > 0) break;
      await stopInstance(service, closing);
    }
    await waitForWork(container, obstaclesIn(container), closing);
  }
}

/** A service that is starting may use any other, and so may a rollback or a `disposeInstances`. */
function obstaclesIn({ pendingWork = new Set() }: ContainerState): PendingWork[] {
  return [...pendingWork].filter((work) => concernsStop(work) || !work.instance);
}

/** Waits for work in flight. With `eachMs`, it gives up on a build or a call after that long. */
export async function waitForWork(
  container: ContainerState,
  all: readonly PendingWork[],
  { eachMs, failures, task }: Closing,
): Promise<void> {
  const waitFor = async (work: PendingWork): Promise<void> => {
    // Its own calls have their own limit, and what has no instance is made of such calls.
    const hasLimit = work.instance && work.task !== task;
    await waitAtMost(endOf(work), hasLimit ? eachMs : undefined);
    if (!container.pendingWork?.has(work)) return;
    const error = giveUpOn(work, eachMs!);
    failures.push([work.name, error]);
    abandon(container, work);
    work.skip?.();
  };
  await Promise.all(all.map(waitFor));
}

/** Stops waiting for some work. If it is a build, what that makes is disposed when it arrives. */
export function abandon(container: ContainerState, work: PendingWork): void {
  const pending = work.instance?.pending;
  if (pending === work) pending.isAbandoned = pending.isTooLate = true;
  removePendingWork(container, work);
}
