import { endTask } from '../../context/tasks.js';
import { messageOf } from '../../errors/arguments.js';
import { briefly, DIError } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { endOf, holdContainers, withBusyDescendants } from '../../instances/busy-containers.js';
import { markDisposed } from '../../instances/cache.js';
import {
  beginClosing,
  disposeInstance,
  giveUpOn,
  isOpen,
  stopInstance,
} from '../../instances/close-instance.js';
import { dependenciesFirst } from '../../instances/disposal-order.js';
import { possiblyUsedBy, withinReachOf } from '../../instances/graph.js';
import { nameOf } from '../../keys/key.js';
import type { ContainerState, Failures, Instance, PendingWork } from '../../model/records.js';
import { reach } from '../../support/graphs.js';
import { aggregateError, now } from '../../support/host.js';
import { allOf, waitAtMost } from '../../support/promises.js';

// What `dispose` does when its `timeoutMs` has passed. Whatever hangs may still be using its
// dependencies, so those stay open. All the rest is closed, for the process may be about to exit.

/** The time that this may take, on top of `timeoutMs`: as much again, within these bounds. */
const OVERTIME_MS = { least: 200, most: 1000 };

/** Closes what it can, and gives the error that says what it could not. */
export async function closeAtDeadline(
  container: ContainerState,
  timeoutMs: number,
): Promise<Error> {
  const containers = withBusyDescendants(container);
  const inFlight = (): Set<PendingWork> =>
    new Set(containers.flatMap(({ pendingWork = [] }) => [...pendingWork]));
  const hung = [...inFlight()];
  const earlierFailures = new Set(containers.flatMap(({ disposal }) => disposal?.closing ?? []));
  const closing = beginClosing();
  // The disposal that hangs must not go on beside this one.
  const release = holdContainers(containers, 'the end of a disposal', closing.task);

  // Each wait gets half of the time that is left, so that there is always some for the next.
  const end = now() + Math.min(Math.max(timeoutMs, OVERTIME_MS.least), OVERTIME_MS.most);
  const waitBriefly = (work: Promise<unknown> | undefined): Promise<void> | undefined =>
    work && waitAtMost(work, Math.max(0, end - now()) / 2);
  const listening = hung.filter(({ controller }) => controller);
  for (const work of hung) giveUpOn(work, timeoutMs);
  await waitBriefly(allOf(listening.map(endOf)));

  let inUse = usedByWork(inFlight());
  const open = containers.flatMap((each) => dependenciesFirst(each.disposables ?? [])).reverse();
  for (const close of [stopInstance, disposeInstance]) {
    for (const instance of open) {
      if (inUse.has(instance) || !isOpen(instance)) continue;
      if (close === disposeInstance) markDisposed(instance);
      const work = close(instance, closing);
      if (work === undefined) continue;
      await waitBriefly(work);
      const late = [...(instance.container.pendingWork ?? [])].find(
        (each) => each.instance === instance,
      );
      if (late === undefined) continue;
      giveUpOn(late, timeoutMs);
      hung.push(late);
      inUse = usedByWork(inFlight());
    }
  }

  const failures = [...earlierFailures, closing].flatMap((each) => each.failures);
  const error = timedOut(timeoutMs, hung, failures, open.filter(isOpen));
  release();
  endTask(closing.task);
  return error;
}

function usedByWork(work: Set<PendingWork>): Map<Instance, unknown> {
  const instances = [...work].flatMap(({ instance }) => instance ?? []);
  return reach(instances, (each) => [...possiblyUsedBy(each), ...withinReachOf(each)]);
}

function timedOut(
  timeoutMs: number,
  hung: PendingWork[],
  failures: Failures,
  leftOpen: Instance[],
): Error {
  const list = (names: string[]): string => [...new Set(names)].join(', ');
  const stuck = list(hung.map(({ name }) => name));
  const lines = [
    EXPLAINS
      ? `dispose() has waited ${timeoutMs} ms for ${stuck}. Make it settle, or allow more time.`
      : briefly('TIMEOUT', stuck),
    ...failures.map(([name, error]) => `Failed: ${name}: ${messageOf(error)}`),
  ];
  if (leftOpen.length > 0) {
    lines.push(`Left open: ${list(leftOpen.map(({ registration }) => nameOf(registration.key)))}`);
  }
  const errors = failures.map(([, error]) => error);
  const details =
    errors.length > 0 ? { cause: aggregateError(errors, 'Some disposers failed.') } : {};
  return new DIError('TIMEOUT', lines.join('\n  '), details);
}
