import type { Instance } from '../model/records.js';
import { components } from '../support/graphs.js';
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
export function dependenciesFirst(instances: readonly Instance[]): readonly Instance[] {
  // Apart from the sort, so that a request with one disposable pays for none of its closures.
  return instances.length < 2 ? instances : sortByDependencies(instances);
}

function sortByDependencies(instances: readonly Instance[]): Instance[] {
  // No edge leads back down from a container above, so a request need not walk the app's
  // singletons.
  const top = instances.reduce(
    (least, { container }) => Math.min(least, container.depth),
    Infinity,
  );
  const allEdges = (instance: Instance): Instance[] =>
    oldestFirst(
      [...usedBy(instance), ...withinReachOf(instance)].filter(
        ({ container }) => container.depth >= top,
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
