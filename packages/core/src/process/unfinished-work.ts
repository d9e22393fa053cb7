import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import type { Container } from '../index.js';
import { withBusyDescendants } from '../instances/busy-containers.js';
import type { ContainerState, PendingBuild, PendingWork } from '../model/records.js';
import { now } from '../support/host.js';
import { deferred, waitAtMost } from '../support/promises.js';

/** The factories, hooks and disposers that are running in a container, or below it. */
export function workIn(container: ContainerState): PendingWork[] {
  return withBusyDescendants(container).flatMap(({ pendingWork = [] }) => [...pendingWork]);
}

export function buildsIn(container: ContainerState): PendingBuild[] {
  return workIn(container).flatMap(({ instance }) => instance?.pending ?? []);
}

/** A rollback soon gives up on a factory that ignores its signal. What that opens has to be closed. */
export async function closeLateArrivals(
  container: Container,
  builds: PendingBuild[],
  end: number,
): Promise<void> {
  if (builds.length === 0) return;
  const running = (): PendingBuild[] => builds.filter((each) => each.instance.pending === each);
  const timeLeft = (): number => Math.max(0, end - now());
  const outcomes = running().map((each) => (each.outcome ??= deferred()).promise);
  await waitAtMost(Promise.allSettled(outcomes), timeLeft());
  const names = running()
    .map(({ name }) => name)
    .join(', ');
  if (names) {
    const explanation =
      EXPLAINS &&
      `The factory of ${names} is still running. Pass resolver.signal to what it awaits.`;
    throw explained('TIMEOUT', explanation, names);
  }
  // This waits for the disposers of what has arrived.
  await container.dispose({ timeoutMs: timeLeft() });
}
