import { remember } from '../collections.js';

type Next<T> = (node: T) => Iterable<T>;

/** The largest subset of `nodes` in which `holds` is true of every node. `next` is what it looks at. */
export function largestSubset<T>(
  nodes: Iterable<T>,
  next: Next<T>,
  holds: (node: T, subset: ReadonlySet<T>) => boolean,
): Set<T> {
  const subset = new Set(nodes);
  const previous = reversed(subset, next);
  const pending = [...subset];
  for (const node of pending) {
    if (!subset.has(node) || holds(node, subset)) continue;
    subset.delete(node);
    for (const other of previous(node)) pending.push(other);
  }
  return subset;
}

export function reversed<T>(nodes: Iterable<T>, next: Next<T>): (node: T) => T[] {
  const previous = new Map<T, T[]>();
  for (const node of nodes) {
    for (const other of next(node)) remember(previous, other, () => []).push(node);
  }
  return (node) => previous.get(node) ?? [];
}

/** A shortest path from one of `starts` to a goal, with both ends. */
export function shortestPath<T>(
  starts: Iterable<T>,
  next: Next<T>,
  isGoal: (node: T) => boolean,
): T[] | undefined {
  const cameFrom = new Map<T, T | undefined>([...starts].map((start) => [start, undefined]));
  for (const node of cameFrom.keys()) {
    if (isGoal(node)) {
      const path: T[] = [];
      for (let at: T | undefined = node; at !== undefined; at = cameFrom.get(at)) path.push(at);
      return path.reverse();
    }
    for (const other of next(node)) if (!cameFrom.has(other)) cameFrom.set(other, node);
  }
  return undefined;
}

/** Each node's successors. */
export type Edges<T> = Map<T, Set<T>>;

/**
 * Takes short cycles out of a graph until it has none, so that the many cycles which one wrong edge
 * makes count once. Each ends where it begins.
 */
export function takeCycles<T>(edges: Edges<T>): T[][] {
  const next = (node: T): T[] => [...(edges.get(node) ?? [])];
  const cycles: T[][] = [];
  let suspects = nearCycles(edges.keys(), next);
  let searched = 0;
  const inside = (node: T): T[] => {
    searched++;
    return next(node).filter((other) => suspects.has(other));
  };
  for (const first of edges.keys()) {
    while (suspects.has(first)) {
      const way = shortestPath(inside(first), inside, (node) => node === first);
      if (!way) break;
      const cycle = [first, ...way];
      cycles.push(cycle);
      removePath(edges, cycle);
    }
    // Narrowing the suspects visits them all, so it waits until the searches have cost as much.
    if (searched > suspects.size) [suspects, searched] = [nearCycles(suspects, next), 0];
  }
  return cycles;
}

export function removePath<T>(edges: Edges<T>, path: readonly T[]): void {
  path.slice(1).forEach((to, index) => edges.get(path[index] as T)?.delete(to));
}

/** Drops what leads to no cycle or comes from none, which leaves nothing of a sound graph to search. */
function nearCycles<T>(nodes: Iterable<T>, next: (node: T) => T[]): Set<T> {
  const all = [...nodes];
  const previous = reversed(all, next);
  return largestSubset(
    all,
    (node) => [...next(node), ...previous(node)],
    (node, rest) => [next, previous].every((side) => side(node).some((other) => rest.has(other))),
  );
}
