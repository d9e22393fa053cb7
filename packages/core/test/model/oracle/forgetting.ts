// The two calls that take away instances and all that rests on them: `disposeInstances`, and the
// end of an `override`. Each is worked out twice, by the sure edges and by the possible ones.
import { reachable } from '../reachable.js';
import { actuallyUsedBy, dependentsOf, touchedBy } from './dependencies.js';
import { follow, registrationsIn } from './lookup.js';
import { type Layer, type Registration, type Thing, thingsIn, type World } from './world.js';

/** The things that go, or `undefined` if the manual leaves that open. */
export type Going = Thing[] | undefined;

function ifSettled(world: World, sure: Set<Thing>, possible: Set<Thing>, among: Thing[]): Going {
  const inCells = new Set(
    world.things.flatMap(({ cells }) => cells.flatMap(({ value }) => thingsIn(value))),
  );
  const canBeSeen = (thing: Thing) =>
    (thing.isDisposable && thing.keeper !== undefined) ||
    (!thing.isForgotten &&
      (thing.isCached || thing.recipe.lifetime === 'graph' || inCells.has(thing)));
  const isOpen = among.some((thing) => possible.has(thing) && !sure.has(thing) && canBeSeen(thing));
  return isOpen ? undefined : among.filter((thing) => sure.has(thing));
}

/** The instances of these keys in `layer` and below, replaced ones too, and their dependents. */
export function goingWithKeys(world: World, asked: Layer, named: number[]): Going {
  const layer = asked.isFork ? asked.root : asked;
  // An alias has no instances, so to name one is to name what it stands for.
  const keys = named.flatMap((key) => [key, follow(asked, key)?.recipe.key ?? key]);
  const things = [...reachable(world.things, touchedBy)].filter(({ home }) => home.isWithin(layer));
  const instances = things.filter(({ recipe }) => keys.includes(recipe.key));
  const kept = instances.filter((thing) => thing.keeper ?? !thing.inside);
  const passers = things.filter(({ passed }) => keys.some((key) => passed.has(key)));
  const stored = new Set(world.layers.flatMap(registrationsIn).map(({ value }) => value));
  return ifSettled(
    world,
    dependentsOf(kept, things, actuallyUsedBy),
    dependentsOf([...instances, ...passers], things, touchedBy),
    things.filter((thing) => thing.serial >= 0 && !thing.home.isDisposed && !stored.has(thing)),
  );
}

/** Gives the transients that were built for them. Those may go too, or wait for their container. */
export function forget({ things }: World, going: Thing[]) {
  const partsOf = (thing: Thing) =>
    touchedBy(thing).filter((used) => !used.isCached && isBuilt(used));
  const parts = reachable(going, partsOf);
  for (const thing of going) {
    thing.isForgotten = true;
    parts.delete(thing);
  }
  const graphs = [...parts].flatMap(({ recipe, inside }) =>
    recipe.lifetime === 'graph' ? inside!.graph : [],
  );
  for (const thing of things.filter(({ inside }) => inside)) {
    const keepsPart = thing.cells.some(({ value }) => thingsIn(value).some((it) => parts.has(it)));
    thing.isRetired ||= keepsPart || graphs.includes(thing.inside!.graph);
  }
  return parts;
}

export function disposeEarly(world: World, going: Thing[]) {
  const parts = forget(world, going);
  const staying = world.things.filter(({ isCached, isForgotten }) => isCached && !isForgotten);
  const inUse = reachable(staying, (thing) => [...thing.needs].filter(({ isCached }) => !isCached));
  for (const part of parts) {
    if (part.keeper && part.disposedEarly === 'no' && !inUse.has(part))
      part.disposedEarly = 'maybe';
  }
  for (const thing of going) if (thing.keeper) thing.disposedEarly = 'yes';
}

const isBuilt = ({ recipe: { form } }: Thing) => form !== 'value' && form !== 'override';

/** What was built from an override's value while it lasted. */
export function goingWithOverride(world: World, { value, owner }: Registration): Going {
  const { things } = world;
  const meanwhile = things.slice(value!.serial + 1).filter(isBuilt);
  if (owner.isDisposed) return [];
  // Once the key gives something else, a member that read the value may have let go of it.
  const stands = owner.find(value!.recipe.key)?.value === value;
  const sure = dependentsOf([value!], things, stands ? actuallyUsedBy : ({ needs }) => [...needs]);
  const possible = dependentsOf([value!], things, touchedBy);
  // A list that a member keeps may be put together anew if one of its items has read the value.
  for (const { given } of things.flatMap(({ cells }) => cells)) {
    if (!given.some((item) => possible.has(item))) continue;
    for (const item of given) if (!item.isCached) possible.add(item);
  }
  return ifSettled(world, sure, possible, meanwhile);
}
