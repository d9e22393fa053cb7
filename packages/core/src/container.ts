import {
  bootstrap,
  bootstrapIfNeeded,
  bootstrapInSteps,
  type BootstrapOptions,
  buildModules,
  whenBootstrapped,
} from './bootstrap/bootstrap.js';
import { addModule, assemble, type ModuleMetrics } from './bootstrap/modules.js';
import { resetForTesting } from './bootstrap/reset.js';
import {
  type BootstrapState,
  bootstrapStateOf,
  type ModuleOf,
  startupOf,
} from './bootstrap/startup.js';
import { dispose, type DisposeOptions } from './disposal/dispose.js';
import { create } from './engine/build.js';
import { runIn } from './engine/context.js';
import { find } from './engine/lookup.js';
import { enableGeneratedPlans } from './engine/planner.js';
import {
  createRoot,
  currentState,
  type Fallback,
  readerOf,
  requireNow,
  resolveLater,
  resolveNow,
  sharedState,
} from './engine/resolver.js';
import { checkFunction, checkObject, invalid } from './errors/arguments.js';
import { DIError } from './errors/di-error.js';
import type { Checked, Exact, Infer } from './keys/exact.js';
import { checkKey } from './keys/key.js';
import type { Environment, Factory, Key, Resolver, WithDefault } from './keys/types.js';
import type { InstanceOptions, RegistrationOptions } from './model/binding.js';
import { ContainerState } from './model/container-state.js';
import { logError } from './model/log.js';
import { release, resetInstances, setEnvironment } from './registry/clear.js';
import { alias, contribute, decorate } from './registry/compose.js';
import { fork } from './registry/fork.js';
import { type KeyWatch, observe, watch } from './registry/observe.js';
import * as registry from './registry/register.js';
import type { Release } from './registry/registration.js';
import type {
  AnyClass,
  AsyncFactory,
  Choice,
  ClassArguments,
  ClassOptions,
  Deps,
  View,
} from './registry/signatures.js';
import { ASYNC_DISPOSE } from './support/values.js';

// Here, since the bundled declarations drop a file from which no type is used.
declare global {
  // Repeats lib.esnext.disposable, so that our types compile for users who do not load it.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}

/** A named group of registrations. */
export type Module = ModuleOf<Container>;

/** Registers dependencies in a bootstrap. It may be async. */
export type Setup = (container: Container) => unknown;

/** The parts of `bootstrapMixed`. */
export interface MixedSetup {
  readonly sync?: Setup;
  readonly async?: Setup;
}

/** The steps of `registerAllDependencies`, in their order. */
export interface LayeredSetup {
  readonly registerDi?: Setup;
  readonly registerRepositories?: Setup;
  readonly registerUseCases?: Setup;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see ASYNC_DISPOSE
export interface Container {
  /** `dispose`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** Holds registrations and what has been built from them. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Container implements Resolver {
  /** @internal */
  declare readonly state: ContainerState;

  /** An isolated root container. */
  constructor();
  /** @internal */
  constructor(state: ContainerState);
  constructor(state?: ContainerState) {
    this.state = state?.tree ? state : createRoot();
    this.state.face = this;
  }

  /** The global root. Its identity never changes. */
  static get shared(): Container {
    return faceOf(sharedState());
  }

  /** The container of the innermost running factory, hook, setup or `run`; else `shared`. */
  static get current(): Container {
    return faceOf(currentState());
  }

  /** `Container.shared.bootstrap`. */
  static bootstrap(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.bootstrap(setup, options);
  }

  /** `Container.shared.bootstrapIfNeeded`. */
  static bootstrapIfNeeded(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.bootstrapIfNeeded(setup, options);
  }

  /** `Container.shared.bootstrapAsync`. */
  static bootstrapAsync(setup: Setup, options?: BootstrapOptions): Promise<boolean> {
    return Container.shared.bootstrapAsync(setup, options);
  }

  /** `Container.shared.bootstrapMixed`. */
  static bootstrapMixed(parts: MixedSetup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.bootstrapMixed(parts, options);
  }

  /** `Container.shared.registerAllDependencies`. */
  static registerAllDependencies(steps?: LayeredSetup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.registerAllDependencies(steps, options);
  }

  /** `Container.shared.isBootstrapped`. */
  static get isBootstrapped(): boolean {
    return Container.shared.isBootstrapped;
  }

  /** `Container.shared.ensureBootstrapped`. */
  static ensureBootstrapped(): void {
    Container.shared.ensureBootstrapped();
  }

  /** `Container.shared.whenBootstrapped`. */
  static whenBootstrapped(): Promise<void> {
    return Container.shared.whenBootstrapped();
  }

  /** `Container.shared.resetForTesting`. */
  static resetForTesting(): Promise<void> {
    return Container.shared.resetForTesting();
  }

  /** The container at the top of this one's tree: itself, unless it is a child or a scope. */
  get root(): Container {
    return faceOf(this.state.root);
  }

  /** Picks among tokens' defaults. `'live'` unless set; a root and its children have the same. */
  get environment(): Environment {
    return this.state.tree.environment;
  }

  set environment(environment: Environment) {
    setEnvironment(this.state, environment);
  }

  /** Builds a singleton now, and gives it. If the factory fails, the old registration stays. */
  register<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<Factory<Exact<T, K>>>,
    options?: NoInfer<InstanceOptions<Exact<T, K>>>,
  ): Exact<T, K> {
    return registry.registerNow(this.state, key, 'factory', factory, options) as Exact<T, K>;
  }

  /** Stores any value untouched. It is disposed only if it has a `dispose` option. */
  registerInstance<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    value: NoInfer<Exact<T, K>>,
    options?: NoInfer<InstanceOptions<Exact<T, K>>>,
  ): Exact<T, K> {
    return registry.registerNow(this.state, key, 'value', () => value, options) as Exact<T, K>;
  }

  /** Registers a factory that runs when the key is needed. */
  registerLazy<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<Factory<Exact<T, K>>>,
    options?: NoInfer<RegistrationOptions<Exact<T, K>>>,
  ): Release {
    return registry.registerLazy(this.state, key, 'factory', factory, options);
  }

  /** Registers a lazy `new Class(...deps)`, under `options.as` or else the class itself. */
  registerClass<
    C extends AnyClass<NoInfer<Exact<As, AsKey>>>,
    As = unknown,
    Given extends readonly unknown[] | [] = [],
    AsKey extends Key<As> = Key<As>,
  >(Class: C, ...rest: ClassArguments<C, As, Given, AsKey>): Release;
  registerClass(
    Class: AnyClass<unknown>,
    deps?: Deps<unknown[]>,
    options?: ClassOptions<never, unknown>,
  ): Release {
    return registry.registerClass(this.state, Class, deps, options);
  }

  /** Starts an async singleton on the next microtask. A bootstrap waits for it. */
  registerAsync<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<AsyncFactory<Exact<T, K>>>,
    options?: NoInfer<InstanceOptions<Exact<T, K>>>,
  ): Promise<Exact<T, K>> {
    return registry.registerAsync(this.state, key, factory, options) as Promise<Exact<T, K>>;
  }

  /** Registers an async factory that the first `resolveAsync` starts. */
  registerLazyAsync<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<AsyncFactory<Exact<T, K>>>,
    options?: NoInfer<RegistrationOptions<Exact<T, K>>>,
  ): Release {
    return registry.registerLazy(this.state, key, 'lazyAsync', factory, options);
  }

  /** Registers a function that mixes run-time arguments with injected ones. */
  registerMaker<Args extends unknown[], T>(
    key: Key<(...args: Args) => T>,
    maker: NoInfer<(resolver: Resolver, ...args: Args) => T>,
  ): Release {
    return registry.registerMaker(this.state, key, maker);
  }

  /** `register` with `factory` if the condition holds, and with `fallback` if not. */
  registerIf<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    choice: NoInfer<Choice<Exact<T, K>>>,
  ): Exact<T, K> {
    checkObject(choice, 'The { condition, factory, fallback } of registerIf');
    const { condition, factory, fallback } = choice;
    checkFunction(factory, 'The factory of registerIf');
    checkFunction(fallback, 'The fallback of registerIf');
    const holds = typeof condition === 'function' ? condition() : condition;
    if (typeof holds !== 'boolean')
      throw invalid('The condition of registerIf', 'true or false', holds);
    return this.register<T, K>(key, holds ? factory : fallback);
  }

  /** Makes `key` give whatever `target` gives, now and after `target` is replaced. */
  alias<T, K extends Key<T> = Key<T>, Target = unknown>(
    key: Key<T> | K,
    target: NoInfer<Checked<Key<Exact<T, K>>, Target, Exact<T, K>>> | Infer<Target>,
  ): Release {
    return alias(this.state, key, target);
  }

  /** Adds one lazy singleton to a list: in order of registration, a parent's first. */
  contribute<T>(key: Key<readonly T[]>, factory: NoInfer<Factory<T>>): Release {
    return contribute(this.state, key, factory);
  }

  /** Wraps what the present registration gives, keeping its lifetime. */
  decorate<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    wrap: NoInfer<(inner: Exact<T, K>, resolver: Resolver) => Exact<T, K>>,
  ): Release {
    return decorate(this.state, key, wrap);
  }

  /** Says that each scope registers this key itself, as with the current user. */
  declareScoped(key: Key<unknown>): Release {
    return registry.declareScoped(this.state, key);
  }

  /** Removes this container's registration of a key. What was built is disposed with the container. */
  release(key: Key<unknown>): void {
    release(this.state, [key]);
  }

  /** Removes all of this container's registrations. */
  releaseAll(): void {
    release(this.state, [...(this.state.bindings?.keys() ?? [])]);
  }

  /** Forgets built instances, except those of `registerAsync`, and keeps the registrations. */
  resetInstances(): void {
    resetInstances(this.state);
  }

  resolve<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    options: NoInfer<WithDefault<Exact<T, K>>>,
  ): Exact<T, K>;
  resolve<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K> | undefined;
  resolve<T>(key: Key<T>, fallback?: Fallback<T>): T {
    return resolveNow(this.state, key, fallback) as T;
  }

  requireResolve<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K> {
    return requireNow(this.state, key) as Exact<T, K>;
  }

  resolveAsync<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    options: NoInfer<WithDefault<Exact<T, K>>>,
  ): Promise<Exact<T, K>>;
  resolveAsync<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Promise<Exact<T, K> | undefined>;
  resolveAsync<T>(key: Key<T>, fallback?: Fallback<T>): Promise<T> {
    return resolveLater(this.state, key, () => readerOf(this.state, key), fallback) as Promise<T>;
  }

  requireResolveAsync<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Promise<Exact<T, K>> {
    return resolveLater(this.state, key, () => readerOf(this.state, key), null) as Promise<
      Exact<T, K>
    >;
  }

  has(key: Key<unknown>): boolean {
    return find(this.state, key) !== undefined;
  }

  /** Runs the key's factory again, whatever its lifetime. The result belongs to the caller. */
  create<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K> {
    return create(this.state, key, readerOf(this.state, key)) as Exact<T, K>;
  }

  /** An object whose properties resolve when read, and `registerInstance` when assigned. */
  view<Keys extends Record<string, Key<unknown>>>(keys: Keys): View<Keys> {
    checkObject(keys, 'The argument of view');
    const view = {} as View<Keys>;
    for (const [name, key] of Object.entries(keys)) {
      checkKey(key, `The key of ${name}`);
      Object.defineProperty(view, name, {
        enumerable: true,
        get: () => this.requireResolve(key),
        set: (value) => this.registerInstance(key, value),
      });
    }
    return view;
  }

  /** Calls `listener` whenever a registration change alters what the key gives here. Gives a cancel function. */
  observe<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    listener: (value: Exact<T, K> | undefined) => void,
  ): () => void {
    return observe(this.state, key, listener);
  }

  /** Follows a key's registration without building it, as a UI framework's external store has to. */
  watch(key: Key<unknown>): KeyWatch {
    return watch(this.state, key);
  }

  /** Runs `fn` with this container current: across `await`, where `AsyncLocalStorage` exists. */
  run<T>(fn: () => T): T {
    checkFunction(fn, 'The argument of run');
    return runIn(this.state, fn);
  }

  /** A container that inherits these registrations and can shadow them. */
  createChild(): Container {
    return new Container(new ContainerState(this.state.tree, this.state));
  }

  /** A child that also owns `'scoped'` instances, as for one request. */
  createScope(): Container {
    return new Container(new ContainerState(this.state.tree, this.state, true));
  }

  /** An isolated copy with no built instances. It borrows stored values and finished async ones. */
  fork(): Container {
    return faceOf(fork(this.state));
  }

  /** Disposes the children, then what this container built: dependents before dependencies. */
  dispose(options?: DisposeOptions): Promise<void> {
    return dispose(this.state, options);
  }

  /** @internal */
  [ASYNC_DISPOSE](): Promise<void> {
    return dispose(this.state);
  }

  /** Runs `setup` and waits for its async registrations and modules. All or nothing. */
  bootstrap(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return bootstrap(this.state, setup, options);
  }

  /** Joins a bootstrap under way, does nothing after a successful one, and otherwise bootstraps. */
  bootstrapIfNeeded(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return bootstrapIfNeeded(this.state, setup, options);
  }

  /** A bootstrap that never rejects: it logs the error and gives `false`. */
  bootstrapAsync(setup: Setup, options?: BootstrapOptions): Promise<boolean> {
    return this.bootstrap(setup, options).then(
      () => true,
      (error: unknown) => {
        logError('The bootstrap', error);
        return false;
      },
    );
  }

  /** A bootstrap whose `sync` part is registered before this returns. */
  bootstrapMixed(parts: MixedSetup, options?: BootstrapOptions): Promise<void> {
    return bootstrapInSteps(this.state, parts, ['sync', 'async'], options);
  }

  /** A bootstrap that awaits the given steps in order. */
  registerAllDependencies(steps: LayeredSetup = {}, options?: BootstrapOptions): Promise<void> {
    return bootstrapInSteps(
      this.state,
      steps,
      ['registerDi', 'registerRepositories', 'registerUseCases'],
      options,
    );
  }

  /** Whether a bootstrap has succeeded. */
  get isBootstrapped(): boolean {
    return startupOf(this.state).isBootstrapped;
  }

  /** Whether a bootstrap of this container, or of one above it, is under way or has just failed. */
  get bootstrapState(): BootstrapState {
    return bootstrapStateOf(this.state);
  }

  /** Throws `NOT_BOOTSTRAPPED` unless a bootstrap has succeeded. */
  ensureBootstrapped(): void {
    if (this.isBootstrapped) return;
    throw new DIError(
      'NOT_BOOTSTRAPPED',
      'The container is not bootstrapped. Await bootstrap() first.',
    );
  }

  /** Resolves when a bootstrap first succeeds. */
  whenBootstrapped(): Promise<void> {
    return whenBootstrapped(this.state);
  }

  /** Disposes everything and clears all state. The container stays usable, in the `'test'` environment. */
  resetForTesting(): Promise<void> {
    return resetForTesting(this.state);
  }

  /** Queues a module and those that it depends on, each once, for `buildModules` or a bootstrap. */
  addModule(module: Module): this {
    addModule(this.state, module);
    return this;
  }

  /** Registers the queued modules, side by side where they allow it, then runs their `loaded` hooks. */
  buildModules(): Promise<ModuleMetrics> {
    return buildModules(this.state);
  }

  /** Registers modules synchronously. An async one is refused with `NOT_READY`. */
  assemble(modules: readonly Module[]): void {
    assemble(this.state, modules);
  }

  /** How many modules are queued. */
  get moduleCount(): number {
    return startupOf(this.state).queued.size;
  }

  /** Whether no module is queued. */
  get isEmpty(): boolean {
    return this.moduleCount === 0;
  }

  /** Lets plans be generated with `new Function`. Gives `false`, changing nothing, where that is forbidden. */
  enableStaticOptimization(): boolean {
    return enableGeneratedPlans(this.state.tree);
  }

  /** Also keeps reactive frameworks from wrapping a container, whose identity counts. */
  get [Symbol.toStringTag](): string {
    return 'Container';
  }
}

export function faceOf(state: ContainerState): Container {
  return (state.face as Container | undefined) ?? new Container(state);
}

/** The state behind an argument that has to be a container. */
export function stateOf(container: Container): ContainerState {
  if (!container?.state?.tree) throw invalid('The first argument', 'a Container', container);
  return container.state;
}
