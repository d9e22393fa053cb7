import { keyOf } from '../keys/key.js';
import type { KeyRef } from '../keys/types.js';
import type { Binding, Constructor } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { type Build, Frame } from '../model/frame.js';
import { accept, close } from './build-steps.js';
import { discard, isDue, obtain, obtainKey } from './build.js';
import { MAX_DEPTH } from './faults.js';
import { leave } from './hooks.js';
import { LIST_LIMIT } from './instances.js';
import { findInSlots } from './lookup.js';

// The fast path of a request: scoped and transient classes, built in a scope that hangs from the
// root. It does what `obtain` does, less the questions that `isPlainScope` has answered for all.

export function isPlainScope(scope: ContainerState): boolean {
  const { root, tree } = scope;
  return (
    scope.scope === scope &&
    scope.parent === root &&
    root.status === 'open' &&
    scope.runtime.scopeSource === undefined &&
    tree.optimization.enabled
  );
}

export function obtainInScope(
  scope: ContainerState,
  binding: Binding,
  parent: Build | undefined,
): unknown {
  const { lifetime } = binding;
  const isScoped = lifetime === 'scoped';
  let isUsual =
    binding.kind === 'class' &&
    binding.options === undefined &&
    binding.running === 0 &&
    scope.status === 'open';
  if (isUsual && isScoped) {
    let length = 0;
    for (let list = scope.instances; list !== undefined; list = list.next, length++) {
      const { build } = list;
      if (build.binding !== binding) continue;
      binding.resolves++;
      if (parent !== undefined) parent.edges = { to: build, next: parent.edges, isLate: false };
      return build.value;
    }
    isUsual = length < LIST_LIMIT && scope.notes?.moreInstances === undefined;
  } else {
    isUsual &&= lifetime === 'transient' && !isDue(binding);
  }
  return isUsual &&
    scope.tree.journals.length === 0 &&
    (parent === undefined || parent.depth < MAX_DEPTH)
    ? buildInScope(scope, binding, parent, isScoped)
    : obtain(scope, binding, parent);
}

function buildInScope(
  scope: ContainerState,
  binding: Binding,
  parent: Build | undefined,
  isScoped: boolean,
): unknown {
  const shared = scope.runtime;
  const build = new Frame(scope, binding, parent) as Build;
  build.reader = build;
  if (parent === undefined) {
    build.depth = 1;
    build.graph = build;
  } else {
    build.depth = parent.depth + 1;
    build.graph = parent.graph;
    parent.edges = { to: build, next: parent.edges, isLate: false };
  }
  if (isScoped) scope.instances = { build, next: scope.instances };
  binding.resolves++;
  binding.running++;
  shared.nesting++;
  shared.active = build;
  let value: unknown;
  try {
    value = construct(build);
    accept(build, value, isScoped);
  } catch (error) {
    shared.active = parent;
    const failure = discard(build, isScoped, error);
    leave(true);
    throw failure;
  }
  shared.active = parent;
  close(build, isScoped);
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
  if (value === undefined) return obtainInScope(container, binding, build);
  binding.resolves++;
  build.edges = { to: binding.instance!, next: build.edges, isLate: false };
  return value;
}
