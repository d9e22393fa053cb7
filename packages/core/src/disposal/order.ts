import { dependenciesOf } from '../engine/dependencies.js';
import { keysAt, sitesOf } from '../engine/edges.js';
import type { AnyKey } from '../keys/types.js';
import { isWithin } from '../model/container-state.js';
import type { Build } from '../model/frame.js';
import { components } from '../support/graphs.js';

/**
 * Dependents before their dependencies, and otherwise newest first. Within a cycle that means
 * newest first too, which lets constructor edges win: an argument is always the older.
 */
export function disposalOrder(builds: Iterable<Build>): Build[] {
  const due = new Set(builds);
  if (due.size < 2) return [...due];
  const byKey = new Map<AnyKey, Build[]>();
  for (const build of due) {
    const { key } = build.binding;
    if (!byKey.get(key)?.push(build)) byKey.set(key, [build]);
  }
  const next = (build: Build): Build[] => {
    // A member may have given an instance that has been replaced since.
    const earlier = keysAt(sitesOf(build).filter(({ isFactory }) => !isFactory))
      .flatMap((key) => byKey.get(key) ?? [])
      .filter(
        ({ notes, container }) =>
          (notes?.retiredAt ?? 0) > build.order && isWithin(build.container, container),
      );
    return oldestFirst([...dependenciesOf(build), ...earlier]);
  };
  return components(oldestFirst([...due]), next)
    .flatMap(oldestFirst)
    .filter((build) => due.has(build))
    .reverse();
}

function oldestFirst(builds: Build[]): Build[] {
  return builds.sort((a, b) => a.order - b.order);
}
