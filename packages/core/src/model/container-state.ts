import type { AnyKey, Environment, Resolver } from '../keys/types.js';
import type { Binding } from './binding.js';
import type { Build, BuildList, Frame } from './frame.js';
import { type CompiledPlan, type Runtime, runtime } from './runtime.js';
import type { Attempt, Task } from './task.js';

export interface Observer {
  readonly container: ContainerState;
  /** Calls the listener if what the key resolves to has changed. */
  check(): void;
}

/** What a root and all containers under it share. */
export class Tree {
  /** A cache of the root's bindings that no child shadows, so they hold for every container. */
  readonly slots: (Binding | undefined)[] = [];
  readonly freeSlots: number[] = [];
  /** Every key that a child has ever registered. */
  shadowed: WeakSet<AnyKey> | undefined;
  /** Bindings made from tokens' defaults. */
  defaults: Map<AnyKey, Binding> | undefined;
  environment: Environment = 'live';
  /** Each plan stands after those that it calls. */
  plans: CompiledPlan[] = [];
  optimization = { enabled: true, threshold: 16, generate: false };
  observers: Set<Observer> | undefined;
  /** Lists that want to know of every kept build. */
  journals: Build[][] = [];
  /** In a fork: borrowed async values, with every key that went into each. */
  borrowed: Map<Build, Set<AnyKey>> | undefined;
  /** In `withOverrides`: the containers that were forked, and their copies here. */
  standIns: Map<ContainerState, ContainerState> | undefined;
  /** What objects from other trees have read here. Belongs to the members layer. */
  visitors: WeakMap<object, unknown> | undefined;

  /** `resolverFor` comes from above, since a resolver can start any kind of build. */
  constructor(readonly resolverFor: (frame: Frame, plan?: CompiledPlan) => Resolver) {}
}

/** What few containers have, kept apart so that a scope stays cheap. */
export interface ContainerNotes {
  /** Children that have something to dispose. */
  children?: Set<ContainerState>;
  disposables?: Set<Build>;
  /** Async builds that disposal has to wait for. */
  pending?: Set<Build>;
  disposal?: { readonly run: { id: number; waitingFor: string }; readonly done: Promise<void> };
  attempt?: Attempt;
  /** Belongs to the bootstrap layer, which alone knows its shape. */
  startup?: unknown;
  /** By the id in their stack traces: async modules, and failed attempts, that are still at work. */
  traced?: Map<number, Task>;
  /** Instances that did not fit `instances`, and those of containers that may live long. */
  moreInstances?: WeakMap<Binding, Build>;
  /** On a fork: the copied layers above it, which are its own to change and to dispose. */
  layers?: readonly ContainerState[];
}

/** The data behind a `Container`. Plain fields only: another copy of the package may read them. */
export class ContainerState {
  declare readonly tree: Tree;
  // `tree.slots` and `runtime()`, each one load nearer for the fast path.
  declare readonly slots: Tree['slots'];
  declare readonly runtime: Runtime;
  declare readonly parent: ContainerState | undefined;
  declare readonly root: ContainerState;
  /** The nearest scope: itself, an ancestor or none. */
  declare readonly scope: ContainerState | undefined;
  declare readonly depth: number;
  declare bindings: Map<AnyKey, Binding> | undefined;
  /** A scope's first few instances of bindings from above. */
  declare instances: BuildList | undefined;
  /** Rises whenever a key might resolve differently here. */
  declare revision: number;
  declare status: 'open' | 'disposing' | 'disposed';
  declare notes: ContainerNotes | undefined;
  declare passesThrough: ((error: unknown) => boolean) | undefined;
  /** The `Container` that users hold. */
  declare face: object | undefined;

  constructor(tree: Tree, parent?: ContainerState, isScope?: boolean) {
    this.tree = tree;
    this.slots = tree.slots;
    this.runtime = runtime();
    this.parent = parent;
    this.root = parent === undefined ? this : parent.root;
    this.scope = isScope ? this : parent?.scope;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.bindings = undefined;
    this.instances = undefined;
    this.revision = 0;
    this.status = 'open';
    this.notes = undefined;
    this.passesThrough = parent?.passesThrough;
    this.face = undefined;
  }
}

export function notesIn(container: ContainerState): ContainerNotes {
  return (container.notes ??= {});
}

/** A parent does not know children with nothing to dispose, so they find out by looking up. */
export function isDisposed(container: ContainerState): boolean {
  for (let at: ContainerState | undefined = container; at !== undefined; at = at.parent) {
    if (at.status === 'disposed') return true;
  }
  return false;
}

/** Whether disposal has begun, after which nothing may be registered. */
export function isClosing(container: ContainerState): boolean {
  return container.status !== 'open' || isDisposed(container);
}

/** The container and its ancestors, nearest first. */
export function lineage(container: ContainerState): ContainerState[] {
  const line: ContainerState[] = [];
  for (let at: ContainerState | undefined = container; at; at = at.parent) line.push(at);
  return line;
}

export function isWithin(container: ContainerState, ancestor: ContainerState): boolean {
  let at = container;
  while (at.depth > ancestor.depth) at = at.parent!;
  return at === ancestor;
}

/** Changes whenever a registration that the container can see changes. */
export function revisionOf(container: ContainerState): number {
  let sum = 0;
  for (let at: ContainerState | undefined = container; at !== undefined; at = at.parent) {
    sum += at.revision;
  }
  return sum;
}
