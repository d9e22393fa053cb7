import { LIST_LIMIT } from '../instances/cache.js';
import { recordUse } from '../instances/edges.js';
import {
  type BuildFrame,
  type ContainerState,
  Frame,
  Instance,
  type Registration,
} from '../model/records.js';
import { runtime } from '../model/runtime.js';
import type { Constructor } from '../providers/class.js';
import { findInSlots } from '../registry/lookup.js';
import { MAX_DEPTH } from '../resolve/faults.js';
import {
  commit,
  endBuild,
  failBuild,
  findDependency,
  resolve,
  returnTo,
} from '../resolve/resolve.js';
import { errorFor } from '../resolve/unwrap.js';
import type { AnyKey, Dependency } from '../types/keys.js';

// The fast path of a request: the root's scoped classes, built in a scope that hangs from the root.
// It takes the steps of `resolve.ts`, less the questions that the first two functions answer for
// all.

export function isPlainScope(scope: ContainerState): boolean {
  const { root, tree } = scope;
  return (
    scope.scope === scope &&
    scope.parent === root &&
    root.status === 'open' &&
    tree.optimization.enabled &&
    tree.isOutdated === undefined &&
    runtime().scopeSource === undefined
  );
}

function isPlainScopedClass({ lifetime, provider, slot, runningBuilds }: Registration): boolean {
  return (
    lifetime === 'scoped' &&
    provider.kind === 'class' &&
    slot >= 0 &&
    runningBuilds === 0 &&
    !provider.needsFrame
  );
}

/** `resolve`, for a plain scope. */
export function resolveInScope(
  scope: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): unknown {
  if (scope.status !== 'open' || !isPlainScopedClass(registration)) {
    return resolve(scope, registration, parent);
  }
  let length = 0;
  for (let cached = scope.firstCached; cached !== undefined; cached = cached.nextCached, length++) {
    if (cached.registration !== registration) continue;
    registration.resolves++;
    if (parent !== undefined) recordUse(parent, cached);
    return cached.value;
  }
  const isUsual =
    length < LIST_LIMIT &&
    scope.moreCached === undefined &&
    (parent === undefined || parent.depth < MAX_DEPTH) &&
    runtime().buildListeners.length === 0;
  return isUsual ? buildInScope(scope, registration, parent) : resolve(scope, registration, parent);
}

function buildInScope(
  scope: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): unknown {
  const frame = new Frame(scope, registration, parent) as BuildFrame;
  const instance = (frame.instance = new Instance(registration, scope));
  frame.depth = parent === undefined ? 1 : parent.depth + 1;
  frame.isShared = frame.isOwned = frame.isTracked = true;
  instance.nextCached = scope.firstCached;
  scope.firstCached = instance;
  registration.resolves++;
  registration.runningBuilds++;

  const { activity } = scope;
  const outer = activity.running;
  let value: unknown;
  activity.running = frame;
  try {
    value = construct(frame);
    commit(frame, value);
  } catch (error) {
    const failure = failBuild(frame, error);
    returnTo(outer, scope, true);
    throw errorFor(scope, failure);
  }
  endBuild(frame);
  returnTo(outer, scope, false);
  return value;
}

function construct(frame: BuildFrame): unknown {
  const { source, dependencies } = frame.registration.provider;
  const Class = source as Constructor;
  if (dependencies.length === 0) return new Class();
  const first = inputFor(frame, dependencies[0]!);
  if (dependencies.length === 1) return new Class(first);
  if (dependencies.length === 2) return new Class(first, inputFor(frame, dependencies[1]!));
  return new Class(first, ...laterInputs(frame));
}

function laterInputs(frame: BuildFrame): unknown[] {
  return frame.registration.provider.dependencies.slice(1).map((each) => inputFor(frame, each));
}

function inputFor(frame: BuildFrame, dependency: Dependency): unknown {
  const { container } = frame;
  const found = findInSlots(container, dependency as AnyKey) ?? findDependency(frame, dependency);
  if (found === undefined) return undefined;
  if (found.readyValue === undefined) return resolveInScope(container, found, frame);
  const instance = frame.instance!;
  found.resolves++;
  instance.dependencies = { to: found.instance!, next: instance.dependencies, isLate: false };
  return found.readyValue;
}
