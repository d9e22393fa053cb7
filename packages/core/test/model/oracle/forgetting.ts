// The two calls that take away instances and all that rests on them: `disposeInstances`, and the
// end of an `override`. Each is worked out twice, by the sure edges and by the possible ones.
import { reachable } from '../reachable.js';
import { actuallyUsedBy, dependentsOf, possiblyUsedBy, touchedBy } from './dependencies.js';
import { follow, isAlias } from './lookup.js';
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
export function goingWithKeys(world: World, layer: Layer, keys: number[]): Going {
  const below = world.layers.filter((each) => each.isWithin(layer));
  const isAliased = (key: number) =>
    below.some((each) => each.find(key) && (isAlias(each.find(key)!) || !follow(each, key)));
  if (keys.some(isAliased)) return undefined;

  const things = [...reachable(world.things, touchedBy)].filter(({ home }) => home.isWithin(layer));
  const instances = things.filter(({ recipe }) => keys.includes(recipe.key));
  const kept = instances.filter((thing) => thing.keeper ?? !thing.inside);
  const passers = things.filter(({ passed }) => keys.some((key) => passed.has(key)));
  const stored = storedValues(world);
  return ifSettled(
    world,
    dependentsOf(kept, things, actuallyUsedBy),
    dependentsOf([...instances, ...passers], things, touchedBy),
    things.filter((thing) => thing.serial >= 0 && !thing.home.isDisposed && !stored.has(thing)),
  );
}

function storedValues({ layers }: World) {
  const tops = layers.flatMap(({ registrations }) => [...registrations.values()]);
  const registrations = reachable(tops, ({ inner }) => (inner ? [inner] : []));
  return new Set([...registrations].map(({ value }) => value));
}

export function disposeEarly(going: Thing[]) {
  const kept = going.filter(({ keeper }) => keeper);
  // The transients that were built for these may go with them, or wait for their container.
  const partsOf = (thing: Thing) =>
    touchedBy(thing).filter((used) => !used.isCached && isBuilt(used));
  for (const part of reachable(kept, partsOf)) {
    if (part.disposedEarly === 'no' && part.keeper) part.disposedEarly = 'maybe';
  }
  for (const thing of kept) thing.disposedEarly = 'yes';
  for (const thing of going) thing.isForgotten = true;
}

const isBuilt = ({ recipe: { form } }: Thing) => form !== 'value' && form !== 'override';

/** What was built from an override's value while it lasted. */
export function goingWithOverride(world: World, { value, owner }: Registration): Going {
  const { things } = world;
  const meanwhile = things.slice(value!.serial + 1).filter(isBuilt);
  if (owner.isDisposed) return [];
  const couldRead = things.filter(({ recipe }) =>
    recipe.members.some(({ key }) => key === value!.recipe.key),
  );
  return ifSettled(
    world,
    dependentsOf([value!], things, actuallyUsedBy),
    dependentsOf([value!, ...couldRead], things, possiblyUsedBy),
    meanwhile,
  );
}
