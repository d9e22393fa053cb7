import { create, obtain, present, required } from '../engine/build.js';
import { ambientFrame, requester } from '../engine/context.js';
import { bindingsBehind } from '../engine/dependencies.js';
import { behindAliases, find, sourcesOf } from '../engine/lookup.js';
import { currentState, sharedState } from '../engine/resolver.js';
import { invalidKey, isKey, keyOf, nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import { type ContainerState, isDisposed, isWithin, revisionOf } from '../model/container-state.js';
import { frameUnder, notesOn } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { sameItems } from '../support/values.js';
import type { Cell, Holder, Site } from './holder.js';

/** Reads a member the long way, which is the one that defines what a member does. */
export function readMember(site: Site, holder: Holder, object: object | undefined): unknown {
  const own = cellOf(holder, site);
  if (own !== undefined && own.home === undefined) return own.value;
  const home = site.isStatic ? currentState().root : standInFor(holder.home);
  const cache = home === holder.home ? holder : visitor(holder, home);
  const cell = cache === holder ? own : cellOf(cache, site);
  const revision = revisionOf(home);
  if (
    cell?.revision === revision &&
    cell.home === home &&
    runtime().active === undefined &&
    !runtime().scopeSource
  ) {
    return cell.value;
  }

  const key = keyOf(site.key);
  if (!isKey(key)) throw invalidKey(key, `The key of ${labelOf(site, object)}`);
  const meant = holder.origin?.notes?.rolledBack?.get(key);
  if (meant && !site.isFactory)
    return cell?.sources[0] === meant ? cell.value : obtain(home, meant, undefined);
  const binding = find(home, key);
  const isScoped = binding !== undefined && behindAliases(home, binding).lifetime === 'scoped';
  if (site.isFactory || (isScoped && home.scope === undefined)) {
    const current = ambientFrame()?.container;
    const asker = current?.scope !== undefined && isWithin(current.scope, home) ? current : home;
    return resolveFor(site, cache, object, asker, key);
  }

  const sources = sourcesOf(home, key);
  const isCurrent = cell?.home === home && sameItems(cell.sources, sources);
  if (
    isCurrent &&
    isUnshared(home, binding) &&
    !cell.uses?.some(({ notes }) => notes?.isWithdrawn)
  ) {
    cell.revision = revision;
    return cell.value;
  }
  const value = resolveFor(site, cache, object, home, key);
  const isProvisional = home.tree.journals.length > 0 && isUnshared(home, binding);
  const uses = isProvisional ? bindingsBehind(home, binding!) : undefined;
  setCell(cache, { site, home, sources, uses, value, revision });
  warm(site, home, sources);
  return value;
}

/** Whether the member's cell is the only place where the value is kept. */
function isUnshared(home: ContainerState, binding: Binding | undefined): boolean {
  return !!binding && !behindAliases(home, binding).isCached && !isDisposed(binding.owner);
}

function cellOf({ cells }: Holder, site: Site): Cell | undefined {
  for (let index = 0; index < cells.length; index++) {
    if (cells[index]!.site === site) return cells[index];
  }
  return undefined;
}

export function setCell(holder: Holder, cell: Cell): void {
  const { cells } = holder;
  const index = cells.findIndex(({ site }) => site === cell.site);
  // A literal has room for one, where a first push would make room for seventeen.
  if (cells.length === 0) holder.cells = [cell];
  else cells[index < 0 ? cells.length : index] = cell;
}

/** Inside `withOverrides`, the fork takes the place of the container that was forked. */
function standInFor(home: ContainerState): ContainerState {
  return (runtime().overrides > 0 && ambientFrame()?.container.tree.standIns?.get(home)) || home;
}

/** What an object reads away from its home is kept there, and goes when that container does. */
function visitor(holder: Holder, home: ContainerState): Holder {
  const visitors = (home.tree.visitors ??= new WeakMap()) as WeakMap<Holder, Holder>;
  if (!visitors.has(holder)) visitors.set(holder, { home, origin: undefined, cells: [] });
  return visitors.get(holder)!;
}

function resolveFor(
  site: Site,
  { origin }: Holder,
  object: object | undefined,
  asker: ContainerState,
  key: AnyKey,
): unknown {
  const caller = requester();
  const binding = site.optional ? present(asker, key) : find(asker, key);
  if (binding === undefined && site.optional) return undefined;
  if (
    binding?.kind === 'value' &&
    caller === undefined &&
    asker !== origin?.container &&
    !site.isFactory
  ) {
    // The current user and the like: nothing to build and nothing to record.
    if (binding.instance !== undefined && !isDisposed(binding.owner))
      return obtain(asker, binding, undefined);
  }

  const frame = frameUnder(asker, undefined, caller ?? origin);
  // What a member keeps belongs to its object, whoever reads first. What @Factory makes does not.
  const owner = site.isFactory ? caller : asker === origin?.container ? origin : undefined;
  const isLocal = owner?.container === asker;
  frame.kept = asker.scope !== undefined || (isLocal && owner.kept);
  frame.graph = isLocal ? owner.graph : undefined;
  frame.reader = (site.isFactory && caller?.reader) || origin?.reader || caller?.reader;
  const notes = notesOn(frame);
  notes.member = labelOf(site, object);
  if (frame.parent !== origin || !origin)
    notes.trail = origin ? [nameOf(origin.binding.key)] : object && [nameOf(classOf(site, object))];
  try {
    return site.isFactory
      ? create(asker, key, frame)
      : obtain(asker, binding ?? required(asker, key, frame), frame);
  } finally {
    // What was built lives as long as the object, and must not keep whoever read it first.
    frame.running = false;
    frame.task = undefined;
    frame.parent = origin;
    if (origin) notes.trail = undefined;
  }
}

function classOf({ isStatic }: Site, object: object): AnyKey {
  return (isStatic ? object : (object.constructor ?? Object)) as AnyKey;
}

export function labelOf(site: Site, object: object | undefined): string {
  if (!object) return site.name;
  const owner = classOf(site, object);
  if (site.label?.[0] !== owner) site.label = [owner, `${nameOf(owner)}.${site.name}`];
  return site.label[1];
}

/** Where every object would read the same built singleton of `shared`, the site itself keeps it. */
function warm(site: Site, home: ContainerState, sources: readonly Binding[]): void {
  const { overrides, warmSites } = runtime();
  if (site.isVaried || site.value !== undefined || overrides > 0 || home.root !== sharedState())
    return;
  const end = sources.findIndex(({ kind }) => kind !== 'alias');
  const value = sources[end]?.value;
  if (value === undefined || sources.some(({ slot }, at) => at <= end && slot < 0)) return;
  site.value = value;
  warmSites.push(site);
}
