import { lastOf } from './values.js';

/** Every node reachable from `starts`, mapped to the node it was first reached from. */
export function reach<T>(
  starts: Iterable<T>,
  next: (node: T) => Iterable<T>,
): Map<T, T | undefined> {
  const from = new Map<T, T | undefined>();
  for (const start of starts) from.set(start, undefined);
  for (const [node] of from) {
    for (const other of next(node)) if (!from.has(other)) from.set(other, node);
  }
  return from;
}

/** The way back from `node` to the start that `reach` found it from. */
export function wayBack<T>(from: Map<T, T | undefined>, node: T): T[] {
  const way: T[] = [];
  for (let at: T | undefined = node; at !== undefined; at = from.get(at)) way.push(at);
  return way;
}

/** Those of `nodes` from which some node that `matches` can be reached, themselves included. */
export function leadingTo<T>(
  nodes: readonly T[],
  next: (node: T) => T[],
  matches: (node: T) => boolean,
): T[] {
  const leading = new Set<T>();
  for (const group of components(nodes, next)) {
    if (group.some((node) => matches(node) || next(node).some((other) => leading.has(other)))) {
      for (const node of group) leading.add(node);
    }
  }
  return nodes.filter((node) => leading.has(node));
}

/**
 * Strongly connected components, each after all that it points to (Tarjan). It keeps its own
 * stack, as a chain of dependencies can be longer than the call stack allows.
 */
export function components<T>(nodes: Iterable<T>, next: (node: T) => Iterable<T>): T[][] {
  const groups: T[][] = [];
  const open: T[] = [];
  const position = new Map<T, number>();
  const visits = [{ at: -1, low: -1, rest: nodes[Symbol.iterator]() }];
  for (let visit = visits[0]; visit; visit = lastOf(visits)) {
    const step = visit.rest.next();
    if (step.done) {
      visits.pop();
      const caller = lastOf(visits);
      if (!caller) break;
      caller.low = Math.min(caller.low, visit.low);
      if (visit.low < visit.at) continue;
      const group = open.splice(visit.at);
      for (const node of group) position.set(node, Infinity);
      groups.push(group);
    } else if (position.has(step.value)) {
      visit.low = Math.min(visit.low, position.get(step.value)!);
    } else {
      const at = open.push(step.value) - 1;
      position.set(step.value, at);
      visits.push({ at, low: at, rest: next(step.value)[Symbol.iterator]() });
    }
  }
  return groups;
}

/** One shortest cycle for each group of nodes that reach each other. It ends where it begins. */
export function cyclesOf<T>(nodes: Iterable<T>, next: (node: T) => readonly T[]): T[][] {
  return components(nodes, next).flatMap((group) => {
    const members = new Set(group);
    const first = group[0]!;
    const inside = (node: T): T[] => next(node).filter((other) => members.has(other));
    const way = reach(inside(first), inside);
    return way.has(first) ? [[first, ...wayBack(way, first).reverse()]] : [];
  });
}
