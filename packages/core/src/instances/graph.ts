import { keyIfLoaded } from '../keys/key.js';
import type { Member } from '../model/member.js';
import type { ContainerState, Instance, Registration } from '../model/records.js';
import { find } from '../registry/lookup.js';
import { behindAliases, declaredKeysOf, partsOf } from '../registry/sources.js';
import { leadingTo } from '../support/graphs.js';
import type { AnyKey } from '../types/keys.js';
import { findCached, homeOf } from './cache.js';
import { declaredMembersOf } from './declared-members.js';
import { usedBy } from './edges.js';

// Reads the dependency graph. Disposal, rollback, overrides and forks all ask here.

/**
 * Those of `candidates` that pass `test`, or depend at any remove on an instance that does.
 * `edgesOf` may be `possiblyUsedBy`, where it is safer to find too many than too few.
 */
export function dependentsOf(
  candidates: readonly Instance[],
  test: (instance: Instance) => boolean,
  edgesOf: (instance: Instance) => Instance[] = usedBy,
): Instance[] {
  return leadingTo(candidates, edgesOf, test);
}

/** `usedBy`, and what an async factory may have read where no context could follow it. */
export function possiblyUsedBy(instance: Instance): Instance[] {
  const { container, unconfirmedKeys } = instance;
  if (!unconfirmedKeys) return usedBy(instance);
  return [...usedBy(instance), ...instancesBehind(container, [...unconfirmedKeys], [])];
}

/**
 * The instances that its members would give, or build on, if they were read now. `onUnbuilt` hears
 * of each registration that they would build.
 */
export function withinReachOf(
  { container, members }: Instance,
  onUnbuilt?: (registration: Registration) => void,
): Instance[] {
  return members ? instancesBehind(container, [], members, onUnbuilt) : [];
}

export function keysOfMembers(members: readonly Member[] = []): AnyKey[] {
  return members.flatMap(({ key }) => keyIfLoaded(key) ?? []);
}

/**
 * The built instances that reading these keys and members would meet, looking through what it would
 * build.
 */
function instancesBehind(
  container: ContainerState,
  keys: readonly AnyKey[],
  members: readonly Member[],
  onUnbuilt?: (registration: Registration) => void,
): Instance[] {
  const found: Instance[] = [];
  const toBuild = new Map<Registration, ContainerState>();
  const visit = (asker: ContainerState, registration: Registration | undefined): void => {
    const home = registration && homeOf(asker, registration);
    const instance = home && findCached(home, registration);
    if (instance) found.push(instance);
    else if (home) toBuild.set(registration, home);
  };
  const visitMembers = (home: ContainerState, some: readonly Member[]): void => {
    for (const member of some) {
      const key = keyIfLoaded(member.key);
      const registration = key && find(home, key);
      if (registration && member.isFactory) toBuild.set(behindAliases(home, registration), home);
      else visit(home, registration);
    }
  };

  for (const key of keys) visit(container, find(container, key));
  visitMembers(container, members);
  for (const [registration, home] of toBuild) {
    onUnbuilt?.(registration);
    for (const key of [...declaredKeysOf(registration), ...(registration.keysRead ?? [])]) {
      visit(home, find(home, key));
    }
    for (const part of partsOf(registration)) visit(home, part);
    visitMembers(home, registration.members ?? declaredMembersOf(registration));
  }
  return found;
}
