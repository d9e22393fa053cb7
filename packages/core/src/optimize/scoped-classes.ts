import { LIST_LIMIT, listLength } from '../instances/cache.js';
import { recordUse } from '../instances/edges.js';
import { claimDisposal } from '../instances/ownership.js';
import { type ContainerState, type Frame, Instance, type Registration } from '../model/records.js';
import { announceCreation, type Runtime, runtime } from '../model/runtime.js';
import type { Constructor } from '../providers/class.js';
import { findInSlots } from '../registry/lookup.js';
import { keepForDisposal, resolve, resolveDependency, returnTo } from '../resolve/resolve.js';
import type { AnyKey, Dependency } from '../types/keys.js';
import { ScopeRun } from './scope-run.js';

// The fast path of a request: the root's scoped classes, built in a scope that hangs from the root.
// It takes the steps of `resolve.ts`, less the questions that `isPlainScope`,
// `isPlainScopedClass` and `canBuildIn` answer for all.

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
    registration.lifetime === 'scoped' &&
    registration.provider.kind === 'class' &&
    registration.slot >= 0 &&
    registration.runningBuilds === 0 &&
    !registration.provider.needsFrame
  );
}

/** `resolve`, for an outermost resolve in a plain scope. */
export function resolveInScope(scope: ContainerState, registration: Registration): unknown {
  const instance = isPlainScopedClass(registration)
    ? (cachedInScope(scope, registration) ?? buildInScope(scope, registration, undefined))
    : undefined;
  return instance !== undefined ? instance.value : resolve(scope, registration, undefined);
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

/**
 * Builds a plain scoped class while nothing else is being built, for a member's frame or for
 * nobody. Gives `undefined` if the plain path has to.
 */
export function buildInScope(
  scope: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): Instance | undefined {
  if (!canBuildIn(scope)) return undefined;
  const state = scope.activity as Runtime;
  const run = (state.running = new ScopeRun(scope, parent));
  let instance: Instance;
  try {
    instance = build(run, registration);
  } catch (error) {
    throw run.fail(error);
  }
  state.running = undefined;
  if (state.afterOutermost !== undefined) {
    // The work that was put off may throw, and the member has used the instance all the same.
    if (parent !== undefined) recordUse(parent, instance);
    returnTo(undefined, scope, false);
  }
  return instance;
}

/** The limit of the list also keeps a run far from `MAX_DEPTH`. */
function canBuildIn(scope: ContainerState): boolean {
  return (
    scope.status === 'open' &&
    scope.moreCached === undefined &&
    (scope.activity as Runtime).buildListeners.length === 0 &&
    listLength(scope) < LIST_LIMIT
  );
}

function build(run: ScopeRun, registration: Registration): Instance {
  const scope = run.container;
  const state = scope.activity as Runtime;
  const instance = new Instance(registration, scope);
  instance.nextCached = scope.firstCached;
  scope.firstCached = instance;
  registration.resolves++;
  run.begin(instance);

  const value = (instance.value = construct(run, registration));
  if (state.buildListeners.length > 0) announceCreation(value, run);
  instance.builtAt = ++state.clock;
  if (claimDisposal(instance, value)) keepForDisposal(instance, run);
  registration.builds++;
  run.end();
  return instance;
}

function construct(run: ScopeRun, { provider }: Registration): unknown {
  const { dependencies } = provider;
  const Class = provider.source as Constructor;
  if (dependencies.length === 0) return new Class();
  const first = inputFor(run, dependencies[0]!);
  if (dependencies.length === 1) return new Class(first);
  if (dependencies.length === 2) return new Class(first, inputFor(run, dependencies[1]!));
  return new Class(first, ...laterInputs(run, dependencies));
}

function laterInputs(run: ScopeRun, dependencies: readonly Dependency[]): unknown[] {
  return dependencies.slice(1).map((each) => inputFor(run, each));
}

function inputFor(run: ScopeRun, dependency: Dependency): unknown {
  const scope = run.container;
  const key = dependency as AnyKey;
  const found = findInSlots(scope, key) ?? scope.registrations?.get(key);
  let input: Instance | undefined;
  if (found === undefined) return resolveDependency(run.toFrame(), dependency);
  if (isPlainScopedClass(found)) {
    input = cachedInScope(scope, found) ?? (canBuildIn(scope) ? build(run, found) : undefined);
  } else if (found.readyValue !== undefined || isStoredIn(scope, found)) {
    found.resolves++;
    input = found.instance;
  }
  if (input === undefined) return resolveDependency(run.toFrame(), dependency);
  const { instance } = run.innermost!;
  instance.dependencies = { to: input, next: instance.dependencies, isLate: false };
  return input.value;
}

/** Whether it is a value that the scope was given, such as the request's user. */
function isStoredIn(scope: ContainerState, { owner, provider, instance }: Registration): boolean {
  return (
    owner === scope && scope.status === 'open' && provider.kind === 'value' && !!instance?.builtAt
  );
}
