import { currentContainer } from '../context/current.js';
import { membersByGetter } from '../instances/declared-members.js';
import { warnOnce } from '../model/log.js';
import { memberLabel } from '../model/member.js';
import type { Origin } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { noteObjectsDiffer } from '../optimize/warm-members.js';
import {
  attachHolder,
  type Cell,
  cellOf,
  clearCell,
  Holder,
  holderOf,
  ownHolderOf,
  storedCellOf,
} from './holder.js';
import type { InjectedMember } from './member.js';
import { newHolder } from './origins.js';
import { isReaderTracked, readMember } from './read-quickly.js';

export interface Accessors {
  readonly get: (this: object) => unknown;
  readonly set: (this: object, value: unknown) => void;
}

export function accessorsFor(member: InjectedMember): Accessors {
  const state = runtime();
  const getStored = member.storage?.get as ((this: object) => Cell | undefined) | undefined;

  // Kept this small, the engine copies it into each place that reads the member.
  function get(this: object): unknown {
    const { value } = member;
    // While anything is being built, the read may have to be recorded for it.
    const isIdle = state.running === undefined && state.suspendedBuilds === 0;
    return value !== undefined && isIdle ? value : readOwnCell(this);
  }

  const readOwnCell = (object: object): unknown => {
    let cell: Cell | undefined;
    try {
      if (getStored !== undefined && !member.hasMetProxy) cell = getStored.call(object);
    } catch {
      member.hasMetProxy = true;
    }
    const isIdle = state.running === undefined && state.suspendedBuilds === 0;
    const isWarm = isIdle && cell?.warmInRound === state.warmRound;
    return isWarm ? cell!.value : read(member, object, cell);
  };

  function set(this: object, value: unknown): void {
    noteObjectsDiffer(member);
    const holder = ownHolderOf(this) ?? attachHolder(this, holderForAssignment(member, this));
    warnOfSharedAssignment(member, this, holder.origin);
    clearCell(cellOf(holder, member), 'assigned', value);
  }

  membersByGetter().set(get, member);
  return { get, set };
}

/** `this.user = user` in a singleton looks like a sign-in for one request, and holds for all. */
function warnOfSharedAssignment(member: InjectedMember, object: object, origin: Origin): void {
  const { container, registration } = origin;
  const isShared = member.isStatic || (registration?.isSingleton && container.scope === undefined);
  if (!isShared || currentContainer()?.scope === undefined) return;
  const label = memberLabel(member, object);
  warnOnce(
    container,
    member,
    `${label} was assigned inside a scope, but its object is shared, so every user now reads that value. To change the key for this scope alone, use Container.current.registerInstance.`,
  );
}

function read(member: InjectedMember, object: object, stored: Cell | undefined): unknown {
  const isOwnCell = stored?.member === member && stored.holder.cells !== undefined;
  if (isOwnCell) return readMember(stored, object);
  const { value, singleton } = member;
  if (value !== undefined && !isReaderTracked()) return value;
  const holder = holderOf(object);
  // An object with no holder has no `Instance`, and so no edge to record.
  if (holder === undefined && singleton !== undefined && !isReaderTracked()) return singleton;
  const cell = cellOf(holder ?? attachHolder(object, holderFromStorage(member, object)), member);
  return readMember(cell, object);
}

function holderFromStorage(member: InjectedMember, object: object): Holder {
  return newHolder(storedCellOf(member, object)?.holder.origin);
}

/** A subclass that assigns a static member must not assign its base's, so it starts from a copy. */
function holderForAssignment(member: InjectedMember, object: object): Holder {
  const inherited = holderOf(object);
  if (!inherited) return holderFromStorage(member, object);
  const holder = new Holder(inherited.origin);
  holder.defaults = new Map(inherited.defaults);
  for (let cell = inherited.cells; cell; cell = cell.next) {
    const copy = cellOf(holder, cell.member);
    Object.assign(copy, cell, { holder, next: copy.next, isRecorded: false });
  }
  return holder;
}
