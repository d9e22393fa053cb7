import { keyIfLoaded } from '../keys/key.js';
import type { Edge, Frame, Instance } from '../model/records.js';
import { find } from '../registry/lookup.js';
import { sourcesOf } from '../registry/sources.js';
import { reach } from '../support/graphs.js';
import { addOnce } from '../support/values.js';
import { findCached } from './cache.js';

// Writes the dependency graph. `instances/graph.ts` reads it.

/** Records that whoever `frame` resolves for depends on `used`. */
export function recordUse(frame: Frame, used: Instance): void {
  if (frame.instance !== undefined) addEdge(frame.instance, used);
  if (frame.registration !== undefined) return;
  if (frame.read !== undefined) frame.read.result ??= used;
  // A build that reads an older object's member depends on the result, as that object does.
  if (frame.parent !== undefined) recordUse(frame.parent, used);
}

export function addEdge(from: Instance, to: Instance): void {
  // An edge into a child would keep that child, such as a request, for as long as `from` lives.
  if (to.container.depth > from.container.depth) return;
  // Settled first, so that this edge is not taken for one from before a `disposeInstances`.
  from.container.tree.isOutdated?.(from);
  const { disposal } = from.container;
  if (disposal !== undefined && from.builtAt > 0 && from.status !== 'disposed') {
    disposal.isOrderStale = true;
  }
  if (from.builtAt === 0 || (from.dependencies === undefined && !from.formerDependents)) {
    from.dependencies = { to, next: from.dependencies, isLate: from.builtAt > 0 };
  } else if (from.formerDependents === undefined) {
    addLateEdge(from, to);
  } else {
    for (const [each] of reach([from], (at) => at.formerDependents ?? [])) addLateEdge(each, to);
  }
}

/** The instances that an instance was built from, or has read since. */
export function usedBy(instance: Instance): Instance[] {
  const used: Instance[] = [];
  for (let edge = instance.dependencies; edge; edge = edge.next) used.push(edge.to);
  return used;
}

/** Up to this many edges, each new one is compared with all the others. */
const SHORT_LIST = 16;

function addLateEdge(from: Instance, to: Instance): void {
  let hasSameKey = false;
  let edge = from.dependencies;
  for (let count = 0; edge !== undefined && count < SHORT_LIST; edge = edge.next, count++) {
    if (edge.to === to) return;
    if (edge.to.registration.key === to.registration.key) hasSameKey = true;
  }
  from.dependencies = { to, next: from.dependencies, isLate: true };
  // A long list is pruned each time that it has doubled, so that every edge costs the same.
  if (edge === undefined ? hasSameKey : --from.edgesUntilPruning <= 0) pruneEdges(from);
}

/**
 * A long-lived object can read a key again and again, and get a new instance each time. To keep
 * them all would be a leak. So the edge to an outdated one is bypassed: its dependencies become
 * those of `from`, and it notes `from` in order to pass on what it reads later.
 */
function pruneEdges(from: Instance): void {
  // What it was built from stays, as the end of an override or a rollback asks for just that.
  const builtFrom = new Set<Instance>();
  for (let edge: Edge | undefined = from.dependencies; edge; edge = edge.next) {
    if (!edge.isLate) builtFrom.add(edge.to);
  }
  const kept = new Set(usedBy(from));
  const bypassed = new Set<Instance>();
  for (let outdated; (outdated = outdatedAmong(kept, builtFrom)).length > 0;) {
    for (const older of outdated) {
      kept.delete(older);
      bypassed.add(older);
      older.formerDependents = addOnce(older.formerDependents, from);
    }
    for (const behind of outdated.flatMap(usedBy)) if (!bypassed.has(behind)) kept.add(behind);
  }
  from.dependencies = undefined;
  for (const each of kept) {
    from.dependencies = { to: each, next: from.dependencies, isLate: !builtFrom.has(each) };
  }
  from.edgesUntilPruning = kept.size;
}

function outdatedAmong(instances: Set<Instance>, except: Set<Instance>): Instance[] {
  const groupsOf = ({ registration }: Instance): object[] => [registration, registration.key];
  const newest = new Map<object, Instance>();
  for (const each of instances) {
    for (const group of groupsOf(each)) {
      if (each.builtAt >= (newest.get(group)?.builtAt ?? 0)) newest.set(group, each);
    }
  }
  return [...instances].filter(
    (each) =>
      !except.has(each) && groupsOf(each).some((group) => isOutdatedBy(each, newest.get(group)!)),
  );
}

/**
 * Whether, of two instances of one key, the newer says all that the graph needs to know of the
 * older.
 */
function isOutdatedBy(older: Instance, newer: Instance): boolean {
  const { registration, container, members = [] } = older;
  const isDone = older.builtAt > 0 && older.dispose === undefined && older.stop === undefined;
  if (older === newer || !isDone || container !== newer.container) return false;
  // A list and its items have one key, and are all up to date at once.
  const isReplaced =
    (registration === newer.registration && findCached(container, registration) !== older) ||
    !sourcesOf(container, find(container, registration.key)).includes(registration);
  const keys = (newer.members ?? []).map(({ key }) => keyIfLoaded(key));
  return isReplaced && members.every(({ key }) => keys.includes(keyIfLoaded(key)));
}
