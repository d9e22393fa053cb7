import { currentFrame } from '../context/current.js';
import { membersByGetter } from '../instances/declared-members.js';
import { runtime } from '../model/runtime.js';
import { neverWarm } from '../optimize/warm-members.js';
import { attachHolder, cellOf, Holder, holderOf, ownHolderOf } from './holder.js';
import type { InjectedMember } from './member.js';
import { newHolder } from './origins.js';
import { readMember } from './read.js';

export interface Accessors {
  readonly get: (this: object) => unknown;
  readonly set: (this: object, value: unknown) => void;
}

export function accessorsFor(member: InjectedMember): Accessors {
  const state = runtime();

  function get(this: object): unknown {
    const { value } = member;
    // While anything is being built, the read may have to be recorded for it.
    const isIdle = state.running === undefined && state.suspendedBuilds === 0;
    return value !== undefined && isIdle ? value : read(member, this);
  }

  function set(this: object, value: unknown): void {
    neverWarm(member);
    const holder = ownHolderOf(this) ?? attachHolder(this, holderForAssignment(member, this));
    const cell = cellOf(holder, member);
    cell.status = 'assigned';
    cell.value = value;
    cell.instance = cell.sources = undefined;
  }

  membersByGetter().set(get, member);
  return { get, set };
}

function read(member: InjectedMember, object: object): unknown {
  const { value } = member;
  if (value !== undefined && !(runtime().running ?? currentFrame())?.isTracked) return value;
  const holder = holderOf(object) ?? attachHolder(object, newHolder(member.storedOrigin?.(object)));
  return readMember(member, holder, object);
}

/** A subclass that assigns a static member must not assign its base's, so it starts from a copy. */
function holderForAssignment(member: InjectedMember, object: object): Holder {
  const inherited = holderOf(object);
  if (!inherited) return newHolder(member.storedOrigin?.(object));
  const holder = new Holder(inherited.origin, false);
  for (let cell = inherited.cells; cell; cell = cell.next) {
    const copy = cellOf(holder, cell.member);
    Object.assign(copy, cell, { next: copy.next });
  }
  return holder;
}
