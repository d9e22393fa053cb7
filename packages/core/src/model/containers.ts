import type { ContainerState } from './records.js';

/** A parent does not know children with nothing to dispose, so they find out by looking up. */
export function isDisposed(container: ContainerState): boolean {
  for (let at: ContainerState | undefined = container; at !== undefined; at = at.parent) {
    if (at.status === 'disposed') return true;
  }
  return false;
}

/** Whether disposal has begun, after which nothing may be registered. */
export function isClosing(container: ContainerState): boolean {
  return container.status !== 'open' || isDisposed(container);
}

/** The container and its ancestors, nearest first. */
export function lineage(container: ContainerState): ContainerState[] {
  const line: ContainerState[] = [];
  for (let at: ContainerState | undefined = container; at; at = at.parent) line.push(at);
  return line;
}

/** Whether the container is `ancestor`, or lies under it. */
export function isWithin(container: ContainerState, ancestor: ContainerState): boolean {
  let at = container;
  while (at.depth > ancestor.depth) at = at.parent!;
  return at === ancestor;
}

/** A number that changes whenever the container or one above it does. */
export function versionOf(container: ContainerState): number {
  let sum = 0;
  for (let at: ContainerState | undefined = container; at !== undefined; at = at.parent) {
    sum += at.version;
  }
  return sum;
}
