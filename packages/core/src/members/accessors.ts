import { currentContainer, currentFrame } from '../context/current.js';
import { membersByGetter } from '../instances/declared-members.js';
import { versionOf } from '../model/containers.js';
import { warnOnce } from '../model/log.js';
import { memberLabel } from '../model/member.js';
import type { Origin } from '../model/records.js';
import { type Runtime, runtime } from '../model/runtime.js';
import { find } from '../registry/lookup.js';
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
import { readCell } from './read.js';

export interface Accessors {
  readonly get: (this: object) => unknown;
  readonly set: (this: object, value: unknown) => void;
}

export function accessorsFor(member: InjectedMember): Accessors {
  const state = runtime();
  const getStored = member.storage?.get as ((this: object) => Cell | undefined) | undefined;

  function get(this: object): unknown {
    let cell: Cell | undefined;
    try {
      if (getStored !== undefined && !member.hasMetProxy) cell = getStored.call(this);
    } catch {
      member.hasMetProxy = true;
    }
    // Another decorator on the same accessor may keep something else in its storage.
    if (cell?.member === member && isStillValid(cell, state)) return cell.value;
    const holder = holderOf(this);
    if (holder === undefined) return readWithoutHolder(member, this, state);
    cell = cellOf(holder, member);
    return isStillValid(cell, state) ? cell.value : readCell(cell, this);
  }

  function set(this: object, value: unknown): void {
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

/** Whether `readCell` would just give the cell's value, with nothing to check or record. */
function isStillValid({ version, home }: Cell, state: Runtime): boolean {
  return (
    home !== undefined &&
    version === versionOf(home) &&
    (home.scope === undefined || state.scopeSource === undefined) &&
    isPlainRead(state)
  );
}

/** Whether no test redirects members, and no build is reading that needs an edge to the value. */
function isPlainRead({ running, suspendedBuilds, memberRedirects }: Runtime): boolean {
  if (memberRedirects > 0) return false;
  if (running !== undefined) return !running.isTracked;
  return suspendedBuilds === 0 || !currentFrame()?.isTracked;
}

/**
 * An object with no holder lives in `shared`, and has no `Instance` that needs an edge. Giving it a
 * holder costs more than building it, so all such objects share what the first one learnt, if that
 * is a singleton.
 */
function readWithoutHolder(member: InjectedMember, object: object, state: Runtime): unknown {
  if (member.singletonVersion === state.sharedRoot?.version && isPlainRead(state)) {
    const value = find(state.sharedRoot, member.singletonKey!)?.readyValue;
    if (value !== undefined) return value;
  }
  const cell = cellOf(attachHolder(object, holderFromStorage(member, object)), member);
  const value = readCell(cell, object);
  const singleton = cell.sources?.find(({ provider }) => provider.kind !== 'alias');
  if (singleton && cell.home === state.sharedRoot) {
    member.singletonKey = singleton.key;
    member.singletonVersion = cell.version;
  }
  return value;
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
    Object.assign(copy, cell, { holder, next: copy.next });
  }
  return holder;
}
