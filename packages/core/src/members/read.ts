import { currentContainer, currentFrame } from '../context/current.js';
import { findCached, homeOf, valueOf } from '../instances/cache.js';
import { addEdge, recordUse, usedBy } from '../instances/edges.js';
import { invalidKey, isKey, keyOf } from '../keys/key.js';
import { isDisposed, isWithin, versionOf } from '../model/containers.js';
import { childFrame, trailOf } from '../model/frames.js';
import { classOf, memberLabel } from '../model/member.js';
import type { ContainerState, Frame, Instance, Origin, Registration } from '../model/records.js';
import { featureState, runtime } from '../model/runtime.js';
import { isPlainScope, resolveInScope } from '../optimize/scoped-classes.js';
import { warmIfPossible } from '../optimize/warm-members.js';
import { currentOrShared } from '../providers/roots.js';
import { find } from '../registry/lookup.js';
import { findIfPresent, sourcesOf } from '../registry/sources.js';
import { checkScopeIsReadable } from '../resolve/checks.js';
import { create } from '../resolve/create.js';
import { findRequired, resolve } from '../resolve/resolve.js';
import { sameItems } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import { type Cell, cellOf, type Holder, visitingHolder } from './holder.js';
import type { InjectedMember } from './member.js';

/** Reads a member by the plain path, which is the one that defines what a member does. */
export function readMember(member: InjectedMember, holder: Holder, owner?: object): unknown {
  const cell = cellOf(holder, member);
  if (cell.status === 'assigned') return cell.value;
  if (member.isStatic || runtime().memberRedirects > 0) return readRedirected(cell, holder, owner);
  return readAtHome(cell, holder, owner);
}

/**
 * In `withOverrides`: for the tree of the fork, the containers that were forked and their copies.
 */
export function standIns(): WeakMap<object, Map<ContainerState, ContainerState>> {
  return featureState('standIns');
}

function readRedirected(cell: Cell, holder: Holder, owner: object | undefined): unknown {
  const { member } = cell;
  const { container, instance } = holder.origin;
  // An object that is being disposed ahead of its container finishes with what it had.
  if (instance?.formerValueOf && !member.isFactory) {
    if (cell.status === 'resolved') return cell.value;
    const former = instance.formerValueOf(keyOfMember(member, owner));
    if (former) return former[0];
  }
  const current = currentOrShared();
  const home = member.isStatic ? current.root : standIns().get(current.tree)?.get(container);
  if (home === undefined || home === container) return readAtHome(cell, holder, owner);
  const visitor = visitingHolder(holder, home);
  const visiting = cellOf(visitor, member);
  visiting.defaultValue ??= cell.defaultValue;
  return readAtHome(visiting, visitor, owner);
}

function readAtHome(cell: Cell, holder: Holder, owner: object | undefined): unknown {
  const { member } = cell;
  const home = holder.origin.container;
  const version = versionOf(home);
  if (cell.version !== version) {
    const key = keyOfMember(member, owner);
    const registration = find(home, key);
    const sources = sourcesOf(home, registration);
    if (member.isFactory || (home.scope === undefined && sources.some(isScoped))) {
      return readFromCurrentScope(cell, holder.origin, owner, key);
    }
    if (!isUpToDate(cell, sources)) {
      fill(cell, holder.origin, owner, key, registration);
      cell.sources = sources;
      cell.status = 'resolved';
      cell.version = version;
      if (member.canWarm) warmIfPossible(member, sources, holder.isRecorded ? cell : undefined);
      return cell.value;
    }
    cell.version = version;
  }

  const { instance } = cell;
  if (instance === undefined) return cell.value;
  if (runtime().scopeSource !== undefined) {
    checkScopeIsReadable(instance.container, instance.registration.key);
  }
  const caller = currentFrame();
  if (caller !== undefined) recordUse(caller, instance);
  if (member.canWarm) warmIfPossible(member, cell.sources!, holder.isRecorded ? cell : undefined);
  return cell.value;
}

function keyOfMember(member: InjectedMember, owner: object | undefined): AnyKey {
  const key = keyOf(member.key);
  if (!isKey(key)) throw invalidKey(key, `The key of ${memberLabel(member, owner)}`);
  return key;
}

function isScoped({ lifetime }: Registration): boolean {
  return lifetime === 'scoped';
}

/** Whether the registrations behind the key are the same, and what they gave is still to be had. */
function isUpToDate({ status, sources, instance }: Cell, now: readonly Registration[]): boolean {
  return status === 'resolved' && sameItems(sources!, now) && (!instance || isStillGiven(instance));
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

/** Resolves the key in the object's home, and keeps the result in the cell. */
function fill(
  cell: Cell,
  origin: Origin,
  owner: object | undefined,
  key: AnyKey,
  found: Registration | undefined,
): void {
  const { member } = cell;
  const home = origin.container;
  const registration = member.isOptional ? findIfPresent(home, key) : found;
  if (registration === undefined && member.isOptional) {
    cell.value = defaultOf(cell);
    cell.instance = undefined;
    return;
  }
  const caller = currentFrame();
  const ready =
    registration && caller === undefined ? readyInstance(home, registration) : undefined;
  if (ready !== undefined) {
    if (origin.instance !== undefined) addEdge(origin.instance, ready);
    cell.value = valueOf(ready);
    cell.instance = ready;
    return;
  }

  // What a member keeps belongs to its object, whoever reads it first.
  const frame = frameFor(member, origin, owner, home, caller);
  frame.isOwned = origin.isOwned || home.scope !== undefined;
  frame.isTracked = true;
  frame.graph = origin.graph ?? { instances: undefined };
  const resolveAtHome = isPlainScope(home) ? resolveInScope : resolve;
  cell.value = resolveAtHome(home, registration ?? findRequired(home, key, frame), frame);
  cell.instance = frame.read!.result;
}

/**
 * The built instance that `resolve` would give, where nothing could make it refuse. That needs no
 * frame.
 */
function readyInstance(asker: ContainerState, registration: Registration): Instance | undefined {
  let { instance } = registration;
  if (registration.readyValue === undefined) {
    const home = registration.isCached ? homeOf(asker, registration) : undefined;
    if (home === undefined || isDisposed(home) || runtime().scopeSource) return undefined;
    instance = findCached(home, registration);
    if (instance === undefined || instance.builtAt === 0) return undefined;
  }
  registration.resolves++;
  return instance;
}

/** For `@Factory`, and for a scoped key of an object that outlives scopes: nothing is kept. */
function readFromCurrentScope(
  cell: Cell,
  origin: Origin,
  owner: object | undefined,
  key: AnyKey,
): unknown {
  const { member } = cell;
  const home = origin.container;
  const current = currentContainer();
  const asker = current?.scope !== undefined && isWithin(current.scope, home) ? current : home;
  cell.status = 'empty';
  cell.value = cell.instance = cell.sources = undefined;
  const registration = member.isOptional ? findIfPresent(asker, key) : find(asker, key);
  if (registration === undefined && member.isOptional) return defaultOf(cell);

  const caller = currentFrame();
  if (member.isFactory) return create(asker, key, frameFor(member, origin, owner, asker, caller));
  const ready =
    registration && caller === undefined ? readyInstance(asker, registration) : undefined;
  if (ready !== undefined) return valueOf(ready);
  const frame = frameFor(member, origin, owner, asker, caller);
  frame.graph = { instances: undefined };
  return resolve(asker, registration ?? findRequired(asker, key, frame), frame);
}

function defaultOf(cell: Cell): unknown {
  const { makeDefault } = cell.member;
  return makeDefault && (cell.defaultValue ??= [makeDefault()])[0];
}

function frameFor(
  member: InjectedMember,
  origin: Origin,
  owner: object | undefined,
  asker: ContainerState,
  caller: Frame | undefined,
): Frame {
  const frame = childFrame(asker, undefined, caller);
  frame.read = { member, owner, result: undefined };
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
