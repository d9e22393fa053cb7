import { runInRequestOf, runOutsideRequest } from '../context/current.js';
import { addDisposable } from '../instances/busy-containers.js';
import {
  addToCache,
  findCached,
  homeOf,
  storeValue,
  valueOf,
  withdraw,
} from '../instances/cache.js';
import { closeInBackground } from '../instances/close-instance.js';
import { noteLateBuild } from '../instances/disposal-order.js';
import { recordUse } from '../instances/edges.js';
import { recordInJournals } from '../instances/journal.js';
import { claimDisposal } from '../instances/ownership.js';
import { abortInstance } from '../instances/signals.js';
import { isOptional, keyOf, nameOf } from '../keys/key.js';
import { isDisposed } from '../model/containers.js';
import { childFrame } from '../model/frames.js';
import { logError } from '../model/log.js';
import {
  type BuildFrame,
  type ContainerState,
  type Frame,
  Instance,
  type Registration,
  type RunningBuild,
} from '../model/records.js';
import { announceCreation, announceStart, runtime } from '../model/runtime.js';
import { beginStep, duringStep } from '../model/steps.js';
import { find } from '../registry/lookup.js';
import type { AnyKey, Dependency } from '../types/keys.js';
import {
  checkHome,
  checkNoCycle,
  checkScopeIsReadable,
  checkUsable,
  findOptional,
  refuseUnfinished,
} from './checks.js';
import * as faults from './faults.js';
import { errorFor } from './unwrap.js';

// A resolve, from top to bottom: look the key up, try the cache, build, and commit the result.
// Throughout, `asker` is the container that is asked, and `parent` the frame that asks, if any.

export function resolveKey(asker: ContainerState, key: AnyKey, parent: Frame | undefined): unknown {
  return resolve(asker, findRequired(asker, key, parent), parent);
}

export function findRequired(asker: ContainerState, key: AnyKey, parent?: Frame): Registration {
  const registration = find(asker, key);
  if (registration === undefined) throw faults.notRegistered(asker, key, parent);
  return registration;
}

/** The value of a registration: shared or newly built, as its lifetime says. */
export function resolve(
  asker: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): unknown {
  registration.resolves++;
  if (registration.readyValue !== undefined) {
    if (parent !== undefined) recordUse(parent, registration.instance!);
    return registration.readyValue;
  }
  if (registration.lifetime === 'transient')
    return build(asker, asker, registration, parent, false);

  const home = homeOf(asker, registration);
  checkHome(home, registration, parent);
  const cached = findCached(home, registration, parent);
  if (cached === undefined) return build(asker, home, registration, parent, true);
  if (cached.builtAt === 0 || cached.status === 'disposed') checkUsable(cached, parent);
  if (parent !== undefined) recordUse(parent, cached);
  return valueOf(cached);
}

/**
 * Makes a new value in `home`. With `isShared`, later resolves get it too, as far as its lifetime
 * says.
 */
export function build(
  asker: ContainerState,
  home: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
  isShared: boolean,
): unknown {
  const { start, buildNow } = registration.provider;
  if (start !== undefined && buildNow === undefined) refuseUnfinished(home, registration, parent);
  const frame = beginBuild(home, registration, parent, isShared);
  if (buildNow === undefined) return finishBuild(asker, frame);
  try {
    return buildNow(frame);
  } catch (error) {
    throw errorFor(asker, error);
  }
}

/** Opens the frame of a build, and makes the record of its instance if anything will need one. */
export function beginBuild(
  home: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
  isShared: boolean,
): BuildFrame {
  const { owner, key } = registration;
  if (isDisposed(owner)) throw faults.disposed(key, parent);
  // A factory that a scope registered may well give that request's data, whatever its lifetime.
  if (owner.scope !== undefined) checkScopeIsReadable(owner, key, parent);
  if (registration.runningBuilds > 0) checkNoCycle(home, registration, parent);
  const frame = childFrame(home, registration, parent) as BuildFrame;
  if (++frame.depth > faults.MAX_DEPTH) throw faults.tooDeep(registration, parent);
  registration.runningBuilds++;

  frame.isShared = isShared;
  if (isShared && registration.isCached) frame.isOwned = true;
  if (isShared || frame.isOwned || frame.isTracked) {
    frame.isTracked = true;
    frame.instance = new Instance(registration, home);
    if (isShared) addToCache(frame.instance, frame);
    recordInJournals(frame.instance, parent);
    if (home.disposal !== undefined) noteLateBuild(home.disposal, registration);
  }
  if (runtime().buildListeners.length > 0) announceStart(frame);
  return frame;
}

/** A build's inputs, where the caller has them already, or gets them in a way of its own. */
type Inputs = unknown[] | (() => unknown[]);

/** Runs a build that has begun to its end. */
export function finishBuild(
  asker: ContainerState | undefined,
  frame: BuildFrame,
  inputs?: Inputs,
): unknown {
  const state = runtime();
  const outer = state.running;
  let value: unknown;
  state.running = frame;
  try {
    value =
      outlivesRequests(frame) || state.scopeSource !== undefined
        ? constructInOwnContext(frame, inputs)
        : construct(frame, inputs);
    commit(frame, value);
  } catch (error) {
    const failure = failBuild(frame, error);
    returnTo(outer, asker, true);
    throw errorFor(asker, failure);
  }
  endBuild(frame);
  returnTo(outer, asker, false);
  return value;
}

export function outlivesRequests({ isShared, registration }: BuildFrame): boolean {
  const { isCached, lifetime, provider } = registration;
  return isShared && isCached && lifetime !== 'scoped' && provider.kind !== 'value';
}

// Apart from `finishBuild`, so that only these builds pay for a closure.
function constructInOwnContext(frame: BuildFrame, inputs: Inputs | undefined): unknown {
  const { container, registration, step } = frame;
  const run = (): unknown => construct(frame, inputs);
  if (!outlivesRequests(frame)) return runInRequestOf(container, run);
  // An async build has been timed from its start.
  const own = step ? undefined : beginStep(container, 'factory', nameOf(registration.key));
  return runOutsideRequest(container, own ? () => duringStep(container, own, run) : run);
}

function construct(frame: BuildFrame, inputs: Inputs | undefined): unknown {
  const values = typeof inputs === 'function' ? inputs() : (inputs ?? resolveInputs(frame));
  return frame.registration.provider.create(frame, values);
}

function resolveInputs(frame: BuildFrame): unknown[] {
  const { registration } = frame;
  const { dependencies, parts } = registration.provider;
  if (parts !== undefined) return resolveParts(frame, parts(registration));
  const inputs = new Array<unknown>(dependencies.length);
  for (let index = 0; index < dependencies.length; index++) {
    inputs[index] = resolveDependency(frame, dependencies[index]!);
  }
  return inputs;
}

function resolveParts(frame: BuildFrame, parts: Registration[]): unknown[] {
  return parts.map((part) => resolve(frame.container, part, frame));
}

export function resolveDependency(frame: Frame, dependency: Dependency): unknown {
  const found = findDependency(frame, dependency);
  return found && resolve(frame.container, found, frame);
}

/** `undefined` only for a dependency that may be absent. */
export function findDependency(frame: Frame, dependency: Dependency): Registration | undefined {
  const { container } = frame;
  return isOptional(dependency)
    ? findOptional(container, keyOf(dependency), frame)
    : findRequired(container, keyOf(dependency), frame);
}

/** Takes in a new value: for later resolves to share, and for its container to dispose. */
function commit(frame: BuildFrame, value: unknown): void {
  const { registration, instance, parent } = frame;
  const state = runtime();
  if (state.buildListeners.length > 0) announceCreation(value, frame);
  if (instance !== undefined) {
    if (frame.isShared) storeValue(instance, value);
    instance.builtAt = ++state.clock;
    if (frame.isShared) instance.stop = registration.hooks?.stop;
    const isDisposable = frame.isOwned && claimDisposal(instance, value);
    if (isDisposable || instance.stop !== undefined) keepForDisposal(instance, frame);
    if (parent !== undefined) recordUse(parent, instance);
  }
  registration.builds++;
}

/** If it is too late for that, the instance is disposed at once, and the build fails. */
function keepForDisposal(instance: Instance, { parent }: Frame): void {
  if (!isDisposed(instance.container) && !instance.pending?.isTooLate)
    return addDisposable(instance);
  withdraw(instance);
  void closeInBackground([instance]);
  throw faults.disposed(instance.registration.key, parent);
}

/** Ends a build that threw, and gives the error to pass on. A failure is never cached. */
export function failBuild(frame: BuildFrame, error: unknown): Error {
  const failure = faults.buildFailed(frame, error);
  if (frame.isShared) withdraw(frame.instance!);
  if (frame.instance !== undefined) abortInstance(frame.instance, failure);
  endBuild(frame);
  return failure;
}

export function endBuild(frame: BuildFrame): void {
  frame.isRunning = false;
  frame.registration.runningBuilds--;
  // A factory may keep its resolver, and so this frame. That must not keep the request that asked.
  frame.parent = undefined;
}

/**
 * Hands back to the build around this one. If there is none, runs the work that was put off until
 * now.
 */
export function returnTo(
  outer: RunningBuild | undefined,
  asker: ContainerState | undefined,
  isFailing: boolean,
): void {
  const state = runtime();
  state.running = outer;
  if (outer === undefined && state.afterOutermost !== undefined) runPutOffWork(asker, isFailing);
}

function runPutOffWork(asker: ContainerState | undefined, isFailing: boolean): void {
  const failures = runtime().afterOutermost!();
  // The caller can be given one error. The rest go to the log.
  const thrown = failures.splice(0, isFailing ? 0 : 1);
  for (const failure of failures) logError('Finishing a resolve', failure);
  if (thrown.length > 0) throw errorFor(asker, thrown[0]);
}
