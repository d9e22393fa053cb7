import type { Registration, Tree } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { addChangeListener } from '../registry/changes.js';
import type { AnyKey } from '../types/keys.js';

// Most members give a root's singleton. Once an object has read one by the plain path, which
// records its edge in the dependency graph, its cell is warm: reading it again checks one number.
// If all objects read the same singleton and none lacks its edge, the member itself is warm, and
// its getter need not look at the object at all.

/** What a member knows of all its objects. */
export class WarmMember {
  /** `singleton`, while every recorded object has read it. */
  value: unknown = undefined;
  /** What every object reads. */
  singleton: unknown = undefined;
  /** Cleared for good once objects may differ: by a value of their own, or a home in another tree. */
  isSameForAll = true;
  /** How many objects with an `Instance` have had this member. */
  recordedObjects = 0;
  /** How many of those have read `singleton`. */
  readers = 0;
}

/** What one object knows of one member. */
export interface WarmCell {
  /** The cell is warm while this equals `runtime.warmRound`. */
  warmInRound: number;
  /** Whether its object is among the member's `recordedObjects`. */
  isRecorded: boolean;
}

/** Gives a set of keys, a change to any of which cools everything. */
function watchKeys(tree: Tree): Set<AnyKey> {
  const keys = new Set<AnyKey>();
  addChangeListener(tree, (container, key) => {
    if (container.parent !== undefined || (key && !keys.has(key))) return;
    keys.clear();
    coolAllMembers();
  });
  return keys;
}

function coolAllMembers(): void {
  const state = runtime();
  state.warmRound++;
  for (const member of state.warmMembers.splice(0) as WarmMember[]) {
    member.value = member.singleton = undefined;
    member.readers = 0;
  }
}

export function noteObjectsDiffer(member: WarmMember): void {
  member.isSameForAll = false;
  member.value = member.singleton = undefined;
}

export function addRecordedObject(member: WarmMember, cell: WarmCell): void {
  if (cell.isRecorded) return;
  cell.isRecorded = true;
  member.recordedObjects++;
  member.value = undefined;
}

/** Called after a plain read, with the registrations behind the key. */
export function warmIfPossible(
  member: WarmMember,
  cell: WarmCell,
  sources: readonly Registration[],
): void {
  const state = runtime();
  const singleton = singletonBehind(member, sources);
  if (singleton === undefined || state.memberRedirects > 0) return;
  const { owner } = sources[0]!;
  if (owner !== state.sharedRoot) noteObjectsDiffer(member);
  if (member.singleton === undefined) {
    const keys = (owner.tree.warmKeys ??= watchKeys(owner.tree));
    for (const { key } of sources) keys.add(key);
    if (member.isSameForAll) {
      member.singleton = singleton;
      state.warmMembers.push(member);
    }
  }
  warmCell(member, cell);
}

/** For a cell that has its edge to a singleton whose keys are being watched. */
export function warmCell(member: WarmMember, cell: WarmCell): void {
  const { warmRound } = runtime();
  if (cell.isRecorded && cell.warmInRound !== warmRound) member.readers++;
  cell.warmInRound = warmRound;
  if (member.readers === member.recordedObjects) member.value = member.singleton;
}

/** The built singleton that these registrations give in every container of their tree, if any. */
function singletonBehind(member: WarmMember, sources: readonly Registration[]): unknown {
  for (let index = 0; index < sources.length; index++) {
    const { slot, provider, isCached, readyValue } = sources[index]!;
    if (provider.kind === 'alias' && slot >= 0) continue;
    // The object now keeps a value of its own, and only a plain read can make it let go of that.
    if (!isCached) noteObjectsDiffer(member);
    return slot >= 0 ? readyValue : undefined;
  }
  return undefined;
}

/**
 * Keeps all members cold, as their homes may not have the last word, until the given function is
 * called.
 */
export function redirectMembers(): () => void {
  runtime().memberRedirects++;
  coolAllMembers();
  return () => void runtime().memberRedirects--;
}
