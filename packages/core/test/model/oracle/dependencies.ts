// What depends on what. Where the manual leaves an edge open, there is a `sure` and a `possible`
// answer, and a check holds the containers to whatever lies between the two.
import { reachable } from '../reachable.js';
import { follow, isAlias, isCached, partsOf, placeOf } from './lookup.js';
import type { Layer, Registration, Thing } from './world.js';

export type Edges = (thing: Thing) => Thing[];

/** What it was built from, and what it has read since. */
export const actuallyUsedBy: Edges = ({ needs, reads }) => [...needs, ...reads];

/** That, and what a failed read or a read of the current request met on its way. */
export const touchedBy: Edges = (thing) => [...actuallyUsedBy(thing), ...thing.touched];

/** What it has used, and the instances that its unread members would give now. */
export const surelyUsedBy: Edges = (thing) => [...actuallyUsedBy(thing), ...wouldRead(thing, true)];

/** All that it has touched, or that any of its members could lead to. */
export const possiblyUsedBy: Edges = (thing) => [...touchedBy(thing), ...wouldRead(thing, false)];

/** The given things, and all that leads to one of them. */
export function dependentsOf(seeds: Thing[], things: Thing[], edges: Edges) {
  const users = new Map<Thing, Thing[]>();
  for (const user of reachable(things, edges)) {
    for (const used of edges(user)) if (!users.get(used)?.push(user)) users.set(used, [user]);
  }
  return reachable(seeds, (thing) => users.get(thing) ?? []);
}

/**
 * The built instances that members would meet, looking through whatever they would have to build.
 * Without running anything, only a class's `deps`, aliases, lists and decorators are sure.
 */
function wouldRead(thing: Thing, onlySure: boolean) {
  const found: Thing[] = [];
  const seen = new Map<Registration, Layer[]>();

  function visit(registration: Registration | undefined, asker: Layer) {
    const layer = registration && placeOf(registration, asker);
    if (!layer) return;
    const cache = isCached(registration) ? layer.instances : thing.inside?.graph;
    const built = registration.value ?? cache?.get(registration);
    const isShared = built && !built.isForgotten;
    if (isShared && (isCached(registration) || !onlySure)) found.push(built);
    if (!isShared || (!isCached(registration) && !onlySure)) lookInto(registration, layer);
  }

  function lookInto(registration: Registration, layer: Layer) {
    if (seen.get(registration)?.includes(layer)) return;
    seen.set(registration, [...(seen.get(registration) ?? []), layer]);
    const { form, target, needs, members, hook } = registration.recipe;
    if (isAlias(registration)) visit(layer.find(target), layer);
    for (const part of partsOf(registration)) visit(part, layer);
    if (onlySure && form !== 'class') return;
    for (const { key } of needs) visit(layer.find(key), layer);
    if (onlySure) return;
    for (const { key } of hook?.needs ?? []) visit(layer.find(key), layer);
    for (const member of members) visitMember(member, layer);
  }

  function visitMember({ key, kind }: { key: number; kind: string }, layer: Layer) {
    if (kind !== 'factory') return visit(layer.find(key), layer);
    // `@Factory` never gives the cached instance, and only uses what a new one would.
    for (let at = follow(layer, key); at && !onlySure; at = at.inner) lookInto(at, layer);
  }

  // Nothing follows the unread members of what belongs to the caller.
  if (onlySure && !thing.keeper) return found;
  for (const [index, member] of thing.recipe.members.entries()) {
    if (!onlySure || !thing.triedMembers.has(index)) visitMember(member, thing.home);
  }
  return found;
}
