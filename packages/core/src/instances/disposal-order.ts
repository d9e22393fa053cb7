import type { Disposal, Instance, Registration } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { components } from '../support/graphs.js';
import { addToGroup } from '../support/values.js';
import { usedBy } from './edges.js';
import { withinReachOf } from './graph.js';

/**
 * Sorts instances so that each comes after all that it depends on, and otherwise oldest first.
 * They are disposed from the end.
 *
 * A member that has not been read counts too, as a disposer may still read it. Where that would
 * close a cycle, only real reads count. In a cycle of those the newest goes first, which lets
 * constructor arguments win: an argument is always the older.
 */
export function dependenciesFirst(instances: readonly Instance[], disposal?: Disposal): Instance[] {
  // Apart from the sort, so that a request with one disposable pays for none of its closures.
  return instances.length < 2 ? instances.slice() : sortByDependencies(instances, disposal);
}

/** With a `disposal`, it passes over what that has sorted already, and fills in its `wantedBy`. */
function sortByDependencies(instances: readonly Instance[], disposal?: Disposal): Instance[] {
  const since = disposal?.sortedAt ?? -1;
  const reachOf = (instance: Instance): Instance[] =>
    withinReachOf(instance, (registration) => {
      if (disposal)
        addToGroup(
          (disposal.wantedBy ??= new Map<Registration, Set<Instance>>()),
          registration,
          instance,
        );
    });
  // No edge leads back down from a container above, so a request need not walk the app's
  // singletons.
  const top = instances.reduce(
    (least, { container }) => Math.min(least, container.depth),
    Infinity,
  );
  const allEdges = (instance: Instance): Instance[] =>
    oldestFirst(
      [...usedBy(instance), ...reachOf(instance)].filter(
        ({ container, builtAt }) => container.depth >= top && builtAt > since,
      ),
    );
  const untangle = (cycle: Instance[]): Instance[] => {
    if (cycle.length < 2) return cycle;
    const inCycle = new Set(cycle);
    const realEdges = (instance: Instance): Instance[] =>
      oldestFirst(usedBy(instance).filter((other) => inCycle.has(other)));
    return components(oldestFirst(cycle), realEdges).flatMap(oldestFirst);
  };
  const wanted = new Set(instances);
  return components(oldestFirst([...instances]), allEdges)
    .flatMap(untangle)
    .filter((instance) => wanted.has(instance));
}

function oldestFirst(instances: Instance[]): Instance[] {
  return instances.sort((a, b) => a.builtAt - b.builtAt);
}

/** Up to this many instances, sorting them all again costs next to nothing. */
const FEW = 32;

/** The instances that a container's disposal has still to dispose, the next one last. */
export function queueOf(disposal: Disposal, disposables: readonly Instance[]): Instance[] {
  if (disposal.sortedCount === disposables.length) return disposal.queue!;
  // A disposer can build more. Those go first, unless something that is still open depends on them.
  if (disposal.isOrderStale || disposal.sortedCount < FEW) {
    disposal.sortedAt = -1;
    disposal.wantedBy = undefined;
    disposal.isOrderStale = false;
    disposal.queue = dependenciesFirst(disposables, disposal);
  } else {
    const newer = dependenciesFirst(disposables.slice(disposal.sortedCount), disposal);
    for (const instance of newer) disposal.queue!.push(instance);
  }
  disposal.sortedCount = disposables.length;
  disposal.sortedAt = runtime().clock;
  return disposal.queue!;
}

/** Called for each build in a container that is being disposed. */
export function noteLateBuild(disposal: Disposal, registration: Registration): void {
  const wanting = [...(disposal.wantedBy?.get(registration) ?? [])];
  if (wanting.some(({ status }) => status !== 'disposed')) disposal.isOrderStale = true;
}
