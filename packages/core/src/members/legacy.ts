import { currentFrame } from '../context/current.js';
import { membersByGetter } from '../instances/declared-members.js';
import { originOf } from '../model/frames.js';
import type { BuildFrame, RunningBuild } from '../model/records.js';
import { addBuildListener, featureState } from '../model/runtime.js';
import { processWide } from '../support/process-wide.js';
import { getOrCreate, isObject } from '../support/values.js';
import { accessorsFor } from './accessors.js';
import { adoptInto } from './adopt.js';
import { attachHolder, cellOf, Holder, holderOf } from './holder.js';
import type { InjectedMember } from './member.js';
import { buildOf } from './origins.js';
import { readCell } from './read.js';
import { notLazy } from './standard.js';

// `experimentalDecorators` tell us nothing when an object is constructed. So a container gives a
// home to what it has just built, and until then a member read in a build is taken to be its.

type NamedMember = readonly [name: PropertyKey, member: InjectedMember];

/** Kept beside the prototypes, as asking a built value for a property could upset a strict mock. */
function membersByPrototype(): WeakMap<object, NamedMember[]> {
  return (byPrototype ??= featureState('legacyMembers'));
}
let byPrototype: WeakMap<object, NamedMember[]> | undefined;

export function decorateLegacy(
  member: InjectedMember,
  target: object,
  name: string | symbol,
): PropertyDescriptor {
  const { get: plainGet, set: plainSet } = accessorsFor(member);

  function get(this: object): unknown {
    const build = member.isStatic ? undefined : buildOf(currentFrame());
    if (build === undefined || holderOf(this)) return plainGet.call(this);
    const { kind, source } = build.registration.provider;
    // Only a class says what is under construction; a factory's object we have to assume.
    if (kind === 'class' && this.constructor !== source) return plainGet.call(this);
    const holder = new Holder(originOf(build));
    return readCell(cellOf(kind === 'class' ? attachHolder(this, holder) : holder, member), this);
  }

  function set(this: object, value: unknown): void {
    // Some compilers initialise each declared field to undefined, which is no override.
    if (value !== undefined || holderOf(this)) plainSet.call(this, value);
  }

  processWide('4.legacyListener', () => addBuildListener({ constructed: adopt, created: adopt }));
  membersByGetter().set(get, member);
  if (!member.isStatic) getOrCreate(membersByPrototype(), target, () => []).push([name, member]);
  const descriptor = { get, set, configurable: true, enumerable: false };
  Object.defineProperty(target, name, descriptor);
  return descriptor;
}

function legacyMembersOf(object: object): NamedMember[] | undefined {
  let found: NamedMember[] | undefined;
  try {
    for (let at = Reflect.getPrototypeOf(object); at; at = Reflect.getPrototypeOf(at)) {
      const own = membersByPrototype().get(at);
      if (own !== undefined) found = found ? [...own, ...found] : own;
    }
  } catch {
    // A proxy may refuse even this question.
  }
  return found;
}

function adopt(object: unknown, running: RunningBuild): void {
  if (!isObject(object) || running.registration?.provider.kind === 'value') return;
  const named = legacyMembersOf(object);
  if (named === undefined) return;
  const build = running.toFrame() as BuildFrame;
  build.registration.provider.needsFrame = true;
  const members = named.map(([, member]) => member);
  if (!adoptInto(build, object, members)) return;

  for (const [name, member] of named) {
    // With `useDefineForClassFields`, an own field hides our getter.
    const field = Object.getOwnPropertyDescriptor(object, name);
    if (!field || !('value' in field)) continue;
    if (!Reflect.deleteProperty(object, name)) {
      const why = 'under useDefineForClassFields its own field hides it, and the object is frozen';
      throw notLazy(member, object, why);
    }
    if (field.value !== undefined) Reflect.set(object, name, field.value);
  }
}
