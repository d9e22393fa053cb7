// Everything that the oracle knows. It keeps all that was ever made, and takes no short cut.
import type { Event, Recipe, Shown } from '../script.js';

export interface Registration {
  /** Counts the script's registrations. It survives copying, so release functions go by it. */
  id: number;
  owner: Layer;
  recipe: Recipe;
  /** Of a stored value. */
  value?: Thing;
  /** What a decorator wraps, what a list adds to, or what an override hides. */
  inner?: Registration;
  /** Makes this a list: what `inner` or the parent gives, and then this item if there is one. */
  list?: { item?: Registration };
}

/** A container. */
export class Layer {
  readonly registrations = new Map<number, Registration>();
  readonly instances = new Map<Registration, Thing>();
  /** This layer, then those above it. */
  readonly lineage: Layer[];
  readonly root: Layer;
  readonly scope: Layer | undefined;
  /** Of a root: what the tokens that need no registration give. */
  readonly defaults = new Map<number, Registration>();
  /** Of a root: the keys that a scope has changed for everybody. Each is warned of once. */
  readonly warnedKeys = new Set<number>();
  /** Of a root. */
  wrapErrors = true;
  /** Of the root of a `withOverrides` fork: the layer that takes the place of each original. */
  readonly standIns = new Map<Layer, Layer>();
  /** Set on the container that `fork()` gave, which stands for the layers above it too. */
  isFork = false;
  isDisposed = false;

  constructor(
    readonly parent?: Layer,
    isScope = false,
  ) {
    this.lineage = [this, ...(parent?.lineage ?? [])];
    this.root = parent?.root ?? this;
    this.scope = isScope ? this : parent?.scope;
  }

  find(key: number): Registration | undefined {
    return this.registrations.get(key) ?? this.parent?.find(key) ?? this.defaults.get(key);
  }

  isWithin(other: Layer) {
    return this.lineage.includes(other);
  }
}

/** Who disposes an instance, and what is built for it. `isBuilt` stays false if its build fails. */
export interface Keeper {
  layer: Layer;
  isBuilt: boolean;
}

/** Where a resolve stands. */
export interface Context {
  layer: Layer;
  path: number[];
  running: { registration: Registration; layer: Layer }[];
  /** The instances of the `graph` lifetime that this resolve shares. */
  graph: Map<Registration, Thing>;
  /** The keeper of the cached instance that this is built for. */
  keeper?: Keeper;
  /** The object for which this resolves. */
  reader?: Thing;
  /** Gathers the instances that a member is given, through any aliases and lists. */
  given?: Thing[];
  /** What is built here outlives a request, so a scoped key is `CAPTIVE`. */
  isCaptor: boolean;
}

export function outermost(layer: Layer, reader?: Thing): Context {
  return { layer, path: [], running: [], graph: new Map(), reader, isCaptor: false };
}

/** What a member keeps, with the registrations that led to it. */
export interface Cell {
  member: number;
  home: Layer;
  sources: Registration[];
  given: Thing[];
  value: Value;
}

/** An object that user code has made. */
export class Thing {
  /** In the order in which constructors finish. It stays -1 if the build fails. */
  serial = -1;
  /** What it was built from. */
  readonly needs = new Set<Thing>();
  /** What it has read since: by members, its hook, its resolver and its makers. */
  readonly reads = new Set<Thing>();
  /** All that was resolved for it, also in a read that failed or that went into a request. */
  readonly touched = new Set<Thing>();
  /** The keys of the aliases, lists and makers that it has been through. */
  readonly passed = new Set<number>();
  /** The indexes of the members that it has tried to read. */
  readonly triedMembers = new Set<number>();
  /** The defaults that its members have made, by the root that they read from. */
  readonly defaults = new Map<Layer, string[]>();
  cells: Cell[] = [];
  /** The context of its build, in which its members are read. A plain `new` has none. */
  inside?: Context;
  isCached = false;
  isDisposable = false;
  /** Who disposes it; nobody, if it belongs to the caller. */
  keeper?: Keeper;
  /** No cache and no member gives it again. */
  isForgotten = false;
  /** The manual does not say what it reads from now on, so scripts leave it alone. */
  isRetired = false;
  /** Whether `disposeInstances` has disposed it, or may have. */
  disposedEarly: 'no' | 'maybe' | 'yes' = 'no';
  /** It is the caller's, but a cached instance has been given it and may dispose it. */
  mayBeAdopted = false;

  constructor(
    readonly id: number,
    readonly recipe: Recipe,
    readonly home: Layer,
  ) {}
}

export class Maker {
  constructor(
    readonly registration: Registration,
    readonly layer: Layer,
    readonly holder: Thing | undefined,
  ) {}
}

/** A string is a member's default. */
export type Value = Thing | Maker | Value[] | string | undefined;

export function thingsIn(value: Value): Thing[] {
  if (Array.isArray(value)) return value.flatMap(thingsIn);
  return value instanceof Thing ? [value] : [];
}

export class Fault extends Error {
  constructor(
    readonly code: string,
    readonly path: number[] = [],
  ) {
    super(code);
  }
}

/** Thrown where the manual allows more than one result. The script ends there. */
export class Unspecified extends Error {}

export class World {
  /** The containers that a script can name. */
  readonly containers: Layer[] = [];
  /** Those, and the upper layers of forks. */
  readonly layers: Layer[] = [];
  readonly things: Thing[] = [];
  /** Each maker, each time that user code has been given one. */
  readonly makers: Maker[] = [];
  readonly events: Event[] = [];
  /** What the running resolve has built. Their hooks wait for its end. */
  finished: Thing[] = [];
  hooksInStep = 0;
  defaultsMade = 0;
  /** How many warnings there were, and errors that had no caller to go to. */
  logged = 0;
  outage = false;

  show(value: Value | boolean): Shown {
    if (Array.isArray(value)) return value.map((item) => this.show(item));
    if (value instanceof Maker) return (this.makers.push(value), 'maker');
    return value instanceof Thing ? value.serial : value;
  }

  /** Notes that a constructor has finished, with `current` as the current container. */
  record(thing: Thing, current: Layer | undefined, given: Value[]) {
    thing.serial = this.things.push(thing) - 1;
    const home = this.containers.indexOf(current!);
    this.events.push({ built: thing.id, home, given: given.map((value) => this.show(value)) });
    return thing;
  }
}
