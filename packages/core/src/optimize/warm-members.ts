import type { Registration, Tree } from '../model/records.js';
import { featureState, runtime } from '../model/runtime.js';
import { sharedRoot } from '../providers/roots.js';
import { addChangeListener } from '../registry/changes.js';
import { getOrCreate } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';

/**
 * Most members give the same singleton of `shared` to every object. Such a member keeps that value
 * itself, and its getter then looks at nothing else: it is warm.
 *
 * A warm read records no edge in the dependency graph. So a member is warm only while every object
 * whose instance has a record has read the value once by the plain path, which does.
 */
export class WarmValue {
  /** What every object reads, or `undefined` while the member is cold. */
  value: unknown = undefined;
  /** Cleared for good once objects may differ: by a value of their own, or a home in another tree. */
  canWarm = true;
  /** How many objects with a record have had this member. */
  recordedObjects = 0;
  /** How many of them have read what `stamp` stands for. */
  readers = 0;
  /** Identifies an instance and the aliases that lead to it, without keeping either. */
  stamp = 0;
  /** Rises with each new `stamp`. */
  round = 0;
  isListed = false;
}

/**
 * What one object remembers of one member's warming: the round in which it was counted as a reader.
 */
export interface Reader {
  countedInRound: number;
}

interface WarmList {
  readonly members: WarmValue[];
  /** The keys that they rest on. */
  readonly keys: Set<AnyKey>;
}

function warmList(): WarmList {
  const { tree } = sharedRoot();
  return getOrCreate(featureState<Tree, WarmList>('warmMembers'), tree, () => {
    const list: WarmList = { members: [], keys: new Set() };
    addChangeListener(tree, (container, key) => {
      if (key ? list.keys.has(key) : !container.parent) coolAllMembers();
    });
    return list;
  });
}

export function coolAllMembers(): void {
  const { members, keys } = warmList();
  for (const warm of members.splice(0)) {
    warm.value = undefined;
    warm.isListed = false;
  }
  keys.clear();
}

export function neverWarm(warm: WarmValue): void {
  warm.canWarm = false;
  warm.value = undefined;
}

export function addRecordedObject(warm: WarmValue): void {
  warm.recordedObjects++;
  warm.value = undefined;
}

/**
 * Called after a plain read, with the registrations behind the key. `reader` is absent for an
 * object with no record.
 */
export function warmIfPossible(
  warm: WarmValue,
  sources: readonly Registration[],
  reader: Reader | undefined,
): void {
  const state = runtime();
  let stamp = 0;
  for (const { slot, owner, createdAt, provider, isCached, readyValue, instance } of sources) {
    if (slot < 0 || owner !== state.sharedRoot) return;
    stamp += createdAt;
    if (provider.kind === 'alias') continue;
    // The object now keeps a value of its own, and only a plain read can make it let go of that.
    if (!isCached) neverWarm(warm);
    if (readyValue === undefined) return;

    stamp += instance!.builtAt;
    if (stamp !== warm.stamp) {
      warm.stamp = stamp;
      warm.readers = 0;
      warm.round++;
    }
    if (reader !== undefined && reader.countedInRound !== warm.round) {
      reader.countedInRound = warm.round;
      warm.readers++;
    }
    if (warm.readers < warm.recordedObjects || state.memberRedirects > 0) return;
    if (!warm.isListed) list(warm, sources);
    warm.value = readyValue;
    return;
  }
}

function list(warm: WarmValue, sources: readonly Registration[]): void {
  const { members, keys } = warmList();
  warm.isListed = true;
  members.push(warm);
  for (const { key } of sources) keys.add(key);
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
