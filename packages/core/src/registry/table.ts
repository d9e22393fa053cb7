import { DIError } from '../errors/di-error.js';
import { ambientFrame } from '../engine/context.js';
import { disposed } from '../engine/faults.js';
import { forget, retire } from '../engine/instances.js';
import { evict, giveSlot } from '../engine/lookup.js';
import { awaitingIds } from '../engine/tasks.js';
import { nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import { type Binding, copyOf, hasParts, notesOf } from '../model/binding.js';
import { type ContainerState, isClosing, isWithin } from '../model/container-state.js';
import { log, REGISTRATION } from '../model/log.js';
import { runtime } from '../model/runtime.js';
import type { Task } from '../model/task.js';

/** Throws unless the caller may change the container's registrations. Gives the caller's task, if it matters. */
export function checkWritable(container: ContainerState, key?: AnyKey): Task | undefined {
  if (isClosing(container)) throw disposed(key);
  // Asking the storage who calls is slow. A running build is always looked at, which ends its plan.
  const { active, tasksMatter } = container.runtime;
  if (active === undefined && !tasksMatter) return undefined;
  const task = ambientFrame()?.task ?? tracedTask(container);
  const isStray = task?.attempt?.failed && task.attempt.container === container;
  if (isStray) {
    const message = `Cannot register ${key ? nameOf(key) : 'anything'}: the bootstrap that asks has already failed. Run a new one.`;
    throw new DIError('BOOTSTRAP_FAILED', message);
  }
  return task;
}

/** A trace is slow to take, so only tasks that change what a registration does are looked for. */
function tracedTask({ notes }: ContainerState): Task | undefined {
  const traced = notes?.traced;
  if (!traced?.size) return undefined;
  const id = awaitingIds().find((other) => traced.has(other));
  return traced.get(id!);
}

/** Adds a registration, and gives the one that it replaces. Observers are not told yet. */
export function install(binding: Binding): Binding | undefined {
  const { owner, key } = binding;
  const module = checkWritable(owner, key)?.module;
  const previous = owner.bindings?.get(key);
  if (hasParts(binding)) {
    // These add to a key, which stays the key of whoever registered it.
    notesOf(binding).module = previous?.notes?.module;
  } else if (module) {
    if (previous) module.checkReplaces(previous);
    notesOf(binding).module = module.module;
  }
  replace(owner, key, binding, previous);
  owner.notes?.attempt?.added.add(binding);
  if (runtime().logLevel >= REGISTRATION) {
    log(REGISTRATION, `Registered ${nameOf(key)} (${binding.lifetime})`);
  }
  return previous;
}

export function setBinding(
  container: ContainerState,
  key: AnyKey,
  binding: Binding | undefined,
): void {
  replace(container, key, binding, container.bindings?.get(key));
}

/** The one place where a container's table changes. */
function replace(
  container: ContainerState,
  key: AnyKey,
  binding: Binding | undefined,
  previous: Binding | undefined,
): void {
  const { tree, root } = container;
  const attempt = container.notes?.attempt;
  attempt?.changes.push([container, key, previous]);
  if (previous) retire(previous);
  if (binding) (container.bindings ??= new Map()).set(key, binding);
  else container.bindings?.delete(key);
  container.revision++;

  if (container === root) {
    evict(previous ?? tree.defaults?.get(key));
    if (binding) giveSlot(tree, binding);
  } else if (!tree.shadowed?.has(key)) {
    (tree.shadowed ??= new WeakSet()).add(key);
    evict(root.bindings?.get(key) ?? tree.defaults?.get(key));
  }
  if (tree.borrowed !== undefined) dropBorrowed(container, key);
}

/** In a fork, forgets the borrowed values that were built on a key which now gives something else. */
export function dropBorrowed(container: ContainerState, key: AnyKey): void {
  const { borrowed } = container.tree;
  for (const [build, keys] of borrowed ?? []) {
    if (keys.has(key) && build.binding.key !== key && isWithin(build.container, container)) {
      forget(build);
      borrowed!.delete(build);
    }
  }
}

/** Takes one registration out, wherever it lies among a key's decorators and contributions. */
export function uninstall(target: Binding, replacement?: Binding): void {
  const { owner, key } = target;
  const without = (binding: Binding | undefined): Binding | undefined => {
    if (binding?.owner !== owner) return binding;
    const { inner, parts } = binding.notes ?? {};
    // A decorator is copied when what it wraps changes, and is then known by its function.
    if (binding.kind === 'decorator' && binding.make === target.make) return inner;
    if (binding === target) return replacement;
    if (parts?.includes(target)) {
      const rest = parts.filter((part) => part !== target);
      return rest.length > 0 ? copyOf(binding, owner, { parts: rest }) : inner;
    }
    const rest = without(inner);
    if (rest === inner) return binding;
    return rest || parts ? copyOf(binding, owner, { inner: rest }) : undefined;
  };
  const current = owner.bindings?.get(key);
  // A later registration that would put this one back has to pass over it now.
  for (let at = current; at?.notes; at = at.notes.replaced ?? at.notes.inner) {
    if (at.notes.replaced === target) at.notes.replaced = replacement;
  }
  const rest = without(current);
  if (rest === current) return;
  setBinding(owner, key, rest?.owner === owner && rest.kind !== 'default' ? rest : undefined);
}

/** Tells observers that registrations have changed. */
export function announce({ tree }: ContainerState): void {
  if (tree.observers) for (const observer of [...tree.observers]) observer.check();
}

/**
 * The layer that a registration made through `container` goes to. A fork replaces a key where it
 * stands, or else the singletons of its upper layers would go on using the real thing.
 */
export function layerFor(container: ContainerState, key: AnyKey): ContainerState {
  const layers = container.notes?.layers;
  if (layers === undefined) return container;
  const layer = layers.find(({ bindings }) => bindings?.has(key));
  if (layer) return layer.bindings!.get(key)!.kind === 'declared' ? container : layer;
  return 'defaults' in key && key.defaults ? container.root : container;
}
