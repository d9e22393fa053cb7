// What an object reads after it is built: through a member, or through the resolver that it kept.
import { withHooks } from './hooks.js';
import { isScoped, sourcesOf } from './lookup.js';
import { create, obtain, obtainMember } from './resolving.js';
import { type Layer, outermost, Thing, thingsIn, type Value, type World } from './world.js';

export function readMember(world: World, thing: Thing, member: number, current?: Layer): Value {
  const { key, kind } = thing.recipe.members[member]!;
  const home = current?.root.standIns.get(thing.home) ?? thing.home;
  // A child of a scope is in that scope too.
  const scope = current?.scope?.isWithin(home) ? current : undefined;
  const isFromRequest = kind === 'factory' || (!home.scope && sourcesOf(home, key).some(isScoped));
  const asker = (isFromRequest && scope) || home;
  const isAtHome = asker === thing.home;
  const alone = outermost(asker, home === thing.home ? thing : undefined);
  const build = isAtHome && !isFromRequest ? thing.inside : undefined;
  const inside = build ? { ...build, running: [], path: [] } : alone;

  const { cells } = thing;
  try {
    const value = withHooks(world, () =>
      kind === 'factory' ? create(world, key, alone) : obtainMember(world, thing, member, inside),
    );
    if (isAtHome) for (const read of thingsIn(value)) thing.reads.add(read);
    return value;
  } catch (error) {
    // A hook has failed, and a read that fails keeps nothing.
    thing.cells = cells;
    throw error;
  }
}

export function askKeptResolver(world: World, thing: Thing, key: number) {
  const value = withHooks(world, () => obtain(world, key, outermost(thing.home, thing)));
  for (const read of thingsIn(value)) thing.reads.add(read);
  return value;
}

/** An object made by a plain `new` has its home above all scopes, so that it keeps no request. */
export function plainNew(world: World, { id, recipe }: Thing, current: Layer) {
  const home = current.lineage.find(({ scope }) => !scope)!;
  return world.record(new Thing(id, recipe, home), current, []);
}
