import { currentContainer, currentFrame, runOutsideRequest } from '../context/current.js';
import { findCached } from '../instances/cache.js';
import { recordUse, usedBy } from '../instances/edges.js';
import { invalidKey, isKey, keyOf } from '../keys/key.js';
import { isDisposed, isWithin, versionOf } from '../model/containers.js';
import { childFrame, trailOf } from '../model/frames.js';
import { classOf, memberLabel } from '../model/member.js';
import type { ContainerState, Frame, Instance, Registration } from '../model/records.js';
import { featureState, runtime } from '../model/runtime.js';
import { currentOrShared } from '../providers/roots.js';
import { find } from '../registry/lookup.js';
import { sourcesOf } from '../registry/sources.js';
import { checkScopeIsReadable, findOptional } from '../resolve/checks.js';
import { create } from '../resolve/create.js';
import { resolveKey } from '../resolve/resolve.js';
import { type Box, getOrCreate, sameItems } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import { type Cell, cellOf, clearCell, visitingHolder } from './holder.js';
import type { InjectedMember } from './member.js';

/** Reads a member of an object. */
export function readCell(cell: Cell, owner: object | undefined): unknown {
  if (cell.status === 'assigned') return cell.value;
  const mayBeRedirected = cell.member.isStatic || runtime().memberRedirects > 0;
  return mayBeRedirected ? readRedirected(cell, owner) : readAtHome(cell, owner);
}

/**
 * In `withOverrides`: for the tree of the fork, the containers that were forked and their copies.
 */
export function standIns(): WeakMap<object, Map<ContainerState, ContainerState>> {
  return featureState('standIns');
}

/** Has members look beyond their homes, until the given function is called. */
export function redirectMembers(): () => void {
  runtime().memberRedirects++;
  return () => void runtime().memberRedirects--;
}

function readRedirected(cell: Cell, owner: object | undefined): unknown {
  const { member, holder } = cell;
  const { container, instance } = holder.origin;
  // An object that is being disposed ahead of its container finishes with what it had.
  if (instance?.formerValueOf && !member.isFactory) {
    if (cell.status === 'resolved') return cell.value;
    const former = instance.formerValueOf(keyOfMember(member, owner));
    if (former) return former[0];
  }
  const current = currentOrShared();
  const home = member.isStatic ? current.root : standIns().get(current.tree)?.get(container);
  if (home === undefined || home === container) return readAtHome(cell, owner);
  const visitor = visitingHolder(holder, home);
  // The object's own defaults hold there too, but one that is made there must not come back.
  if (holder.defaults)
    visitor.defaults = new Map([...holder.defaults, ...(visitor.defaults ?? [])]);
  return readAtHome(cellOf(visitor, member), owner);
}

function readAtHome(cell: Cell, owner: object | undefined): unknown {
  const { member } = cell;
  const home = cell.holder.origin.container;
  const version = versionOf(home);
  if (cell.version !== version) {
    const key = keyOfMember(member, owner);
    const sources = sourcesOf(home, find(home, key));
    if (member.isFactory || (!home.scope && sources.some(isScoped))) {
      return readFromCurrentScope(cell, owner, key);
    }
    const isFresh = !isUpToDate(cell, sources);
    if (isFresh) fill(cell, owner, key);
    cell.status = 'resolved';
    cell.sources = sources;
    cell.version = version;
    cell.home = member.isStatic ? undefined : home;
    if (isFresh) return cell.value;
  }

  const { instance } = cell;
  if (instance) {
    checkScopeIsReadable(instance.container, instance.registration.key);
    const caller = currentFrame();
    if (caller) recordUse(caller, instance);
  }
  return cell.value;
}

function keyOfMember(member: InjectedMember, owner: object | undefined): AnyKey {
  const key = keyOf(member.key);
  if (isKey(key)) return key;
  throw invalidKey(key, `The key of ${memberLabel(member, owner)}`);
}

function isScoped({ lifetime }: Registration): boolean {
  return lifetime === 'scoped';
}

/** Whether the registrations behind the key are the same, and what they gave is still to be had. */
function isUpToDate(cell: Cell, now: readonly Registration[]): boolean {
  const { status, instance } = cell;
  return (
    status === 'resolved' && sameItems(cell.sources!, now) && (!instance || isStillGiven(instance))
  );
}

function isStillGiven(instance: Instance): boolean {
  const { registration, container } = instance;
  if (instance.status === 'withdrawn' || isDisposed(registration.owner)) return false;
  if (registration.isCached) {
    return !isDisposed(container) && findCached(container, registration) === instance;
  }
  // An alias or a list is no more than what stands behind it.
  if (registration.disposalRule === 'passed on') return usedBy(instance).every(isStillGiven);
  return !container.tree.isOutdated?.(instance);
}

/** Resolves the key in the object's home, into the cell. */
function fill(cell: Cell, owner: object | undefined, key: AnyKey): void {
  const home = cell.holder.origin.container;
  if (isAbsent(cell, home, key)) return clearCell(cell, 'empty', defaultOf(cell));
  const frame = frameForKeeping(cell, owner, currentFrame());
  // What a singleton's member keeps lives as long as the singleton, whichever request reads it first.
  cell.value =
    frame.isOwned && home.scope === undefined
      ? runOutsideRequest(home, () => resolveKey(home, key, frame))
      : resolveKey(home, key, frame);
  cell.instance = frame.read!.result;
}

/** For `@Factory`, and for a scoped key of an object that outlives scopes: nothing is kept. */
function readFromCurrentScope(cell: Cell, owner: object | undefined, key: AnyKey): unknown {
  const asker = currentScopeUnder(cell.holder.origin.container);
  clearCell(cell, 'empty');
  if (isAbsent(cell, asker, key)) return defaultOf(cell);
  const frame = frameFor(cell, owner, asker, currentFrame());
  if (cell.member.isFactory) return create(asker, key, frame);
  frame.graph = { instances: undefined };
  return resolveKey(asker, key, frame);
}

/** The current container if it is a request's and lies under `home`, and otherwise `home`. */
function currentScopeUnder(home: ContainerState): ContainerState {
  const current = currentContainer();
  if (current === undefined) return home;
  // Inside a cache, a framework may stand in for the request with a plain child.
  const request = current.scope ?? (current === runtime().scopeSource?.current() && current);
  return request && isWithin(request, home) ? current : home;
}

function isAbsent({ member }: Cell, asker: ContainerState, key: AnyKey): boolean {
  return member.isOptional && !findOptional(asker, key);
}

function defaultOf({ member, holder }: Cell): unknown {
  const { makeDefault } = member;
  if (!makeDefault) return undefined;
  holder.defaults ??= new Map();
  return getOrCreate(holder.defaults, member, (): Box => [makeDefault()])[0];
}

/** What a member keeps belongs to its object, whoever reads it first. */
function frameForKeeping(cell: Cell, owner: object | undefined, caller: Frame | undefined): Frame {
  const { container, isOwned, graph } = cell.holder.origin;
  const frame = frameFor(cell, owner, container, caller);
  frame.isOwned = isOwned || container.scope !== undefined;
  frame.isTracked = true;
  frame.graph = graph ?? { instances: undefined };
  return frame;
}

function frameFor(
  { member, holder: { origin } }: Cell,
  owner: object | undefined,
  asker: ContainerState,
  caller: Frame | undefined,
): Frame {
  const frame = childFrame(asker, undefined, caller);
  frame.read = { member, owner, origin, result: undefined };
  frame.instance = origin.instance;
  if (origin.instance !== undefined) frame.isTracked = true;
  // The path of an error leads through the object. In its own constructor, the caller's path does
  // already.
  if (caller === undefined && origin.trail !== undefined) {
    frame.trail = origin.trail;
  } else if (caller === undefined || caller.origin !== origin) {
    const key = origin.trail?.key ?? (owner && classOf(member, owner));
    frame.trail = key && { key, outer: trailOf(caller) };
  }
  return frame;
}
