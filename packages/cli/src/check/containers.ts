import type ts from 'typescript';

/** The kind of container that something is registered in. */
export type Place = 'root' | 'child' | 'scope' | 'unknown';

/** One container of the running program, or one of the stand-ins below. */
export interface Container {
  readonly place: Place;
  /** Where it is made. */
  readonly node?: ts.Node;
  readonly parent?: Container;
  /** What it is a fork of. */
  readonly original?: Container;
}

export const SHARED: Container = { place: 'root' };
/** Any container at all. */
export const UNKNOWN_CONTAINER: Container = { place: 'unknown' };
/** A root, though which one cannot be told. */
export const SOME_ROOT: Container = { place: 'root' };
/** The scope of some request, though which one cannot be told. */
export const SOME_SCOPE: Container = { place: 'scope', parent: UNKNOWN_CONTAINER };
/** Inside a factory: whichever container builds, which the rules work out for each asker. */
export const BUILDING: Container = { place: 'unknown' };

/** At the start of an ancestry: any container at or below the one that follows. */
export const ANY_BELOW: Container = { place: 'unknown' };

export function isKnown(container: Container): boolean {
  return container === SHARED || container.node !== undefined;
}

/** A fork has all that its original has, and its own registrations are taken to be the original's. */
export function unforked(container: Container): Container {
  while (container.original) container = container.original;
  return container;
}

/** A container and those above it, nearest first. `building` stands in for `BUILDING`. */
export function ancestry(container: Container, building: readonly Container[] = []): Container[] {
  const chain: Container[] = [];
  for (let at: Container | undefined = container; at; at = at.parent) {
    at = unforked(at);
    if (at === BUILDING)
      return [...chain, ...(building.length > 0 ? building : [UNKNOWN_CONTAINER])];
    chain.push(at);
  }
  return chain;
}

export function rootOf(container: Container): Container {
  let root = container;
  while (root.parent) root = root.parent;
  return root.place === 'root' && isKnown(root) ? root : SOME_ROOT;
}
