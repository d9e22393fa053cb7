import { keyOf } from '../keys/key.js';
import type { KeyRef } from '../keys/types.js';
import type { Binding, Constructor } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { type Build, Frame } from '../model/frame.js';
import { accept, close } from './build-steps.js';
import { discard, obtain, obtainKey } from './build.js';

import { leave } from './hooks.js';
import { LIST_LIMIT } from './instances.js';
import { findInSlots } from './lookup.js';

// The fast path of a request: scoped classes, built in a scope that hangs from the root. It does
// what `obtain` does, less the questions that `takesScopedPath` has answered for all of them.

export function takesScopedPath(scope: ContainerState, binding: Binding): boolean {
  const { root, tree } = scope;
  return (
    isScopedClass(binding) &&
    scope.scope === scope &&
    scope.parent === root &&
    root.status === 'open' &&
    tree.optimization.enabled
  );
}

function isScopedClass({ lifetime, kind, options }: Binding): boolean {
  return lifetime === 'scoped' && kind === 'class' && options === undefined;
}

export function obtainScoped(
  scope: ContainerState,
  binding: Binding,
  parent: Build | undefined,
): unknown {
  let length = 0;
  for (let list = scope.instances; list !== undefined; list = list.next, length++) {
    const { build } = list;
    if (build.binding !== binding) continue;
    if (build.running || scope.status !== 'open') return obtain(scope, binding, parent);
    binding.resolves++;
    if (parent !== undefined) parent.edges = { to: build, next: parent.edges, isLate: false };
    return build.value;
  }
  const isUsual =
    // A list this short also keeps the depth far below its limit.
    length < LIST_LIMIT &&
    scope.notes?.moreInstances === undefined &&
    scope.status === 'open' &&
    scope.tree.journals.length === 0 &&
    binding.running === 0;
  return isUsual ? buildScoped(scope, binding, parent) : obtain(scope, binding, parent);
}

function buildScoped(scope: ContainerState, binding: Binding, parent: Build | undefined): unknown {
  const shared = scope.runtime;
  const build = new Frame(scope, binding, parent) as Build;
  build.depth++;
  build.reader = build;
  if (parent === undefined) build.graph = build;
  else parent.edges = { to: build, next: parent.edges, isLate: false };
  scope.instances = { build, next: scope.instances };
  binding.resolves++;
  binding.running++;
  shared.nesting++;
  shared.active = build;
  let value: unknown;
  try {
    value = construct(build);
    accept(build, value, true);
  } catch (error) {
    shared.active = parent;
    const failure = discard(build, true, error);
    leave(true);
    throw failure;
  }
  shared.active = parent;
  close(build, true);
  leave(false);
  return value;
}

// Not shared with the plain path: a call that can go to either's `input` is not inlined.
function construct(build: Build): unknown {
  const Class = build.binding.make as Constructor;
  const deps = build.binding.deps!;
  if (deps.length === 1) return new Class(input(build, deps[0]!));
  if (deps.length === 2) return new Class(input(build, deps[0]!), input(build, deps[1]!));
  return deps.length === 0 ? new Class() : constructWithMany(build, Class);
}

function constructWithMany(build: Build, Class: Constructor): unknown {
  return new Class(...build.binding.deps!.map((ref) => input(build, ref)));
}

function input(build: Build, ref: KeyRef<unknown>): unknown {
  const { container } = build;
  const key = keyOf(ref);
  const binding = findInSlots(container, key);
  if (binding === undefined) return obtainKey(container, key, build);
  const { value } = binding;
  if (value === undefined)
    return (isScopedClass(binding) ? obtainScoped : obtain)(container, binding, build);
  binding.resolves++;
  build.edges = { to: binding.instance!, next: build.edges, isLate: false };
  return value;
}
