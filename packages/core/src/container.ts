import { bindTo, runAndFollow } from './context/bind.js';
import { checkFunction, invalid } from './errors/arguments.js';
import {
  disposeInstances,
  type DisposeInstancesOptions,
} from './features/disposal/dispose-instances.js';
import { dispose, type DisposeOptions } from './features/disposal/dispose.js';
import { fork } from './features/fork.js';
import { resolveWithMembers } from './features/member-waits.js';
import { observe } from './features/observers/observe.js';
import { type KeyWatch, watch } from './features/observers/watch.js';
import { release, resetInstances, setEnvironment } from './features/registering/clear.js';
import { alias, contribute, decorate } from './features/registering/compose.js';
import * as eager from './features/registering/eager.js';
import * as lazy from './features/registering/lazy.js';
import type { BootstrapOptions } from './features/transactions/bootstrap.js';
import * as bootstrapping from './features/transactions/bootstrap.js';
import { addModule, assemble, type ModuleMetrics } from './features/transactions/modules.js';
import { reset } from './features/transactions/reset.js';
import {
  type BootstrapState,
  bootstrapStateOf,
  type ModuleOf,
  startupOf,
} from './features/transactions/startup.js';
import { viewOf } from './features/view.js';
import { signalOf } from './instances/signals.js';
import { logError } from './model/log.js';
import { ContainerState } from './model/records.js';
import { runtime } from './model/runtime.js';
import { requireResolveIn, resolveIn } from './optimize/resolve-quickly.js';
import { enableGeneratedPlans } from './optimize/settings.js';
import { createRoot, currentOrShared, sharedRoot } from './providers/roots.js';
import { find } from './registry/lookup.js';
import { create } from './resolve/create.js';
import { type Fallback, frameReading } from './resolve/reads.js';
import { wrapsErrors } from './resolve/unwrap.js';
import { ASYNC_DISPOSE, INSPECT } from './support/values.js';
import type { Checked, Exact, Infer } from './types/exact.js';
import type {
  Environment,
  Factory,
  FactoryResolver,
  Key,
  Resolver,
  WithDefault,
} from './types/keys.js';
import type {
  InstanceOptions,
  RegistrationOptions,
  Release,
  StartableOptions,
} from './types/options.js';
import type {
  AnyClass,
  AsyncFactory,
  Choice,
  ClassArguments,
  ClassOptions,
  Contribution,
  Deps,
  View,
} from './types/registering.js';
import type { Signal } from './types/signal.js';

// Here, since the bundled declarations drop a file from which no type is used.
declare global {
  // Repeats lib.esnext.disposable, so that our types compile for users who do not load it.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}

/**
 * A named group of registrations.
 *
 * @example
 * ```ts
 * const mail: Module = {
 *   name: 'mail',
 *   register: (c) => c.registerClass(Mailer, [Host]),
 * };
 * await Container.bootstrap((c) => c.addModule(mail));
 * ```
 */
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
  /** Calls `dispose` at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Holds registrations and what has been built from them.
 *
 * @example
 * ```ts
 * const container = new Container();
 * container.registerInstance(Host, 'mail.test');
 * container.registerClass(Mailer, [Host]);
 * const mailer = container.requireResolve(Mailer);
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Container implements Resolver {
  /** @internal */
  declare readonly state: ContainerState;

  /** Makes a root container that shares nothing with any other. */
  constructor();
  /** @internal */
  constructor(state: ContainerState);
  constructor(state?: ContainerState) {
    this.state = state?.tree ? state : createRoot();
    this.state.api = this;
  }

  /** The global root container. It is always the same object, even after a reset. */
  static get shared(): Container {
    return apiOf(sharedRoot());
  }

  /** The container of the innermost running factory, hook, setup or `run`; else `shared`. */
  static get current(): Container {
    return apiOf(currentOrShared());
  }

  /**
   * Calls `bootstrap` on `Container.shared`.
   *
   * @param setup - Registers services in the container that it is given. It may be async.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  static bootstrap(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.bootstrap(setup, options);
  }

  /**
   * Calls `bootstrapIfNeeded` on `Container.shared`.
   *
   * @param setup - Registers services in the container that it is given. It may be async.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  static bootstrapIfNeeded(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.bootstrapIfNeeded(setup, options);
  }

  /**
   * Calls `bootstrapAsync` on `Container.shared`.
   *
   * @param setup - Registers services in the container that it is given. It may be async.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  static bootstrapAsync(setup: Setup, options?: BootstrapOptions): Promise<boolean> {
    return Container.shared.bootstrapAsync(setup, options);
  }

  /**
   * Calls `bootstrapMixed` on `Container.shared`.
   *
   * @param parts - `sync` runs first, and then `async`. Each is a setup, as for `bootstrap`.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  static bootstrapMixed(parts: MixedSetup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.bootstrapMixed(parts, options);
  }

  /**
   * Calls `registerAllDependencies` on `Container.shared`.
   *
   * @param steps - Up to three setups: `registerDi`, `registerRepositories` and `registerUseCases`.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  static registerAllDependencies(steps?: LayeredSetup, options?: BootstrapOptions): Promise<void> {
    return Container.shared.registerAllDependencies(steps, options);
  }

  /** Whether a bootstrap of `Container.shared` has succeeded. */
  static get isBootstrapped(): boolean {
    return Container.shared.isBootstrapped;
  }

  /** Calls `ensureBootstrapped` on `Container.shared`. */
  static ensureBootstrapped(): void {
    Container.shared.ensureBootstrapped();
  }

  /** Calls `whenBootstrapped` on `Container.shared`. */
  static whenBootstrapped(): Promise<void> {
    return Container.shared.whenBootstrapped();
  }

  /** Calls `reset` on `Container.shared`. */
  static reset(): Promise<void> {
    return Container.shared.reset();
  }

  /** Calls `resetForTesting` on `Container.shared`. */
  static resetForTesting(): Promise<void> {
    return Container.shared.resetForTesting();
  }

  /** The container at the top of this one's tree: itself, unless it is a child or a scope. */
  get root(): Container {
    return apiOf(this.state.root);
  }

  /** Aborts when this container begins to stop. For a scope, that is when its own turn has come. */
  get signal(): Signal {
    return signalOf(this.state);
  }

  /** Picks among tokens' defaults. `'live'` unless set; a root and its children have the same. */
  get environment(): Environment {
    return this.state.tree.environment;
  }

  set environment(environment: Environment) {
    setEnvironment(this.state, environment);
  }

  /**
   * Whether a factory's error is thrown inside a `FACTORY_FAILED` that names the path to it. Set it
   * to `false` to get the error itself. Children and scopes follow, unless they set their own.
   */
  get wrapErrors(): boolean {
    return wrapsErrors(this.state);
  }

  set wrapErrors(wraps: boolean) {
    if (typeof wraps !== 'boolean') throw invalid('wrapErrors', 'true or false', wraps);
    this.state.wrapErrors = wraps;
  }

  /**
   * Builds a singleton now, and returns it. If the factory fails, the old registration stays.
   *
   * @param key - The token or class to register under.
   * @param factory - Makes the value. It is given a resolver, from which it gets its dependencies.
   * @param options - Hooks that set up, check and close the value.
   *
   * @example
   * ```ts
   * const mailer = container.register(Mailer, (r) => new Mailer(r.requireResolve(Host)));
   * ```
   */
  register<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<Factory<Exact<T, K>>>,
    options?: NoInfer<InstanceOptions<Exact<T, K>>>,
  ): Exact<T, K> {
    return eager.register(this.state, key, factory, options) as Exact<T, K>;
  }

  /**
   * Registers a value that you already have. It is disposed only if it has a `dispose` option.
   *
   * @param key - The token or class to register under.
   * @param value - What the key resolves to. A promise is stored as a promise.
   * @param options - Hooks that set up, check and close the value.
   *
   * @example
   * ```ts
   * container.registerInstance(Port, 8080);
   * ```
   */
  registerInstance<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    value: NoInfer<Exact<T, K>>,
    options?: NoInfer<InstanceOptions<Exact<T, K>>>,
  ): Exact<T, K> {
    return eager.registerInstance(this.state, key, value, options) as Exact<T, K>;
  }

  /**
   * Registers a factory that runs when the key is needed.
   *
   * @param key - The token or class to register under.
   * @param factory - Makes the value. It is given a resolver, from which it gets its dependencies.
   * @param options - The lifetime, and hooks that set up, check and close each instance.
   *
   * @example
   * ```ts
   * container.registerLazy(Cache, () => new Cache(1000));
   * ```
   */
  registerLazy<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<Factory<Exact<T, K>>>,
    options?: NoInfer<StartableOptions<Exact<T, K>>>,
  ): Release {
    return lazy.registerLazy(this.state, key, factory, options);
  }

  /**
   * Registers a class, which is constructed when it is first needed. Its key is `options.as`, or
   * else the class itself.
   *
   * @param Class - The class to construct when its key is first needed.
   * @param deps - A key for each parameter of the constructor, in order. The compiler checks the
   *   list. Leave it out if the constructor needs no arguments.
   * @param options - Another key to register under (`as`), the lifetime, and hooks for each
   *   instance.
   *
   * @example
   * ```ts
   * container.registerClass(SmtpMailer, [Host], { as: Mailer, lifetime: 'scoped' });
   * ```
   */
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
    return lazy.registerClass(this.state, Class, deps, options);
  }

  /**
   * Starts an async singleton on the next microtask. A bootstrap waits for it.
   *
   * @param key - The token or class to register under.
   * @param factory - Makes the value, and may be async. It is given a resolver for its
   *   dependencies.
   * @param options - Hooks that set up, check and close the value.
   *
   * @example
   * ```ts
   * container.registerAsync(Database, async (r) => connect(r.requireResolve(Url)));
   * ```
   */
  registerAsync<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<AsyncFactory<Exact<T, K>>>,
    options?: NoInfer<InstanceOptions<Exact<T, K>>>,
  ): Promise<Exact<T, K>> {
    return eager.registerAsync(this.state, key, factory, options) as Promise<Exact<T, K>>;
  }

  /**
   * Registers an async factory that the first `resolveAsync` starts.
   *
   * @param key - The token or class to register under.
   * @param factory - Makes the value, and may be async. It is given a resolver for its
   *   dependencies.
   * @param options - The lifetime, and hooks that set up, check and close each instance.
   */
  registerLazyAsync<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    factory: NoInfer<AsyncFactory<Exact<T, K>>>,
    options?: NoInfer<RegistrationOptions<Exact<T, K>>>,
  ): Release {
    return lazy.registerLazyAsync(this.state, key, factory, options);
  }

  /**
   * Registers a function that mixes run-time arguments with injected ones.
   *
   * @param key - A token whose type is the function that callers get.
   * @param maker - Runs on each call of that function, with a resolver and then the caller's
   *   arguments.
   */
  registerMaker<Args extends unknown[], T>(
    key: Key<(...args: Args) => T>,
    maker: NoInfer<(resolver: FactoryResolver, ...args: Args) => T>,
  ): Release {
    return lazy.registerMaker(this.state, key, maker);
  }

  /**
   * Calls `register` with `factory` if the condition holds, and with `fallback` if not.
   *
   * @param key - The token or class to register under.
   * @param choice - A `condition` (a boolean, or a function that returns one), the `factory` to use
   *   if it is true, and the `fallback` factory to use if it is false.
   */
  registerIf<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    choice: NoInfer<Choice<Exact<T, K>>>,
  ): Exact<T, K> {
    return this.register<T, K>(key, eager.chooseFactory(choice));
  }

  /**
   * Makes `key` resolve to the same value as `target`, now and after `target` is replaced.
   *
   * @param key - The additional key, such as an interface's token.
   * @param target - The key that has the registration.
   */
  alias<T, K extends Key<T> = Key<T>, Target = unknown>(
    key: Key<T> | K,
    target: NoInfer<Checked<Key<Exact<T, K>>, Target, Exact<T, K>>> | Infer<Target>,
  ): Release {
    return alias(this.state, key, target);
  }

  /**
   * Adds one item to a list: a lazy singleton from a factory, or with `{ key }` the value of
   * that key. Items are sorted by `order`, which is 0 unless set. Of equal ones a parent's come first,
   * and then those that were added first.
   *
   * @param key - The key of the list, usually made by `token.list`.
   * @param item - A factory that makes the item, or `{ key }` to add the value of another key.
   * @param options - `order` places the item in the list: lower numbers come first.
   *
   * @example
   * ```ts
   * container.contribute(Tools, () => new Eraser());
   * container.contribute(Tools, { key: Pen }, { order: -1 });
   * ```
   */
  contribute<T, K = unknown>(
    key: Key<readonly T[]>,
    item: Contribution<T, K>,
    options?: { readonly order?: number },
  ): Release {
    return contribute(this.state, key, item, options);
  }

  /**
   * Wraps the value of a registered key, keeping its lifetime. The wrapper is disposed too,
   * unless it only passes on the inner value's dispose method, as a `Proxy` does.
   *
   * @param key - A key that is already registered.
   * @param wrap - Takes the original value and a resolver, and returns the value to use in its
   *   place.
   * @param options - How to dispose the wrapper.
   *
   * @example
   * ```ts
   * container.decorate(Mailer, (mailer) => new RetryingMailer(mailer));
   * ```
   */
  decorate<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    wrap: NoInfer<(inner: Exact<T, K>, resolver: FactoryResolver) => Exact<T, K>>,
    options?: NoInfer<Pick<InstanceOptions<Exact<T, K>>, 'dispose'>>,
  ): Release {
    return decorate(this.state, key, wrap, options);
  }

  /**
   * Says that each scope registers this key itself, as with the current user.
   *
   * @param key - The key for which each scope will register its own value.
   */
  declareScoped(key: Key<unknown>): Release {
    return lazy.declareScoped(this.state, key);
  }

  /**
   * Removes this container's registration of a key. What was built is disposed with the container.
   *
   * @param key - The key whose registration is removed.
   */
  release(key: Key<unknown>): void {
    release(this.state, [key]);
  }

  /** Removes all of this container's registrations. */
  releaseAll(): void {
    release(this.state, [...(this.state.registrations?.keys() ?? [])]);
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
    return resolveIn(this.state, key, fallback) as T;
  }

  requireResolve<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K> {
    return requireResolveIn(this.state, key) as Exact<T, K>;
  }

  resolveAsync<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    options: NoInfer<WithDefault<Exact<T, K>>>,
  ): Promise<Exact<T, K>>;
  resolveAsync<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Promise<Exact<T, K> | undefined>;
  resolveAsync<T>(key: Key<T>, fallback?: Fallback<T>): Promise<T> {
    return resolveWithMembers(this.state, key, fallback) as Promise<T>;
  }

  requireResolveAsync<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Promise<Exact<T, K>> {
    return resolveWithMembers(this.state, key, 'throw') as Promise<Exact<T, K>>;
  }

  has(key: Key<unknown>): boolean {
    return find(this.state, key) !== undefined;
  }

  /**
   * Runs the key's factory again, whatever its lifetime. The result belongs to the caller.
   *
   * @param key - The key of which to build a new instance.
   */
  create<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K> {
    return create(this.state, key, frameReading(this.state, key)) as Exact<T, K>;
  }

  /**
   * Returns an object whose properties resolve when read, and call `registerInstance` when assigned.
   *
   * @param keys - The key for each property, such as `{ clock: Clock }`.
   */
  view<Keys extends Record<string, Key<unknown>>>(keys: Keys): View<Keys> {
    return viewOf(this, keys) as View<Keys>;
  }

  /**
   * Calls `listener` whenever a registration change alters the key's value here. Returns a function
   * that cancels.
   *
   * @param key - The key to follow.
   * @param listener - Is given the new value, or `undefined` once the key is absent.
   */
  observe<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    listener: (value: Exact<T, K> | undefined) => void,
  ): () => void {
    return observe(this.state, key, listener);
  }

  /**
   * Follows a key's registration without building it, as a UI framework's external store has to.
   *
   * @param key - The key to follow.
   */
  watch(key: Key<unknown>): KeyWatch {
    return watch(this.state, key);
  }

  /**
   * Runs `fn` with this container current: across `await`, where `AsyncLocalStorage` exists.
   *
   * @param fn - The function to run. It may be async, and its result is returned.
   */
  run<T>(fn: () => T): T {
    checkFunction(fn, 'The argument of run');
    return runAndFollow(this.state, fn);
  }

  /**
   * Returns a function that runs `fn` in this container, whoever calls it. Use it for a callback
   * that you hand to something shared, such as an emitter or a queue: that would otherwise run in
   * the scope of the request that happens to trigger it.
   *
   * @param fn - The callback. Its arguments, `this` and result pass through unchanged.
   *
   * @example
   * ```ts
   * const notify = Container.current.bind(() => send(inject(Inbox).summary()));
   * bus.on('changed', notify);
   * ```
   */
  bind<This, Args extends unknown[], Result>(
    fn: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    checkFunction(fn, 'The argument of bind');
    return bindTo(this.state, fn as () => unknown) as () => Result;
  }

  /** Returns a container that inherits these registrations and can shadow them. */
  createChild(): Container {
    return new Container(new ContainerState(this.state.tree, this.state));
  }

  /**
   * Returns a child that also owns `'scoped'` instances, as for one request.
   *
   * @example
   * ```ts
   * await using scope = container.createScope();
   * scope.registerInstance(User, user);
   * await scope.run(() => handle(request));
   * ```
   */
  createScope(): Container {
    const scope = new Container(new ContainerState(this.state.tree, this.state, true));
    runtime().scopeSource?.created(scope.state);
    return scope;
  }

  /**
   * Returns an isolated copy with no built instances. It borrows stored values, and async values
   * that are ready.
   */
  fork(): Container {
    return apiOf(fork(this.state));
  }

  /**
   * Runs every `stop` hook, and then disposes the children and what this container built. In both
   * rounds, dependents go before their dependencies.
   *
   * @param options - Deadlines, and whether children are closed concurrently.
   *
   * @example
   * ```ts
   * await container.dispose({ timeoutMs: 25_000, eachMs: 10_000 });
   * ```
   */
  dispose(options?: DisposeOptions): Promise<void> {
    return dispose(this.state, options);
  }

  /**
   * Disposes the instances of these keys, replaced ones too, after all that depends on them. The
   * registrations stay, so the next read builds anew. A stored value is left as it is while
   * registered.
   *
   * @param keys - The keys whose instances are disposed.
   * @param options - Whether to start the services again afterwards.
   *
   * @example
   * ```ts
   * await container.disposeInstances([Session]); // at logout
   * await container.disposeInstances([Database], { restart: true }); // to reconnect
   * ```
   */
  disposeInstances(
    keys: readonly Key<unknown>[],
    options?: DisposeInstancesOptions,
  ): Promise<void> {
    return disposeInstances(this.state, keys, options);
  }

  /** @internal */
  [ASYNC_DISPOSE](): Promise<void> {
    return dispose(this.state);
  }

  /**
   * Runs `setup` and waits for its async registrations and modules. All or nothing.
   *
   * @param setup - Registers services in the container that it is given. It may be async.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   *
   * @example
   * ```ts
   * await container.bootstrap((c) => {
   *   c.registerAsync(Database, () => connect(url));
   *   c.registerClass(Users, [Database]);
   * });
   * ```
   */
  bootstrap(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return bootstrapping.bootstrap(this.state, setup, options);
  }

  /**
   * Joins a bootstrap under way, does nothing after a successful one, and otherwise bootstraps.
   *
   * @param setup - Registers services in the container that it is given. It may be async.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  bootstrapIfNeeded(setup: Setup, options?: BootstrapOptions): Promise<void> {
    return bootstrapping.bootstrapIfNeeded(this.state, setup, options);
  }

  /**
   * A bootstrap that never rejects: it logs the error and returns `false`.
   *
   * @param setup - Registers services in the container that it is given. It may be async.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  bootstrapAsync(setup: Setup, options?: BootstrapOptions): Promise<boolean> {
    return this.bootstrap(setup, options).then(
      () => true,
      (error: unknown) => {
        logError('The bootstrap', error);
        return false;
      },
    );
  }

  /**
   * A bootstrap whose `sync` part is registered before this returns.
   *
   * @param parts - `sync` runs first, and then `async`. Each is a setup, as for `bootstrap`.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  bootstrapMixed(parts: MixedSetup, options?: BootstrapOptions): Promise<void> {
    return bootstrapping.bootstrapInSteps(this.state, parts, ['sync', 'async'], options);
  }

  /**
   * A bootstrap that awaits the given steps in order.
   *
   * @param steps - Up to three setups: `registerDi`, `registerRepositories` and `registerUseCases`.
   * @param options - A deadline, a signal that cancels, and whether to validate the wiring.
   */
  registerAllDependencies(steps: LayeredSetup = {}, options?: BootstrapOptions): Promise<void> {
    return bootstrapping.bootstrapInSteps(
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
    bootstrapping.ensureBootstrapped(this.state);
  }

  /** Resolves when a bootstrap first succeeds. */
  whenBootstrapped(): Promise<void> {
    return bootstrapping.whenBootstrapped(this.state);
  }

  /**
   * Disposes everything and clears all state. The container stays usable, as a hot reload needs.
   *
   * @example
   * ```ts
   * await Container.reset();
   * await Container.bootstrap(setup);
   * ```
   */
  reset(): Promise<void> {
    return reset(this.state);
  }

  /** Does what `reset` does, and also changes to the `'test'` environment. */
  resetForTesting(): Promise<void> {
    return reset(this.state, 'test');
  }

  /**
   * Queues a module and those that it depends on, each once, for `buildModules` or a bootstrap.
   *
   * @param module - The module to queue.
   */
  addModule(module: Module): this {
    addModule(this.state, module);
    return this;
  }

  /**
   * Registers the queued modules, side by side where they allow it, then runs their `loaded` hooks.
   */
  buildModules(): Promise<ModuleMetrics> {
    return bootstrapping.buildModules(this.state);
  }

  /**
   * Registers modules synchronously. An async one is refused with `NOT_READY`.
   *
   * @param modules - The modules to register.
   */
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

  /**
   * Lets plans be generated with `new Function`. Returns `false`, changing nothing, where that
   * is forbidden.
   */
  enableStaticOptimization(): boolean {
    return enableGeneratedPlans(this.state);
  }

  /** What a logger prints: a short summary, with none of the values. */
  toJSON(): string {
    return this.state.toJSON();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toJSON();
  }

  /** Also keeps reactive frameworks from wrapping a container, whose identity counts. */
  get [Symbol.toStringTag](): string {
    return 'Container';
  }
}

/** The `Container` that users hold for a state. */
export function apiOf(state: ContainerState): Container {
  return (state.api as Container | undefined) ?? new Container(state);
}

/** The state behind an argument that has to be a container. */
export function stateOf(container: Container): ContainerState {
  if (!container?.state?.tree) throw invalid('The first argument', 'a Container', container);
  return container.state;
}
