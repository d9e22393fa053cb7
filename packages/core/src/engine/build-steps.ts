import { nameOf } from '../keys/key.js';
import type { Binding } from '../model/binding.js';
import { type ContainerState, isDisposed } from '../model/container-state.js';
import { type Build, type Frame, frameUnder, notesOn } from '../model/frame.js';
import { ALL, log } from '../model/log.js';
import { runtime } from '../model/runtime.js';
import { isObject } from '../support/values.js';
import { link } from './edges.js';
import { cycle, disposed, MAX_DEPTH, pathOf, tooDeep } from './faults.js';
import { remember } from './instances.js';
import { takeOwnership } from './ownership.js';

// The beginning and the end of a build, which are the same whether or not it is async.

/** Begins a build. `isShared` says that its lifetime applies, unlike in `create`. */
export function open(
  home: ContainerState,
  binding: Binding,
  parent: Frame | undefined,
  isShared: boolean,
): Build {
  if (isDisposed(binding.owner)) throw disposed(binding.key, parent);
  // A maker may call itself with other arguments; the depth limit ends one that never stops.
  if (binding.running > 0 && binding.kind !== 'maker') checkCycle(home, binding, parent);
  const build = frameUnder(home, binding, parent) as Build;
  if (++build.depth > MAX_DEPTH) throw tooDeep(binding, parent);
  binding.running++;

  if (build.graph === undefined || (isShared && binding.isSingleton)) build.graph = build;
  if (isShared) {
    build.kept ||= binding.isCached;
    remember(build);
  }
  // A graph's instance may be the caller's, and yet be shared with one that is kept.
  if (build.kept || isShared) {
    build.reader = build;
    if (parent?.reader?.running) link(parent, build);
    const { journals } = home.tree;
    if (journals.length > 0) for (const journal of journals) journal.push(build);
  }
  return build;
}

export function checkCycle(home: ContainerState, binding: Binding, parent?: Frame): void {
  for (let at = parent; at?.running; at = at.parent) {
    if (at.binding === binding && at.container === home) throw cycle(parent, [binding.key]);
  }
}

/** Takes in the value of a build. */
export function accept(build: Build, value: unknown, isShared: boolean): void {
  const { binding } = build;
  const shared = runtime();
  if (shared.adopt !== undefined && binding.kind !== 'value') shared.adopt(value, build);
  if (isShared) build.value = binding.lifetime === 'weak' ? weakly(value) : value;
  if (build.kept || isShared) {
    build.order = ++shared.counter;
    if (build.kept) takeOwnership(build, value);
    // A late edge takes the place of an earlier one, so it waits until the build has succeeded.
    if (build.parent?.reader?.running === false) link(build.parent, build);
  }
  if (binding.instance === build) publish(binding, value);
  binding.builds++;
  if (binding.options?.initCompleted !== undefined || shared.finished.length > 0) {
    shared.finished.push([build, value]);
  }
}

// What few builds need stands apart, which keeps the steps small enough for the engine to inline.

function weakly(value: unknown): unknown {
  return isObject(value) ? new WeakRef(value) : value;
}

function publish(binding: Binding, value: unknown): void {
  if (binding.lifetime !== 'singleton') return;
  // Only a root knows when it is disposed, and so can take this shortcut away again.
  if (binding.owner.parent === undefined) binding.value = value;
  if (runtime().logLevel >= ALL) log(ALL, `Built ${nameOf(binding.key)}`);
}

/** Ends a build, however it went. */
export function close(build: Build, isShared: boolean): void {
  const { parent, binding } = build;
  build.running = false;
  build.task = undefined;
  binding.running--;
  if (
    parent !== undefined &&
    (parent.container !== build.container || (isShared && binding.isCached))
  ) {
    dropParent(build);
  }
}

/** What outlives its requester must not hold it. Later errors, of members, hooks and async builds, still name it. */
function dropParent(build: Build): void {
  const { finished, asyncBuilds } = runtime();
  const mayFailLater = build.notes?.sites !== undefined || finished.length > 0 || asyncBuilds > 0;
  if (mayFailLater) notesOn(build).trail = pathOf(build.parent);
  build.parent = undefined;
  if (build.reader !== build) build.reader = undefined;
}
