import type { Binding } from '../model/binding.js';
import { type ContainerState, notesIn } from '../model/container-state.js';
import { type Build, type BuildList, type Frame, notesOn, valueOf } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { evict } from './lookup.js';

/** Up to here, scanning a list costs less than making a map. */
export const LIST_LIMIT = 12;

/** The container that builds a binding for `asker`; none if it is scoped and there is no scope. */
export function homeOf(asker: ContainerState, binding: Binding): ContainerState | undefined {
  const { lifetime, owner } = binding;
  if (binding.isSingleton) return owner;
  if (lifetime !== 'scoped') return asker;
  const { scope } = asker;
  // A scope cannot see what is registered below it.
  return scope !== undefined && scope.depth < owner.depth ? owner : scope;
}

/** The build, finished or not, that a resolve from `parent` has to share. */
export function recall(home: ContainerState, binding: Binding, parent?: Frame): Build | undefined {
  if (!binding.isCached) {
    const graph = parent?.container === home ? parent.graph : undefined;
    return graph?.notes?.graphInstances?.get(binding);
  }
  if (home === binding.owner) {
    const build = binding.instance;
    return build !== undefined && binding.lifetime === 'weak' && isCollected(build)
      ? undefined
      : build;
  }
  for (let link = home.instances; link !== undefined; link = link.next) {
    if (link.build.binding === binding) return link.build;
  }
  return home.notes?.moreInstances?.get(binding);
}

function isCollected(build: Build): boolean {
  const isGone = build.value instanceof WeakRef && valueOf(build) === undefined;
  if (isGone) build.container.notes?.disposables?.delete(build);
  return isGone;
}

/** Stores a build as it begins, so that a second request for it is seen as a cycle, or waits. */
export function remember(build: Build): void {
  const { binding, container } = build;
  if (!binding.isCached) {
    (notesOn(build.graph!).graphInstances ??= new Map()).set(binding, build);
  } else if (container === binding.owner) {
    binding.instance = build;
  } else if (container.scope !== undefined && lengthOf(container.instances) < LIST_LIMIT) {
    container.instances = { build, next: container.instances };
  } else {
    (notesIn(container).moreInstances ??= new WeakMap()).set(binding, build);
  }
}

/** Takes a build out of whichever cache holds it. If it is to be disposed, it still will be. */
export function forget(build: Build): void {
  const { binding, container } = build;
  if (binding.instance === build) {
    retire(binding);
    binding.instance = binding.value = undefined;
    evict(binding);
  }
  container.instances = without(container.instances, build);
  for (const cache of [container.notes?.moreInstances, build.graph?.notes?.graphInstances]) {
    if (cache?.get(binding) === build) cache.delete(binding);
  }
  container.revision++;
}

/** Notes, for the order of disposal, that no member will be given this binding's instance again. */
export function retire({ instance }: Binding): void {
  if (instance?.notes?.dispose) instance.notes.retiredAt = ++runtime().counter;
}

function lengthOf(list: BuildList | undefined): number {
  let length = 0;
  for (; list !== undefined; list = list.next) length++;
  return length;
}

function without(list: BuildList | undefined, build: Build): BuildList | undefined {
  return (
    list &&
    (list.build === build ? list.next : { build: list.build, next: without(list.next, build) })
  );
}
