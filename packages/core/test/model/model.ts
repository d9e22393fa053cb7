// What the manual promises, said as plainly as possible: no caches, no plans, one recursive function.
import { reachable } from './reachable.js';
import {
  type Built,
  DEFAULTED,
  nameOf,
  type Outcome,
  pick,
  type Recipe,
  type Step,
} from './script.js';

export class Layer {
  readonly registrations = new Map<number, Registration>();
  readonly instances = new Map<Registration, Thing>();
  readonly scope: Layer | undefined;
  readonly defaults: Registration;
  /** Set on the container that `fork()` gave, which stands for the layers above it too. */
  isFork = false;
  isDisposed = false;

  constructor(
    readonly parent?: Layer,
    isScope = false,
  ) {
    this.scope = isScope ? this : parent?.scope;
    this.defaults = parent?.defaults ?? { id: -1, owner: this, recipe: DEFAULT_RECIPE };
  }

  /** This layer, then those above it. */
  get lineage(): Layer[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  find(key: number) {
    const layer = this.lineage.find(({ registrations }) => registrations.has(key));
    return layer?.registrations.get(key) ?? (key === DEFAULTED ? this.defaults : undefined);
  }
}

interface Registration {
  id: number;
  owner: Layer;
  recipe: Recipe;
  value?: Thing;
}

/** The instances of the `graph` lifetime that one outermost resolve has built. */
type Graph = Map<Registration, Thing>;

/** Who disposes what is built for an object. `isSure` falls when that object fails to build. */
interface Keeper {
  layer: Layer;
  isSure: boolean;
}

export interface Thing {
  serial: number;
  recipe: Recipe;
  home: Layer;
  needs: Thing[];
  /** What its `@Injected` members have given. */
  reads: Thing[];
  /** What it may hold besides: what `@Factory` made. */
  couldRead: Set<Thing>;
  /** The transients that its members keep, with the registrations that led to each. */
  kept: Map<number, { way: Registration[]; thing: Thing }>;
  isDisposable: boolean;
  /** Who disposes it; nobody, if it belongs to the caller. */
  keeper: Keeper | undefined;
  /** The context in which its members are read. */
  inside: Context;
}

interface Context {
  layer: Layer;
  path: number[];
  running: { registration: Registration; layer: Layer }[];
  graph: Graph;
  /** The keeper of the cached instance that this is built for. */
  keeper?: Keeper;
  forSingleton: boolean;
}

const DEFAULT_RECIPE: Recipe = {
  key: DEFAULTED,
  form: 'factory',
  lifetime: 'singleton',
  needs: [],
  members: [],
  target: 0,
  disposer: 'none',
  fragile: false,
};

class Fault extends Error {
  constructor(
    readonly code: string,
    readonly path: number[] = [],
  ) {
    super(code);
  }
}

const outermost = (layer: Layer): Context => ({
  layer,
  path: [],
  running: [],
  graph: new Map(),
  forSingleton: false,
});

export class Model {
  readonly built: Built[] = [];
  readonly things: Thing[] = [];
  readonly containers = [new Layer()];
  private readonly layers = [...this.containers];
  private readonly releases: Registration[] = [];
  private registrations = 0;
  private outage = false;

  play(step: Step): Outcome {
    try {
      const result = this.perform(step);
      return { value: typeof result === 'object' ? result.serial : result };
    } catch (error) {
      if (error instanceof Fault) return { code: error.code, path: error.path.map(nameOf) };
      throw error;
    }
  }

  isInjectedInSingleton(object: number, member: number) {
    const { recipe, home } = this.things[object]!;
    const isCached = [...home.instances.values()].some(({ serial }) => serial === object);
    return isCached && isSingleton(recipe.lifetime) && recipe.members[member]!.kind !== 'factory';
  }

  /** The built instances that a thing's members would give; or, `deep`, also be built from. */
  declaredBy({ recipe, home }: Thing, deep: boolean): Thing[] {
    const visit = (key: number, asker: Layer, above: Registration[]): Thing[] => {
      const registration = follow(asker, key);
      const layer = registration && placeOf(registration, asker);
      if (!layer || above.includes(registration)) return [];
      const built = registration.value ?? layer.instances.get(registration);
      if (built || !deep) return built ? [built] : [];
      const { needs, members } = registration.recipe;
      return [...needs, ...members].flatMap(({ key }) =>
        visit(key, layer, [...above, registration]),
      );
    };
    return recipe.members.flatMap(({ key, kind }) => {
      if (kind !== 'factory') return visit(key, home, []);
      // `@Factory` never gives the cached instance, and only uses what a new one would.
      const made = deep ? follow(home, key)?.recipe : undefined;
      return made
        ? [...made.needs, ...made.members].flatMap(({ key }) => visit(key, home, []))
        : [];
    });
  }

  private perform(step: Step): Thing | boolean | undefined {
    if (step.do === 'outage') return void (this.outage = !this.outage);
    if (step.do === 'unregister') {
      const registration = pick(this.releases, step.registration);
      if (!registration || registration.owner.isDisposed) return;
      const { owner, recipe } = registration;
      if (owner.registrations.get(recipe.key) === registration)
        owner.registrations.delete(recipe.key);
      return;
    }
    const layer = pick(this.containers, step.in ?? 0)!;
    switch (step.do) {
      case 'register':
        return this.register(layer, step.recipe);
      case 'resolve':
      case 'require':
      case 'unified':
        return this.obtain(step.key, outermost(layer), step.do === 'resolve');
      case 'create':
        return this.create(step.key, layer);
      case 'has':
        return layer.find(step.key) !== undefined;
      case 'release':
        return void writerOf(layer, step.key).registrations.delete(step.key);
      case 'child':
      case 'scope':
        return void this.containers.push(this.addLayer(layer, step.do === 'scope'));
      case 'fork':
        return void this.containers.push(this.fork(layer));
      case 'reset':
        return void layer.instances.clear();
      case 'dispose': {
        const top = layer.isFork ? layer.lineage.at(-1)! : layer;
        for (const each of this.layers) each.isDisposed ||= each.lineage.includes(top);
        return;
      }
      case 'read':
        return this.read(
          this.things[step.object]!,
          step.member,
          step.in === null ? undefined : layer,
        );
    }
  }

  private addLayer(parent: Layer | undefined, isScope: boolean) {
    const layer = new Layer(parent, isScope);
    this.layers.push(layer);
    return layer;
  }

  private fork(source: Layer) {
    let copy: Layer | undefined;
    for (const layer of source.lineage.reverse()) {
      copy = this.addLayer(copy, layer.scope === layer);
      for (const [key, registration] of layer.registrations) {
        copy.registrations.set(key, { ...registration, owner: copy });
      }
    }
    copy!.isFork = true;
    return copy!;
  }

  private register(layer: Layer, recipe: Recipe) {
    const owner = writerOf(layer, recipe.key);
    const registration: Registration = { id: this.registrations++, owner, recipe };
    if (recipe.form === 'value') {
      const value = this.record(registration, outermost(owner), []);
      this.built.at(-1)!.home = -1;
      value.isDisposable = recipe.disposer === 'option';
      if (!layer.isDisposed) value.keeper = { layer: owner, isSure: true };
      registration.value = value;
    }
    if (layer.isDisposed) throw new Fault('DISPOSED');

    const previous = owner.registrations.get(recipe.key);
    owner.registrations.set(recipe.key, registration);
    if (recipe.form === 'value') return registration.value;
    if (recipe.form !== 'now') return void this.releases.push(registration);
    try {
      return this.obtain(recipe.key, outermost(owner), false);
    } catch (error) {
      if (previous) owner.registrations.set(recipe.key, previous);
      else owner.registrations.delete(recipe.key);
      throw error;
    }
  }

  private obtain(key: number, from: Context, optional: boolean): Thing | undefined {
    const path = [...from.path, key];
    const registration = from.layer.find(key);
    if (!registration) {
      if (optional) return undefined;
      throw new Fault('NOT_REGISTERED', path);
    }
    if (!from.layer.scope && isScoped(optional ? follow(from.layer, key) : registration)) {
      if (optional) return undefined;
      throw new Fault(from.forSingleton ? 'CAPTIVE' : 'NO_SCOPE', path);
    }
    if (registration.owner.isDisposed) throw new Fault('DISPOSED', path);
    if (registration.value) return registration.value;
    const { form, target, lifetime } = registration.recipe;
    if (form === 'alias') return this.obtain(target, enter(registration, from.layer, from), false);

    const layer = placeOf(registration, from.layer)!;
    const isCached = lifetime !== 'transient' && lifetime !== 'graph';
    if (isCached && layer.isDisposed) throw new Fault('DISPOSED', path);
    const cache = isCached ? layer.instances : lifetime === 'graph' ? from.graph : undefined;
    const known = cache?.get(registration);
    // A cached instance may take on a graph instance that was first built for the caller.
    if (known && from.keeper) {
      for (const each of reachable([known], ({ needs, reads }) => [...needs, ...reads])) {
        each.keeper ??= { layer, isSure: false };
      }
    }
    if (known) return known;

    const inside = enter(registration, layer, from);
    if (isSingleton(lifetime) || layer !== from.layer) inside.graph = new Map();
    if (isSingleton(lifetime)) inside.forSingleton = true;
    if (isCached) inside.keeper = { layer, isSure: false };
    const thing = this.build(registration, inside);
    if (isCached) inside.keeper!.isSure = true;
    cache?.set(registration, thing);
    return thing;
  }

  private create(key: number, layer: Layer, from = outermost(layer)): Thing {
    const path = [...from.path, key];
    const registration = layer.find(key);
    if (!registration) throw new Fault('NOT_REGISTERED', path);
    if (registration.value) throw new Fault('NO_FACTORY', path);
    const { form, target, lifetime } = registration.recipe;
    if (registration.owner.isDisposed) throw new Fault('DISPOSED', path);
    if (form === 'alias') return this.create(target, layer, enter(registration, layer, from));
    const inside = enter(registration, layer, { ...from, running: [] });
    return this.build(registration, { ...inside, forSingleton: isSingleton(lifetime) });
  }

  private build(registration: Registration, inside: Context) {
    const { needs, fragile } = registration.recipe;
    const given = needs.map(({ key, optional }) => this.obtain(key, inside, optional));
    if (fragile && this.outage) throw new Fault('FACTORY_FAILED', inside.path);
    const thing = this.record(registration, inside, given);
    const { layer } = inside;
    thing.keeper = inside.keeper ?? (layer.scope && { layer, isSure: true });
    if (thing.isDisposable && thing.keeper?.layer.isDisposed) {
      throw new Fault('DISPOSED', inside.path);
    }
    return thing;
  }

  private record({ id, recipe }: Registration, inside: Context, given: (Thing | undefined)[]) {
    const thing: Thing = {
      serial: this.things.length,
      recipe,
      home: inside.layer,
      needs: given.filter((need) => need !== undefined),
      reads: [],
      couldRead: new Set(),
      kept: new Map(),
      isDisposable: recipe.disposer !== 'none',
      keeper: undefined,
      inside: { ...inside, running: [], path: [] },
    };
    this.things.push(thing);
    const home = this.containers.indexOf(inside.layer);
    this.built.push({ registration: id, home, needs: given.map((need) => need?.serial) });
    return thing;
  }

  private read(thing: Thing, member: number, current: Layer | undefined) {
    const { key, kind } = thing.recipe.members[member]!;
    const { home } = thing;
    // A child of a scope is in that scope too.
    const scope = current?.scope?.lineage.includes(home) ? current : undefined;
    if (kind === 'factory') {
      const made = this.create(key, scope ?? home);
      thing.couldRead.add(made);
      return made;
    }

    const optional = kind === 'optional';
    const registration = follow(home, key);
    if (!home.scope && isScoped(registration)) {
      return this.obtain(key, outermost(scope ?? home), optional);
    }
    const kept = thing.kept.get(member);
    const way = wayTo(home, key);
    if (kept?.way.every((each, at) => each === way[at])) return kept.thing;
    thing.kept.delete(member);
    const value = this.obtain(key, thing.inside, optional);
    if (!value) return undefined;
    thing.reads.push(value);
    if (registration!.recipe.lifetime === 'transient') {
      thing.kept.set(member, { way, thing: value });
    }
    return value;
  }
}

/** The context inside a registration's factory, unless that is already running there. */
function enter(registration: Registration, layer: Layer, from: Context): Context {
  const path = [...from.path, registration.recipe.key];
  if (from.running.some((run) => run.registration === registration && run.layer === layer)) {
    throw new Fault('CYCLE', path);
  }
  return { ...from, layer, path, running: [...from.running, { registration, layer }] };
}

/** The container that builds a registration when `asker` asks. */
function placeOf({ recipe: { lifetime }, owner }: Registration, asker: Layer) {
  if (isSingleton(lifetime)) return owner;
  if (lifetime !== 'scoped') return asker;
  // A scope cannot see what is registered in a child of its own.
  return asker.scope && (owner.scope === asker.scope ? owner : asker.scope);
}

/** A key's registration, then those that its aliases lead to. */
function wayTo(layer: Layer, key: number) {
  const way: Registration[] = [];
  for (let at = layer.find(key); at && !way.includes(at); at = layer.find(at.recipe.target)) {
    way.push(at);
    if (at.recipe.form !== 'alias') break;
  }
  return way;
}

const follow = (layer: Layer, key: number) => wayTo(layer, key).at(-1);

const isSingleton = (lifetime: string) => lifetime === 'singleton' || lifetime === 'weak';

const isScoped = (registration: Registration | undefined) =>
  registration?.recipe.lifetime === 'scoped';

/** A fork changes a key in the layer where it stands. */
const writerOf = (layer: Layer, key: number) => (layer.isFork && layer.find(key)?.owner) || layer;
