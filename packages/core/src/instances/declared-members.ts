import type { Member } from '../model/member.js';
import type { Registration } from '../model/records.js';
import { featureState } from '../model/runtime.js';
import { isObject } from '../support/values.js';

// Finds the public members of a class or an object by their getters, which it never calls.

/** The member behind each getter that a decorator has made. */
export function membersByGetter(): WeakMap<object, Member> {
  return featureState('members');
}

/** The members that `object` has itself or through its prototypes, by property name. */
export function membersOn(object: unknown): Map<PropertyKey, Member> {
  const members = new Map<PropertyKey, Member>();
  // Bulk data has no members, and can have millions of keys.
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return members;
  const byGetter = membersByGetter();
  const seen = new Set<PropertyKey>();
  for (let at = object; isObject(at) && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const name of Reflect.ownKeys(at)) {
      const descriptor: { get?: object } | undefined = Object.getOwnPropertyDescriptor(at, name);
      const member = byGetter.get(descriptor?.get as object);
      if (member && !seen.has(name)) members.set(name, member);
      seen.add(name);
    }
  }
  return members;
}

/** The members of a registered class that can be found without building it. */
export function declaredMembersOf({ provider }: Registration): Member[] {
  if (provider.kind !== 'class') return [];
  return [...membersOn((provider.source as { prototype: unknown }).prototype).values()];
}
