import { requester } from '../engine/context.js';
import { DIError } from '../errors/di-error.js';
import type { Build } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { isObject } from '../support/values.js';
import { accessorsFor } from './accessors.js';
import { buildOf, giveHolder, holderOf, newHolder, type Site, takeIn } from './holder.js';
import { labelOf, readMember } from './read.js';

// `experimentalDecorators` tell us nothing when an object is constructed. So a container gives a
// home to what it has just built, and until then a member read in a build is taken to be its.

const MEMBERS = /* @__PURE__ */ Symbol.for('heddle.1.members');

type Members = readonly (readonly [name: PropertyKey, site: Site])[];

function membersOf(object: object): Members | undefined {
  return (object as { [MEMBERS]?: Members })[MEMBERS];
}

export function decorateLegacy(
  site: Site,
  target: object,
  name: string | symbol,
): PropertyDescriptor {
  const shared = runtime();
  const { get: plainGet, set: plainSet } = accessorsFor(site, () => undefined);

  function get(this: object): unknown {
    const build = site.isStatic ? undefined : buildOf(requester());
    if (build === undefined || holderOf(this)) return plainGet.call(this);
    const { kind, make } = build.binding;
    // Only a class binding says what is under construction; a factory's object we have to assume.
    if (kind === 'class' && this.constructor !== make) return plainGet.call(this);
    const holder = newHolder(build);
    return readMember(site, kind === 'class' ? giveHolder(this, holder) : holder, this);
  }

  function set(this: object, value: unknown): void {
    // Some compilers initialise each declared field to undefined, which is no override.
    if (value !== undefined || holderOf(this)) plainSet.call(this, value);
  }

  shared.adopt = adopt;
  shared.sites.set(get, site);
  const descriptor = { get, set, configurable: true, enumerable: false };
  if (!site.isStatic) {
    const members: Members = [...(membersOf(target) ?? []), [name, site]];
    Object.defineProperty(target, MEMBERS, { value: members, configurable: true });
  }
  Object.defineProperty(target, name, descriptor);
  return descriptor;
}

function adopt(object: unknown, build: Build): void {
  if (!isObject(object)) return;
  const members = membersOf(object);
  if (!members) return;
  build.binding.planAfter = -1;
  if (
    !takeIn(
      object,
      build,
      members.map(([, site]) => site),
    )
  )
    return;

  for (const [name, site] of members) {
    // With `useDefineForClassFields`, an own field hides our getter.
    const field = Object.getOwnPropertyDescriptor(object, name);
    if (!field || !('value' in field)) continue;
    if (!Reflect.deleteProperty(object, name)) {
      const message = `${labelOf(site, object)} is hidden by its own field, on a frozen object. Declare it as "accessor ${site.name}", or turn off useDefineForClassFields.`;
      throw new DIError('DECORATOR', message);
    }
    if (field.value !== undefined) Reflect.set(object, name, field.value);
  }
}
