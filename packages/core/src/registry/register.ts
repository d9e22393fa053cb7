import { startFactory } from '../engine/build-async.js';
import { open } from '../engine/build-steps.js';
import { execute, required } from '../engine/build.js';
import { requester } from '../engine/context.js';
import { forget } from '../engine/instances.js';
import { behindAliases, evict, find } from '../engine/lookup.js';
import { checkFunction, checkObject, checkOneOf, invalid } from '../errors/arguments.js';
import { DIError } from '../errors/di-error.js';
import { checkKey, invalidKey, isKey, isKeyRef, nameOf } from '../keys/key.js';
import { ENVIRONMENTS } from '../keys/token.js';
import type { AnyKey, Environment, Factory, KeyRef, Resolver } from '../keys/types.js';
import {
  Binding,
  type BindingKind,
  copyOf,
  type InstanceOptions,
  type Lifetime,
  LIFETIMES,
  notesOf,
  type Recipe,
  type RegistrationOptions,
} from '../model/binding.js';
import { type ContainerState, isDisposed } from '../model/container-state.js';
import { waitFor } from '../model/task.js';
import { handled } from '../support/promises.js';
import {
  announce,
  checkWritable,
  dropBorrowed,
  install,
  layerFor,
  setBinding,
  uninstall,
} from './table.js';

/** Removes the registration that gave it, and never a later one. */
export type Release = () => void;

type Options = RegistrationOptions<never> | undefined;

const EAGER: readonly Lifetime[] = ['singleton'];
const NO_DEPS: readonly KeyRef<unknown>[] = [];

/** Checks what a registration was given, before anything is changed. */
function bindingFor(
  container: ContainerState,
  key: AnyKey,
  kind: BindingKind,
  make: unknown,
  options: Options,
  lifetimes: readonly Lifetime[] = LIFETIMES,
): Binding {
  checkKey(key);
  if (typeof make !== 'function')
    throw invalid(`The factory of ${nameOf(key)}`, 'a function', make);
  const lifetime = options?.lifetime ?? lifetimes[0]!;
  const binding = new Binding(layerFor(container, key), key, kind, lifetime, make as Recipe);
  // Most options hold only a lifetime or a key, and are not worth composing messages for.
  const isPlain =
    typeof options === 'object' &&
    options !== null &&
    options.initCompleted === undefined &&
    options.dispose === undefined;
  if (options !== undefined && !(isPlain && lifetimes.includes(lifetime))) {
    binding.options = checkedOptions(
      nameOf(key),
      options as RegistrationOptions<unknown>,
      lifetimes,
    );
  }
  return binding;
}

function checkedOptions(
  name: string,
  options: RegistrationOptions<unknown>,
  lifetimes: readonly Lifetime[],
): InstanceOptions<unknown> {
  checkObject(options, `The options of ${name}`);
  const { lifetime, initCompleted, dispose } = options;
  checkOneOf(lifetime ?? lifetimes[0], lifetimes, `The lifetime of ${name}`);
  if (initCompleted !== undefined) checkFunction(initCompleted, `initCompleted of ${name}`);
  if (dispose !== undefined) checkFunction(dispose, `dispose of ${name}`);
  return { initCompleted, dispose };
}

function add(binding: Binding, removable = binding): Release {
  install(binding);
  binding.owner.notes?.attempt?.added.add(removable);
  announce(binding.owner);
  return releaseOf(removable);
}

function releaseOf(binding: Binding): Release {
  return () => {
    if (isDisposed(binding.owner)) return;
    uninstall(binding);
    announce(binding.owner);
  };
}

/** Registers a singleton and builds it. The key is there meanwhile, for hooks that close a cycle. */
export function registerNow(
  container: ContainerState,
  key: AnyKey,
  kind: 'factory' | 'value',
  factory: Factory<unknown>,
  options: Options,
): unknown {
  const binding = bindingFor(container, key, kind, factory, options, EAGER);
  const previous = install(binding);
  try {
    return execute(
      open(binding.owner, binding, kind === 'value' ? undefined : requester(), true),
      true,
    );
  } catch (error) {
    uninstall(binding, previous);
    throw error;
  } finally {
    announce(container);
  }
}

export function registerLazy(
  container: ContainerState,
  key: AnyKey,
  kind: 'factory' | 'lazyAsync',
  factory: Factory<unknown>,
  options: Options,
): Release {
  return add(bindingFor(container, key, kind, factory, options));
}

export function registerClass(
  container: ContainerState,
  Class: AnyKey,
  deps: readonly KeyRef<unknown>[] = NO_DEPS,
  options?: Options & { as?: AnyKey },
): Release {
  if (typeof Class !== 'function' || !isKey(Class)) {
    throw Class ? invalid('What registerClass builds', 'a class', Class) : invalidKey(Class);
  }
  if (!Array.isArray(deps)) throw invalid(`The deps of ${nameOf(Class)}`, 'an array of keys', deps);
  const bad = deps.findIndex((ref) => !isKeyRef(ref));
  if (bad >= 0) throw invalidKey(deps[bad], `deps[${bad}] of ${nameOf(Class)}`);
  // An `as` that is there but undefined is a circular import, not a wish for the default.
  const key = typeof options === 'object' && options && 'as' in options ? options.as! : Class;
  const binding = bindingFor(container, key, 'class', Class, options);
  binding.deps = deps.length > 0 ? deps.slice() : NO_DEPS;
  return add(binding);
}

export function registerAsync(
  container: ContainerState,
  key: AnyKey,
  factory: Factory<unknown>,
  options: Options,
): Promise<unknown> {
  const binding = bindingFor(container, key, 'eagerAsync', factory, options, EAGER);
  const notes = notesOf(binding);
  notes.replaced = install(binding);
  const build = open(binding.owner, binding, undefined, true);
  const attempt = container.notes?.attempt;
  build.task = attempt && { id: attempt.id, attempt };
  const done = startFactory(build, true, true).then(
    ([value]) => {
      notes.replaced = undefined;
      return value;
    },
    (error: unknown) => {
      if (notes.replaced) uninstall(binding, notes.replaced);
      announce(container);
      throw error;
    },
  );
  if (attempt) waitFor(attempt, nameOf(key), done);
  announce(container);
  // A caller need not await it: the failure shows again to whoever resolves the key.
  return handled(done);
}

export function registerMaker(
  container: ContainerState,
  key: AnyKey,
  maker: (resolver: Resolver, ...args: never) => unknown,
): Release {
  const make: Recipe = (resolver, args) =>
    (maker as (...all: unknown[]) => unknown)(resolver, ...args);
  return add(bindingFor(container, key, 'maker', wrapping(maker, make), undefined, ['transient']));
}

/** `recipe`, unless the user's function behind it is none: that is then what gets reported. */
function wrapping(fn: unknown, recipe: Recipe): unknown {
  return typeof fn === 'function' ? recipe : fn;
}

export function alias(container: ContainerState, key: AnyKey, target: AnyKey): Release {
  checkKey(key);
  checkKey(target, `The target of ${nameOf(key)}`);
  const binding = new Binding(layerFor(container, key), key, 'alias', 'transient');
  binding.deps = [target];
  return add(binding);
}

export function declareScoped(container: ContainerState, key: AnyKey): Release {
  checkKey(key);
  return add(new Binding(container, key, 'declared', 'scoped'));
}

export function decorate(
  container: ContainerState,
  key: AnyKey,
  wrap: (inner: never, resolver: Resolver) => unknown,
): Release {
  const inner = required(container, key, undefined);
  if (inner.kind === 'declared') {
    const message = `${nameOf(key)} is supplied by each scope, which would hide a decorator here. Decorate it in the scope.`;
    throw new DIError('INVALID_ARGUMENT', message);
  }
  const { lifetime } = behindAliases(container, inner);
  const make: Recipe = (resolver, [value]) => wrap(value as never, resolver);
  const binding = bindingFor(container, key, 'decorator', wrapping(wrap, make), undefined, [
    lifetime,
  ]);
  binding.notes = { inner };
  return add(binding);
}

export function contribute(
  container: ContainerState,
  key: AnyKey,
  factory: Factory<unknown>,
): Release {
  const part = bindingFor(container, key, 'factory', factory, undefined);
  const { owner } = part;
  // A contribution goes beneath any decorators, which wrap the whole list.
  const extended = (binding: Binding | undefined): Binding => {
    const own = binding?.owner === owner && binding.kind !== 'default' ? binding : undefined;
    const { inner, parts } = own?.notes ?? {};
    if (own?.kind === 'decorator') return copyOf(own, owner, { inner: extended(inner) });
    const list = new Binding(owner, key, 'list', 'transient');
    list.notes = parts ? { inner, parts: [...parts, part] } : { inner: own, parts: [part] };
    return list;
  };
  return add(extended(owner.bindings?.get(key)), part);
}

export function release(container: ContainerState, keys: readonly AnyKey[]): void {
  for (const key of keys) checkKey(key);
  checkWritable(container, keys[0]);
  for (const key of keys) {
    const layer = layerFor(container, key);
    if (layer.bindings?.has(key)) setBinding(layer, key, undefined);
  }
  announce(container);
}

export function setEnvironment(container: ContainerState, environment: Environment): void {
  checkOneOf(environment, ENVIRONMENTS, 'The environment');
  const { tree, root } = container;
  if (tree.environment === environment) return;
  tree.environment = environment;
  for (const keys of tree.borrowed?.values() ?? []) {
    for (const key of keys) if (find(root, key)?.kind === 'default') dropBorrowed(root, key);
  }
  tree.defaults?.forEach(evict);
  tree.defaults = undefined;
  root.revision++;
  announce(root);
}

export function resetInstances(container: ContainerState): void {
  const { bindings, tree, parent, notes } = container;
  const reset = (binding: Binding | undefined): void => {
    if (binding?.owner !== container) return;
    const { kind, instance } = binding;
    if (instance && kind !== 'value' && kind !== 'eagerAsync') forget(instance);
    reset(binding.notes?.inner);
    binding.notes?.parts?.forEach(reset);
  };
  bindings?.forEach(reset);
  if (!parent) tree.defaults?.forEach(reset);
  container.instances = undefined;
  if (notes) notes.moreInstances = undefined;
  container.revision++;
}
