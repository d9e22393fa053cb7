import { endOf } from '../instances/busy-containers.js';
import { isKey } from '../keys/key.js';
import type { ContainerState, Registration } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { find } from '../registry/lookup.js';
import { sourcesOf } from '../registry/sources.js';
import { type Fallback, frameReading, resolveAsync } from '../resolve/reads.js';
import { reach } from '../support/graphs.js';
import type { AnyKey } from '../types/keys.js';
import { declaredNeeds } from './validation/needs.js';

/**
 * Holds back the result of `resolveAsync` while the scope is building something that the result's
 * members will read, as a member cannot wait. It starts no build: one that began before the request
 * had set its values, as at a sign-in, would keep the old ones.
 */
export function resolveWithMembers(
  asker: ContainerState,
  key: AnyKey,
  ifAbsent: Fallback | undefined | 'throw',
): Promise<unknown> {
  const caller = frameReading(asker, key);
  const work = asker.scope?.pendingWork;
  // What this call begins, it waits for anyway.
  const hasEarlierWork = !!work?.size;
  const result = resolveAsync(asker, key, caller, ifAbsent);
  // A factory may be the very build to wait for, and only async storage can tell that it is calling.
  if (!hasEarlierWork || caller || !runtime().asyncStorage || !isKey(key)) return result;
  const behind = (each: AnyKey): readonly Registration[] => sourcesOf(asker, find(asker, each));
  const own = behind(key);
  const needed = reach(own, (each) => declaredNeeds(each).flatMap((need) => behind(need.key)));
  const builds = [...work].filter(
    ({ instance }) =>
      instance && needed.has(instance.registration) && !own.includes(instance.registration),
  );
  if (builds.length === 0) return result;
  return Promise.all([result, ...builds.map(endOf)]).then(() => result);
}
