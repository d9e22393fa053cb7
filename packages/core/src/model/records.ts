import type { Deferred } from '../support/promises.js';
import { type Box, INSPECT } from '../support/values.js';
import type { Ref } from '../support/weak-values.js';
import type { AnyKey, Dependency, Environment } from '../types/keys.js';
import type { HookContext, Lifetime } from '../types/options.js';
import type { Controller } from '../types/signal.js';
import type { Member } from './member.js';

// The engine's data. The records point at each other, so they stand in one file.
//
// Another copy of this package in the same process may read them, so they have no private fields.
// Each sets all of its fields in its constructor, as the engine is fastest on objects of one shape.

/** The part of the process's state that says whether anything is being built. */
export interface Activity {
  /** The innermost build on the call stack. */
  running: RunningBuild | undefined;
  /** Builds under way that `running` does not show, such as those that wait for async work. */
  suspendedBuilds: number;
}

/** What a root and all the containers under it share. */
export class Tree {
  /** The root's registrations of tokens. A token remembers its index, which saves a lookup. */
  readonly slots: (Registration | undefined)[] = [];
  readonly freeSlots: number[] = [];
  /** Every key that a child has ever registered. */
  shadowedKeys: WeakSet<AnyKey> | undefined;
  /** The root's registrations that `findUnregistered` has made. */
  implicitRegistrations: Map<AnyKey, Registration> | undefined;
  environment: Environment = 'live';
  optimization = { enabled: true, threshold: 16, generate: false };
  /** Whether a key has ever been registered with the `'graph'` lifetime. */
  hasGraphs = false;
  /** What `warnOnce` has warned of. */
  warned: WeakSet<object> | undefined;
  changeListeners: readonly ChangeListener[] = [];
  /** To be called when a public method has finished making its changes. */
  afterChanges: (() => void) | undefined;
  /**
   * Asked before a cached instance is handed out. If it says yes, it has withdrawn the instance.
   */
  isOutdated: ((instance: Instance) => boolean) | undefined;
  /**
   * Lets a test have a say in each change of a key: a registration, or with none a release. If it
   * gives `false`, the table stays as it is.
   */
  admitsChange: ((key: AnyKey, registration: Registration | undefined) => boolean) | undefined;
  /** Stands for every object that the tree holds but must not dispose. */
  borrowedClaim: Claim = { status: 'borrowed' };

  /** `findUnregistered` has the last word on a key that no container has registered. */
  constructor(
    readonly activity: Activity,
    public findUnregistered: (asker: ContainerState, key: AnyKey) => Registration | undefined,
  ) {}
}

/** Says that `key` may now give something else in `container`, and in the containers under it. */
export type ChangeListener = (
  container: ContainerState,
  /** `undefined` stands for every key. */
  key: AnyKey | undefined,
  what: Change,
) => void;

/** `'shortcuts'` is said of a root whose keys give what they did, but whose plans no longer hold. */
export type Change = 'registration' | 'instance' | 'shortcuts';

/** The data behind a `Container`. */
export class ContainerState {
  declare readonly tree: Tree;
  // Those of the tree, each one load nearer.
  declare readonly slots: Tree['slots'];
  declare readonly activity: Activity;
  declare readonly parent: ContainerState | undefined;
  declare readonly root: ContainerState;
  /** The nearest scope: itself, an ancestor or none. */
  declare readonly scope: ContainerState | undefined;
  declare readonly depth: number;
  /** The `Container` that users hold. */
  declare api: object | undefined;
  declare status: 'open' | 'disposing' | 'disposed';

  declare registrations: Map<AnyKey, Registration> | undefined;
  /** Rises with each change of this container. */
  declare version: number;
  /** The containers above, and this one, if a registration made here may go to any of them. */
  declare writableLayers: readonly ContainerState[] | undefined;
  /** While a transaction is open: what each key that it has changed was before. */
  declare registrationsBefore: Map<AnyKey, Registration | undefined> | undefined;
  /** Those that record what is built here and in the containers under it. */
  declare journals: readonly Journal[] | undefined;
  /** Those made here and in the containers under it, by each key that they follow. */
  declare subscriptions: Map<AnyKey, Set<Subscription>> | undefined;

  // Its instances of registrations from above: a scope's first few in a list, the rest in a map.
  declare firstCached: Instance | undefined;
  declare moreCached: WeakMap<Registration, Instance> | undefined;

  // What `dispose` has to see to. A parent knows only those children that have any of it.
  declare disposables: Instance[] | undefined;
  declare pendingWork: Set<PendingWork> | undefined;
  /** They form a linked list, as every request joins and leaves it, and a `Set` is slow at that. */
  declare lastBusyChild: ContainerState | undefined;
  declare olderBusySibling: ContainerState | undefined;
  declare newerBusySibling: ContainerState | undefined;
  declare disposal: Disposal | undefined;
  /** The signals that it has handed out: an instance's own, or under no instance its common one. */
  declare signals: Map<Instance | undefined, Controller> | undefined;
  /** Whether it has begun to stop. Unlike `status`, that also reaches a child before its turn. */
  declare isStopping: boolean;
  /** Whether its `stop` hooks run before those of its siblings. */
  declare stopsFirst: boolean;
  declare stepListeners: readonly StepListener[] | undefined;

  /** `undefined` leaves the choice to the parent. */
  declare wrapErrors: boolean | undefined;
  /** Picks errors that are not to be wrapped, whatever `wrapErrors` says. */
  declare passesErrorThrough: ((error: unknown) => boolean) | undefined;
  /** The context in which this container is current and nothing else is going on. */
  declare plainContext: Context | undefined;

  constructor(tree: Tree, parent?: ContainerState, isScope?: boolean) {
    this.tree = tree;
    this.slots = tree.slots;
    this.activity = tree.activity;
    this.parent = parent;
    this.root = parent === undefined ? this : parent.root;
    this.scope = isScope ? this : parent?.scope;
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.api = undefined;
    this.status = 'open';
    this.registrations = undefined;
    this.version = 0;
    this.writableLayers = undefined;
    this.registrationsBefore = undefined;
    this.journals = undefined;
    this.subscriptions = undefined;
    this.firstCached = undefined;
    this.moreCached = undefined;
    this.disposables = undefined;
    this.pendingWork = undefined;
    this.lastBusyChild = undefined;
    this.olderBusySibling = undefined;
    this.newerBusySibling = undefined;
    this.disposal = undefined;
    this.signals = undefined;
    this.isStopping = false;
    this.stopsFirst = false;
    this.stepListeners = undefined;
    this.wrapErrors = undefined;
    this.passesErrorThrough = undefined;
    this.plainContext = undefined;
  }

  /** What a logger prints. It holds no value, as any of them may be a secret. */
  toJSON(): string {
    const kind = this.scope === this ? 'scope' : this.parent ? 'child' : 'root';
    return `[Container: ${kind}, ${this.status}, ${this.registrations?.size ?? 0} registered]`;
  }

  [INSPECT](): string {
    return this.toJSON();
  }
}

/**
 * The instances that are built while some registrations may yet be taken back, oldest first. A
 * transient that belongs to the instance that it was built for has that as its value.
 */
export type Journal = Map<Instance, Instance | undefined>;

/** One listener of `observe` or `watch`. */
export interface Subscription {
  readonly container: ContainerState;
  /** When it was made, by `runtime.clock`. */
  readonly createdAt: number;
  /** The keys under which it is filed. Empty once it is cancelled. */
  keys: readonly AnyKey[];
  /** Calls the user's listener if the key has changed since it last did. */
  check(): void;
}

export type ProviderKind =
  | 'value'
  | 'factory'
  | 'default'
  | 'class'
  | 'eagerAsync'
  | 'lazyAsync'
  | 'maker'
  | 'alias'
  | 'list'
  | 'decorator'
  | 'declared';

/** How a registration makes its value. `providers/` has a file for each kind. */
export class Provider {
  declare readonly kind: ProviderKind;
  /** What the user gave: a class, a factory, a value. */
  declare readonly source: unknown;
  /** The keys whose values are the `inputs` of `create`. */
  declare readonly dependencies: readonly Dependency[];
  declare readonly create: (frame: BuildFrame, inputs: unknown[]) => unknown;
  /**
   * In place of `dependencies`: other registrations of the same key, whose values are the inputs.
   */
  declare readonly parts: ((registration: Registration) => Registration[]) | undefined;
  /** In place of `dependencies`: async work, whose result is the one input. */
  declare readonly start: ((frame: BuildFrame) => unknown) | undefined;
  /** For a service with a `start` option: the provider that builds it and does not start it. */
  declare unstarted: Provider | undefined;
  /** For the same: runs a build that has begun, for a caller who cannot wait. */
  declare buildNow: ((frame: BuildFrame) => unknown) | undefined;
  /** Whether a build does more than call `source`, so that no shortcut can stand in for it. */
  declare needsFrame: boolean;

  constructor(
    kind: ProviderKind,
    source: unknown,
    dependencies: Provider['dependencies'],
    create: Provider['create'],
    parts?: Provider['parts'],
    start?: Provider['start'],
  ) {
    this.kind = kind;
    this.source = source;
    this.dependencies = dependencies;
    this.create = create;
    this.parts = parts;
    this.start = start;
    this.unstarted = undefined;
    this.buildNow = undefined;
    this.needsFrame = false;
  }

  withCreate(create: Provider['create']): Provider {
    const { kind, source, dependencies, parts, start } = this;
    const copy = new Provider(kind, source, dependencies, create, parts, start);
    copy.unstarted = this.unstarted;
    copy.buildNow = this.buildNow;
    copy.needsFrame = this.needsFrame;
    return copy;
  }
}

export type Disposer = (value: unknown, context: HookContext) => unknown;

/** A singleton's `stop` and `check` options. */
export interface Hooks {
  readonly stop: Disposer | undefined;
  readonly check: Disposer | undefined;
}

/**
 * What is done about a value's disposal: the user's function is called; its own dispose method is,
 * if it has one; nobody may dispose it; or that is up to the registration that it came from.
 */
export type DisposalRule = Disposer | 'own method' | 'borrowed' | 'passed on';

/** What a container has under one key. */
export class Registration {
  declare readonly key: AnyKey;
  /** The value of a root's built singleton. `undefined` sends the reader the long way. */
  declare readyValue: unknown;
  declare resolves: number;
  /** Its index in `tree.slots`, or -1. */
  declare slot: number;
  /** Whether a child has ever had the key. If not, a child need not look in its own table. */
  declare isShadowed: boolean;
  declare shortcut: Shortcut | undefined;

  declare readonly owner: ContainerState;
  declare readonly provider: Provider;
  declare readonly lifetime: Lifetime;
  /** Whether a container keeps its instances. */
  declare readonly isCached: boolean;
  /** Whether that container is always `owner`. */
  declare readonly isSingleton: boolean;
  declare readonly disposalRule: DisposalRule;
  declare hooks: Hooks | undefined;
  /** For an item of a list: where it goes among the others. */
  declare order: number;
  /** When it was made, by `runtime.clock`. It is 0 for a key's own default, which nobody registers. */
  declare readonly createdAt: number;
  /** The instance that `owner` caches. Other containers keep theirs themselves. */
  declare instance: Instance | undefined;

  declare builds: number;
  /** While this is zero, there is no cycle to look for. */
  declare runningBuilds: number;
  /** Outermost resolves since it last had a shortcut. */
  declare slowResolves: number;
  /** The keys that its builds asked for, in the order first seen. */
  declare keysRead: AnyKey[] | undefined;
  /** The keys that its instances asked for through a resolver that they kept. */
  declare keysReadLater: AnyKey[] | undefined;
  /** The members of the objects that its latest build made. */
  declare members: Member[] | undefined;
  declare asyncHistory: AsyncHistory | undefined;
  /** When `disposeInstances` last took away an instance of it, by `runtime.clock`; else 0. */
  declare lastDisposal: number;

  /** What to put back when this one is taken away again. */
  declare replaced: Registration | undefined;
  /** Those who registered the key, if they were named. */
  declare authors: readonly object[] | undefined;

  constructor(
    owner: ContainerState,
    key: AnyKey,
    provider: Provider,
    lifetime: Lifetime,
    disposalRule: DisposalRule,
    createdAt: number,
  ) {
    this.key = key;
    this.readyValue = undefined;
    this.resolves = 0;
    this.slot = -1;
    this.isShadowed = false;
    this.shortcut = undefined;
    this.owner = owner;
    this.provider = provider;
    this.lifetime = lifetime;
    this.isCached = lifetime !== 'transient' && lifetime !== 'graph';
    this.isSingleton = lifetime === 'singleton' || lifetime === 'weak';
    this.disposalRule = disposalRule;
    this.hooks = undefined;
    this.order = 0;
    this.createdAt = createdAt;
    this.instance = undefined;
    this.builds = 0;
    this.runningBuilds = 0;
    this.slowResolves = 0;
    this.keysRead = undefined;
    this.keysReadLater = undefined;
    this.members = undefined;
    this.asyncHistory = undefined;
    this.lastDisposal = 0;
    this.replaced = undefined;
    this.authors = undefined;
  }
}

/** How a registration's async builds went, for the diagnostics to read. */
export interface AsyncHistory {
  /** Of the latest async build. */
  step: Step | undefined;
  /** Whether the latest async build in the registration's own container failed. */
  hasFailed: boolean;
  /** Async resolves that had nothing to wait for. */
  needlessAwaits: number;
}

export type StepKind =
  'setup' | 'module' | 'loaded' | 'factory' | 'initCompleted' | 'start' | 'stop' | 'dispose';

/** One timed call of the user's code. It holds no container, as a registration may keep it. */
export interface Step {
  readonly kind: StepKind;
  readonly name: string;
  readonly start: number;
  end: number | undefined;
  /** Whether it is a build that may wait. Any other runs inside whatever step is around it. */
  isAsync: boolean;
  /** The async builds that it waited for, each with the moment that it began to. */
  readonly waits: { readonly on: Registration; readonly since: number }[];
  /** For a module: the names of those that it depends on. */
  readonly after: readonly string[];
}

export interface StepListener {
  began?(step: Step, container: ContainerState): void;
  ended?(step: Step, failure: Box | undefined): void;
}

/** The lasting record of one built value, and a node of the dependency graph. */
export class Instance {
  declare readonly registration: Registration;
  declare readonly container: ContainerState;
  /** Kept only if it is shared or has to be disposed. A `WeakRef` for the `'weak'` lifetime. */
  declare value: unknown;
  /** When its build succeeded, by `runtime.clock`; until then 0. */
  declare builtAt: number;
  /** Present while its build is waiting for async work. */
  declare pending: PendingBuild | undefined;
  /** The next in its container's `firstCached` list. */
  declare nextCached: Instance | undefined;
  /** `'withdrawn'` once nothing may give it again, though it is not disposed yet. */
  declare status: 'live' | 'withdrawn' | 'disposed';

  /** The edges of the graph: the instances that it was built from or has read since. */
  declare dependencies: Edge | undefined;
  /** How many more edges a long list of them takes before it is pruned. */
  declare edgesUntilPruning: number;
  /** Dependents that have dropped their edge to it, and have to hear of its later reads. */
  declare formerDependents: Instance[] | undefined;
  /** The members of the objects that its build made. */
  declare members: readonly Member[] | undefined;
  /** Keys that its async factory may have read, where no context could follow it. */
  declare unconfirmedKeys: Set<AnyKey> | undefined;

  /** Present while its container has that still to do. */
  declare stop: Disposer | undefined;
  /** Likewise. */
  declare dispose: Disposer | undefined;
  /** For a decorator's wrapper: the value that it wraps, if that is disposable. */
  declare wrapped: Ref<object> | undefined;
  /** Why its factory's work is no longer wanted, once that is so. */
  declare abortReason: Box | undefined;
  declare claim: Claim | undefined;
  /** While it is being disposed ahead of its container: what a key gave before that began. */
  declare formerValueOf: ((key: AnyKey) => Box | undefined) | undefined;

  constructor(registration: Registration, container: ContainerState) {
    this.registration = registration;
    this.container = container;
    this.value = undefined;
    this.builtAt = 0;
    this.pending = undefined;
    this.nextCached = undefined;
    this.status = 'live';
    this.dependencies = undefined;
    this.edgesUntilPruning = 0;
    this.formerDependents = undefined;
    this.members = undefined;
    this.unconfirmedKeys = undefined;
    this.stop = undefined;
    this.dispose = undefined;
    this.wrapped = undefined;
    this.abortReason = undefined;
    this.claim = undefined;
    this.formerValueOf = undefined;
  }
}

export interface Edge {
  readonly to: Instance;
  next: Edge | undefined;
  /** It was read after the build. */
  readonly isLate: boolean;
}

/**
 * Who answers for disposing an object. It points at nothing, since it is the value in a weak map:
 * a value that led back to its key would keep every finished request for a full collection.
 */
export interface Claim {
  status: 'borrowed' | 'owned' | 'disposed' | 'ended';
}

/** Async work that a container's disposal has to wait for. */
export interface PendingWork {
  readonly name: string;
  readonly task: Task;
  /** Made when somebody has to wait until it has ended, or has been given up on. */
  ended: Deferred<void> | undefined;
  /** For a build, or a call of a hook or a disposer: the instance that it is about. */
  readonly instance?: Instance;
  /** For such a call, once it has asked for its signal. */
  controller?: Controller;
  /** For such a call: lets the closing that made it go on without it. */
  skip?: () => void;
}

export interface PendingBuild extends PendingWork {
  readonly instance: Instance;
  readonly frame: BuildFrame;
  /** Made when another caller joins it. */
  outcome: Deferred<Box> | undefined;
  /** That of its async factory, once that has been called. */
  context: Context | undefined;
  /** What that factory returned, if it was no promise. */
  plainResult: Box | undefined;
  /** The frames that joined this build after another began it. */
  waiters: Frame[] | undefined;
  /** Set when its value is no longer wanted, and is only to be disposed. */
  isAbandoned: boolean;
  /** Set when nothing waits for it any more, so that its value is disposed on arrival. */
  isTooLate: boolean;
}

/** Where the failures of hooks and disposers are gathered, each with the name of what failed. */
export type Failures = [name: string, error: unknown][];

/** One run of `stop` hooks and disposers: that of a `dispose`, a `disposeInstances` or a rollback. */
export interface Closing {
  readonly task: Task;
  readonly failures: Failures;
  /** How long to wait for any one of them. A `dispose` that joins it may set this later. */
  eachMs: number | undefined;
  /** Whether sibling containers are closed side by side. */
  readonly isConcurrent: boolean;
}

/** One container's part in a call of `dispose`. */
export interface Disposal {
  readonly closing: Closing;
  /** The instances that are still to dispose, the next one last. */
  queue: Instance[] | undefined;
  /** How many of the container's `disposables` have been put in `queue`. */
  sortedCount: number;
  /** When that was, by `runtime.clock`. */
  sortedAt: number;
  /** For each registration that was not built by then: the instances whose members would build it. */
  wantedBy: Map<Registration, Set<Instance>> | undefined;
  /** Whether an instance that is still open may have come to depend on a newer one. */
  isOrderStale: boolean;
  /** Made when somebody has to wait for the end. */
  done: Deferred<void> | undefined;
}

/**
 * One step of a resolve that is under way: who is asking, and for whom. With a registration it is a
 * build. Without one it stands for a `run`, or for a read made on behalf of something built
 * earlier.
 */
export class Frame implements RunningBuild {
  declare readonly container: ContainerState;
  declare readonly registration: Registration | undefined;
  declare parent: Frame | undefined;
  declare isRunning: boolean;
  /** How many builds are running, from the outermost down to this. */
  declare depth: number;
  /** Whether its lifetime applies, unlike in `create`. */
  declare isShared: boolean;
  /** Whether the container has to dispose what is built here, and not the caller. */
  declare isOwned: boolean;
  /** Whether anything depends on what is built here. If not, no `Instance` is recorded. */
  declare isTracked: boolean;
  /** The instance that comes to depend on what is resolved here. */
  declare instance: Instance | undefined;
  declare read: MemberRead | undefined;
  /** For a build that is being timed. */
  declare step: Step | undefined;
  // Worked out when first needed, by `model/frames.ts`.
  declare graph: Graph | undefined;
  declare trail: Trail | undefined;
  declare origin: Origin | undefined;

  constructor(
    container: ContainerState,
    registration: Registration | undefined,
    parent: Frame | undefined,
  ) {
    this.container = container;
    this.registration = registration;
    this.parent = parent;
    this.isRunning = true;
    this.depth = 0;
    this.isShared = false;
    this.isOwned = false;
    this.isTracked = false;
    this.instance = undefined;
    this.read = undefined;
    this.step = undefined;
    this.graph = undefined;
    this.trail = undefined;
    this.origin = undefined;
  }

  toFrame(): Frame {
    return this;
  }
}

export type BuildFrame = Frame & { readonly registration: Registration };

/** The member that a frame reads, and the instance that it found. */
export interface MemberRead {
  readonly member: Member;
  readonly owner: object | undefined;
  readonly origin: Origin;
  result: Instance | undefined;
}

/** What one outermost resolve shares: the instances of the `'graph'` lifetime. */
export interface Graph {
  instances: Map<Registration, Instance> | undefined;
}

/** The keys that led to a build, innermost first. It outlives frames, and holds no container. */
export interface Trail {
  readonly key: AnyKey;
  readonly outer: Trail | undefined;
}

/**
 * Where an object was made: all that is needed to resolve on its behalf after its build has ended.
 */
export class Origin {
  declare readonly container: ContainerState;
  /** `undefined`, like all that follows, for an object that no build made. */
  declare readonly registration: Registration | undefined;
  declare readonly graph: Graph | undefined;
  declare readonly trail: Trail | undefined;
  declare instance: Instance | undefined;
  declare isOwned: boolean;
  declare members: Member[] | undefined;

  constructor(
    container: ContainerState,
    registration?: Registration,
    graph?: Graph,
    trail?: Trail,
  ) {
    this.container = container;
    this.registration = registration;
    this.graph = graph;
    this.trail = trail;
    this.instance = undefined;
    this.isOwned = false;
    this.members = undefined;
  }
}

/** What is executing right now: a frame, or a shortcut that opens its frames only when asked. */
export interface RunningBuild {
  readonly registration: Registration | undefined;
  readonly container: ContainerState;
  readonly isTracked: boolean;
  toFrame(): Frame;
  /**
   * An origin that needs no holder and serves every run, for the objects that have its `members`.
   */
  readonly sharedOrigin?: Origin;
  /** The origin of an object made now, if that can be said without a frame. */
  originWithoutFrame?(member: Member | undefined): Origin | undefined;
}

/** A faster way to build a transient for an outermost resolve, with the same results. */
export interface Shortcut {
  /** Builds it in the root. */
  run(): unknown;
}

/** What follows code across `await` and into timers. */
export interface Context {
  readonly container: ContainerState;
  task: Task | undefined;
  /** The async build that the code belongs to, until that ends. */
  frame: Frame | undefined;
}

/** Work that others can wait for, and that must therefore never wait for itself. */
export interface Task {
  /** The task that started it, and may be waiting for it. */
  parent: Task | undefined;
  guard: WriteGuard | undefined;
}

/** Has a say in each change that a task makes to a container's registrations. */
export interface WriteGuard {
  /** Throws if the task may not change this container. */
  checkWrite(container: ContainerState, key: AnyKey | undefined): void;
  /** Throws if the registration may not be made, and gives `false` if it is to have no effect. */
  admit?(registration: Registration, previous: Registration | undefined): boolean;
}
