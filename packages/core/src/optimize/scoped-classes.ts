import { LIST_LIMIT, listLength } from '../instances/cache.js';
import { recordUse } from '../instances/edges.js';
import { claimDisposal } from '../instances/ownership.js';
import {
  type BuildFrame,
  type ContainerState,
  Frame,
  Instance,
  type Registration,
} from '../model/records.js';
import { announceCreation, type Runtime, runtime } from '../model/runtime.js';
import type { Constructor } from '../providers/class.js';
import { findInSlots } from '../registry/lookup.js';
import { MAX_DEPTH } from '../resolve/faults.js';
import {
  keepForDisposal,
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

export function isPlainScopedClass(registration: Registration): boolean {
  return (
    registration.isScopedClass &&
    registration.slot >= 0 &&
    registration.runningBuilds === 0 &&
    !registration.provider.needsFrame
  );
}

/** `resolve`, for a plain scope. */
export function resolveInScope(
  scope: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): unknown {
  const instance = isPlainScopedClass(registration)
    ? instanceInScope(scope, registration, parent)
    : undefined;
  if (instance === undefined) return resolve(scope, registration, parent);
  if (parent !== undefined) recordUse(parent, instance);
  return instance.value;
}

/** The scope's instance of a plain scoped class, built if need be. `undefined` in an unusual case. */
function instanceInScope(
  scope: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): Instance | undefined {
  return cachedInScope(scope, registration) ?? buildInScope(scope, registration, parent);
}

export function cachedInScope(
  scope: ContainerState,
  registration: Registration,
): Instance | undefined {
  let cached = scope.status === 'open' ? scope.firstCached : undefined;
  while (cached !== undefined && cached.registration !== registration) cached = cached.nextCached;
  if (cached !== undefined) registration.resolves++;
  return cached;
}

export function buildInScope(
  scope: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): Instance | undefined {
  const state = scope.activity as Runtime;
  const depth = parent === undefined ? 1 : parent.depth + 1;
  const isUsual = scope.status === 'open' && scope.moreCached === undefined && depth <= MAX_DEPTH;
  if (!isUsual || listLength(scope) >= LIST_LIMIT || state.buildListeners.length > 0)
    return undefined;

  const frame = new Frame(scope, registration, parent) as BuildFrame;
  const instance = (frame.instance = new Instance(registration, scope));
  frame.depth = depth;
  frame.isShared = frame.isOwned = frame.isTracked = true;
  instance.nextCached = scope.firstCached;
  scope.firstCached = instance;
  registration.resolves++;
  registration.runningBuilds++;

  const outer = state.running;
  state.running = frame;
  try {
    const value = (instance.value = construct(frame));
    if (state.buildListeners.length > 0) announceCreation(value, frame);
    instance.builtAt = ++state.clock;
    if (claimDisposal(instance, value)) keepForDisposal(instance, parent);
  } catch (error) {
    const failure = failBuild(frame, error);
    returnTo(outer, scope, true);
    throw errorFor(scope, failure);
  }
  registration.builds++;
  endBuild(frame);
  state.running = outer;
  if (state.afterOutermost !== undefined) {
    if (parent !== undefined) recordUse(parent, instance);
    returnTo(outer, scope, false);
  }
  return instance;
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
  const found =
    findInSlots(container, dependency as AnyKey) ??
    container.registrations?.get(dependency as AnyKey) ??
    findDependency(frame, dependency);
  if (found === undefined) return undefined;
  let input: Instance | undefined;
  if (found.isScopedClass) {
    if (isPlainScopedClass(found)) input = instanceInScope(container, found, frame);
  } else if (found.readyValue !== undefined || isStoredIn(container, found)) {
    found.resolves++;
    input = found.instance;
  }
  if (input === undefined) return resolve(container, found, frame);
  const instance = frame.instance!;
  instance.dependencies = { to: input, next: instance.dependencies, isLate: false };
  return input.value;
}

/** Whether it is a value that the scope was given, such as the request's user. */
function isStoredIn(scope: ContainerState, { owner, provider, instance }: Registration): boolean {
  return (
    owner === scope && scope.status === 'open' && provider.kind === 'value' && !!instance?.builtAt
  );
}
