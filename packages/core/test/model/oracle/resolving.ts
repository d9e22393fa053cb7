// A resolve as the manual tells it: find the registration, share or build by its lifetime.
import { reachable } from '../reachable.js';
import { isList, type Need } from '../script.js';
import { actuallyUsedBy } from './dependencies.js';
import {
  follow,
  isAbsent,
  isAlias,
  isCached,
  isScoped,
  isSingleton,
  partsOf,
  placeOf,
  sourcesOf,
} from './lookup.js';
import {
  type Context,
  Fault,
  type Layer,
  Maker,
  outermost,
  type Registration,
  Thing,
  thingsIn,
  type Value,
  type World,
} from './world.js';

export function obtain(world: World, key: number, from: Context): Value {
  return provide(world, required(key, from), from);
}

export function obtainNeed(world: World, { key, optional }: Need, from: Context) {
  return optional && isAbsent(from.layer, key) ? undefined : obtain(world, key, from);
}

function required(key: number, from: Context) {
  const registration = from.layer.find(key);
  if (!registration) throw new Fault('NOT_REGISTERED', [...from.path, key]);
  return registration;
}

function provide(world: World, registration: Registration, from: Context): Value {
  const { key, form, lifetime, target } = registration.recipe;
  const path = [...from.path, key];
  const layer = placeOf(registration, from.layer);
  if (!layer) throw new Fault(from.isCaptor ? 'CAPTIVE' : 'NO_SCOPE', path);
  if (registration.owner.isDisposed || (isCached(registration) && layer.isDisposed)) {
    throw new Fault('DISPOSED', path);
  }
  if (form === 'declared') throw new Fault('NOT_REGISTERED', path);
  if (registration.value) return share(registration.value, from);

  if (isAlias(registration) || registration.list || form === 'maker') from.reader?.passed.add(key);
  if (isAlias(registration)) return obtain(world, target, enter(registration, layer, from));
  if (registration.list) return listOf(world, registration, from);
  if (form === 'maker') return new Maker(registration, layer, from.reader);

  const graph = layer === from.layer && !isSingleton(lifetime) ? from.graph : new Map();
  const cache = isCached(registration) ? layer.instances : lifetime === 'graph' ? graph : undefined;
  const known = cache?.get(registration);
  if (known && !known.isForgotten) return share(known, from);

  const inside = { ...enter(registration, layer, from), graph };
  if (isSingleton(lifetime)) inside.isCaptor = true;
  if (isCached(registration)) inside.keeper = { layer, isBuilt: false };
  const [thing, value] = build(world, registration, inside, provide);
  if (isCached(registration)) thing.isCached = inside.keeper!.isBuilt = true;
  cache?.set(registration, thing);
  return value;
}

function share(thing: Thing, { reader, keeper, given }: Context) {
  given?.push(thing);
  reader?.touched.add(thing);
  if (keeper && !thing.keeper) {
    for (const each of reachable([thing], actuallyUsedBy)) each.mayBeAdopted = !each.keeper;
  }
  return thing;
}

function listOf(world: World, list: Registration, from: Context): Value[] {
  const inside = enter(list, from.layer, from);
  return partsOf(list).flatMap((part) => {
    const value = provide(world, part, inside);
    return part === list.list!.item ? [value] : (value as Value[]);
  });
}

/** `create` and `@Factory`: runs the factory again, whatever its lifetime. */
export function create(world: World, key: number, from: Context): Value {
  const registration = required(key, from);
  if (registration.value) throw new Fault('NO_FACTORY', [...from.path, key]);
  if (!isAlias(registration)) return rebuild(world, registration, from);
  if (sourcesOf(from.layer, key).some(({ owner }) => owner.isDisposed)) {
    throw new Fault('DISPOSED', [...from.path, key]);
  }
  from.reader?.passed.add(key);
  return create(world, registration.recipe.target, enter(registration, from.layer, from));
}

function rebuild(world: World, registration: Registration, from: Context): Value {
  const { key, form, lifetime } = registration.recipe;
  const hasFactory = !['value', 'override', 'declared', 'maker', 'alias'].includes(form);
  if (!hasFactory || registration.list) return provide(world, registration, from);
  if (registration.owner.isDisposed) throw new Fault('DISPOSED', [...from.path, key]);
  const running = from.running.filter((run) => !isAlias(run.registration));
  const inside = enter(registration, from.layer, { ...from, running });
  return build(world, registration, { ...inside, isCaptor: isSingleton(lifetime) }, rebuild)[1];
}

export function callMaker(world: World, { registration, layer, holder }: Maker) {
  if (registration.owner.isDisposed) throw new Fault('DISPOSED', [registration.recipe.key]);
  const inside = enter(registration, layer, outermost(layer, holder));
  const [thing] = build(world, registration, inside, provide);
  if (holder?.home === layer) holder.reads.add(thing);
  return thing;
}

/** Runs a factory or a constructor. Gives the object that it made, and the value of its key. */
function build(
  world: World,
  registration: Registration,
  context: Context,
  provideInner: typeof provide,
): [Thing, Value] {
  const { id, recipe } = registration;
  const { layer, path } = context;
  const thing = new Thing(id, recipe, layer);
  context.reader?.touched.add(thing);
  context.given?.push(thing);
  const inside = (thing.inside = { ...context, reader: thing, given: undefined });
  const given = [
    ...partsOf(registration).map((inner) => provideInner(world, inner, inside)),
    ...recipe.needs.map((need) => obtainNeed(world, need, inside)),
    ...recipe.members.flatMap(({ key, isEager }, member) => {
      // A cached instance's member would keep what is built for it.
      const isCaptor = inside.isCaptor || (!!inside.keeper && !isScoped(follow(layer, key)));
      return isEager ? [obtainMember(world, thing, member, { ...inside, isCaptor })] : [];
    }),
  ];
  if (recipe.fragile && world.outage) throw userError(layer, path);

  world.record(thing, layer, given);
  for (const need of thingsIn(given)) thing.needs.add(need);
  thing.isDisposable = !['none', 'borrowed'].includes(recipe.disposer);
  thing.keeper = inside.keeper ?? (layer.scope && { layer, isBuilt: true });
  if (thing.isDisposable && thing.keeper?.layer.isDisposed) throw new Fault('DISPOSED', path);
  world.finished.push(thing);
  const isListDecorator = recipe.form === 'decorator' && isList(recipe.key);
  return [thing, isListDecorator ? [...(given[0] as Value[]), thing] : thing];
}

/** An `@Injected` member keeps what no container does, until its registrations change. */
export function obtainMember(world: World, thing: Thing, member: number, from: Context): Value {
  const { key, kind } = thing.recipe.members[member]!;
  const home = from.layer;
  thing.triedMembers.add(member);
  const sources = sourcesOf(home, key);
  const cell = thing.cells.find((each) => each.member === member && each.home === home);
  const isCurrent =
    cell?.sources.length === sources.length &&
    cell.sources.every((source, at) => source === sources[at]) &&
    !cell.given.some(({ isForgotten }) => isForgotten);
  if (isCurrent) return cell.value;

  const isFromRequest = home.scope !== undefined && !thing.home.scope;
  const given: Thing[] = [];
  const isMissing = kind !== 'required' && isAbsent(home, key);
  const value = isMissing
    ? absentValue(world, thing, member, home.root)
    : obtain(world, key, { ...from, given });
  thing.cells = thing.cells.filter((each) => each !== cell);
  if (!isMissing && !isFromRequest && !isCached(follow(home, key)!)) {
    thing.cells.push({ member, home, sources, given, value });
  }
  return value;
}

/** An object keeps its default, but one that it first needs inside `withOverrides` stays there. */
function absentValue(world: World, { recipe, defaults, home }: Thing, member: number, root: Layer) {
  if (recipe.members[member]!.kind !== 'default') return undefined;
  if (!defaults.has(root)) defaults.set(root, []);
  return (defaults.get(root)![member] ??=
    defaults.get(home.root)?.[member] ?? `default ${world.defaultsMade++}`);
}

/** What the caller sees when user code throws. */
export function userError(layer: Layer, path: number[]) {
  return layer.root.wrapErrors ? new Fault('FACTORY_FAILED', path) : new Fault('UNWRAPPED');
}

/** The context inside a registration's factory, unless that is already running there. */
function enter(registration: Registration, layer: Layer, from: Context): Context {
  const path = [...from.path, registration.recipe.key];
  if (from.running.some((run) => run.registration === registration && run.layer === layer)) {
    throw new Fault('CYCLE', path);
  }
  return { ...from, layer, path, running: [...from.running, { registration, layer }] };
}
