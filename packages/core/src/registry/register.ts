import { startFactory } from '../engine/build-async.js';
import { open } from '../engine/build-steps.js';
import { execute } from '../engine/build.js';
import { requester } from '../engine/context.js';
import { invalid } from '../errors/arguments.js';
import { checkKey, invalidKey, isKey, isKeyRef, nameOf } from '../keys/key.js';
import type { AnyKey, Factory, KeyRef, Resolver } from '../keys/types.js';
import { Binding, type Lifetime, notesOf, type Recipe } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { waitFor } from '../model/task.js';
import { handled } from '../support/promises.js';
import { add, bindingFor, type Options, type Release, wrapping } from './registration.js';
import { announce, install, uninstall } from './table.js';

const EAGER: readonly Lifetime[] = ['singleton'];
const NO_DEPS: readonly KeyRef<unknown>[] = [];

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

export function declareScoped(container: ContainerState, key: AnyKey): Release {
  checkKey(key);
  return add(new Binding(container, key, 'declared', 'scoped'));
}
