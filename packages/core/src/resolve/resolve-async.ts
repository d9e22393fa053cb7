import { awaitTraceably } from '../context/browser-fallback.js';
import { runDetached, runOutsideRequest } from '../context/current.js';
import { beginTask, endTask } from '../context/tasks.js';
import { type DIError, withPath } from '../errors/di-error.js';
import { addPendingWork, removePendingWork } from '../instances/busy-containers.js';
import { findCached, homeOf } from '../instances/cache.js';
import { recordUse } from '../instances/edges.js';
import { nameOf } from '../keys/key.js';
import { isDisposed } from '../model/containers.js';
import { originOf, pathOf } from '../model/frames.js';
import {
  type BuildFrame,
  type ContainerState,
  type Context,
  type Frame,
  Instance,
  type PendingBuild,
  type Registration,
  type Task,
} from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { partsOf } from '../registry/sources.js';
import { reach, wayBack } from '../support/graphs.js';
import { deferred, handled, promiseFrom } from '../support/promises.js';
import { type Box, ignore, sameItems } from '../support/values.js';
import { asyncTimings } from './async-timings.js';
import { checkHome } from './checks.js';
import { cycle, disposed } from './faults.js';
import {
  beginBuild,
  failBuild,
  findDependency,
  finishBuild,
  outlivesRequests,
  resolve,
  returnTo,
} from './resolve.js';

// The async twin of `resolve.ts`. It begins and finishes builds in the same way, and waits in
// between.

/**
 * Like `resolve`, and gives a promise if it has to wait. What needs no waiting is built at once, so
 * that a synchronous reader never finds it half done.
 */
export function resolveOrWait(
  asker: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): Box | Promise<Box> {
  const { dependencies, parts, start } = registration.provider;
  if (dependencies.length === 0 && !parts && !start) return [resolve(asker, registration, parent)];
  const isShared = registration.lifetime !== 'transient';
  const home = homeOf(asker, registration);
  if (isShared) checkHome(home, registration, parent);
  const cached = isShared ? findCached(home!, registration, parent) : undefined;
  if (cached && !cached.pending) return [resolve(asker, registration, parent)];

  registration.resolves++;
  const result = cached
    ? join(cached, parent)
    : buildAsync(beginBuild(home!, registration, parent, isShared));
  if (result instanceof Promise) asyncTimings?.noteWait(parent, registration);
  return result;
}

function buildAsync(frame: BuildFrame): Box | Promise<Box> {
  const run = frame.registration.provider.start ? runAsyncFactory : gatherInputs;
  return outlivesRequests(frame)
    ? runOutsideRequest(frame.container, () => run(frame))
    : run(frame);
}

/** Resolves all inputs side by side, and finishes the build as soon as they are there. */
function gatherInputs(frame: BuildFrame): Box | Promise<Box> {
  const { registration, container } = frame;
  const state = runtime();
  const outer = state.running;
  const resolveInput = (found: Registration | undefined): Box | Promise<Box> =>
    found ? resolveOrWait(container, found, frame) : [undefined];
  const unbox = (boxes: Box[]): unknown[] => boxes.map(([value]) => value);
  let result: Box | Promise<Box>;
  state.running = frame;
  try {
    const inputs = [
      ...registration.provider.dependencies.map((each) =>
        resolveInput(findDependency(frame, each)),
      ),
      ...partsOf(registration).map(resolveInput),
    ];
    result = inputs.some((input) => input instanceof Promise)
      ? finishLater(frame, () => Promise.all(inputs as Promise<Box>[]).then(unbox))
      : [finishBuild(undefined, frame, unbox(inputs as Box[]))];
  } catch (error) {
    const failure = frame.isRunning ? failBuild(frame, error) : error;
    returnTo(outer, undefined, true);
    throw failure;
  }
  returnTo(outer, undefined, false);
  return result;
}

/**
 * Runs the async factory of a build that has begun. With `delayed` it starts a microtask later, as
 * part of `delayed.task` if there is one, and not at all if that task is under guard by then,
 * as a failed bootstrap is.
 */
export function runAsyncFactory(frame: BuildFrame, delayed?: { task?: Task }): Promise<Box> {
  const { registration, container } = frame;
  return finishLater(frame, async (pending) => {
    const { task } = pending;
    if (delayed) {
      task.parent = delayed.task;
      await Promise.resolve();
      if (pending.isAbandoned || delayed.task?.guard) throw disposed(registration.key);
    }
    asyncTimings?.noteStart(registration);
    const context: Context = { container, task, frame };
    try {
      let result: unknown;
      const work = runDetached(context, () =>
        promiseFrom((result = registration.provider.start!(frame))),
      );
      return [work ? await awaitTraceably(task, work) : result];
    } finally {
      // What the factory left running is no part of the build.
      context.frame = context.task = undefined;
    }
  });
}

/**
 * Finishes a build when its `inputs` have arrived. Meanwhile others can join it, and `dispose`
 * waits for it.
 */
function finishLater(
  frame: BuildFrame,
  inputs: (pending: PendingBuild) => Promise<unknown[]>,
): Promise<Box> {
  const { registration, container, parent } = frame;
  const instance = (frame.instance ??= new Instance(registration, container));
  // The parent may end first, so what is worked out from it has to be known by now.
  originOf(frame);
  if (parent?.instance?.builtAt === 0) recordUse(parent, instance);

  const result = deferred<Box>();
  const pending: PendingBuild = (instance.pending = {
    name: nameOf(registration.key),
    task: beginTask(),
    ended: result.promise.then(ignore, ignore),
    frame,
    result,
    waiters: [],
    isAbandoned: false,
  });
  runtime().suspendedBuilds++;
  // A disposed container waits for nothing: what arrives there is disposed at once.
  if (frame.isOwned && !isDisposed(container)) addPendingWork(container, pending);

  const settle = (finish: () => unknown): void => {
    let hasFailed = false;
    try {
      result.resolve([finish()]);
    } catch (error) {
      hasFailed = true;
      result.reject(frame.isRunning ? failBuild(frame, error) : error);
    }
    asyncTimings?.noteEnd(frame, hasFailed);
    instance.pending = undefined;
    runtime().suspendedBuilds--;
    endTask(pending.task);
    removePendingWork(container, pending);
  };
  const finishWith = (values: unknown[]): unknown => {
    // Once abandoned, nothing new is constructed. What an async factory has made is taken, to be
    // disposed.
    if (pending.isAbandoned && !registration.provider.start) throw disposed(registration.key);
    const value = finishBuild(undefined, frame, values);
    if (pending.isAbandoned) throw disposed(registration.key);
    return value;
  };
  inputs(pending).then(
    (values) => settle(() => finishWith(values)),
    (error: unknown) =>
      settle(() => {
        throw error;
      }),
  );
  return result.promise;
}

/** Waits for a build that another began, unless that build is waiting for the caller. */
function join(instance: Instance, parent: Frame | undefined): Promise<Box> {
  const { frame, result, waiters } = instance.pending!;
  if (parent?.isRunning) {
    const waitingFor = (each: Frame): Frame[] =>
      [each.parent, ...((each.registration && each.instance?.pending?.waiters) ?? [])].filter(
        (other): other is Frame => !!other?.isRunning,
      );
    const waiting = reach([parent], waitingFor);
    if (waiting.has(frame)) {
      const keys = wayBack(waiting, frame).flatMap(({ registration }) => registration?.key ?? []);
      throw cycle(frame, [...keys.slice(1), frame.registration.key]);
    }
    waiters.push(parent);
  }
  if (parent) recordUse(parent, instance);
  const ownPath = pathOf(parent);
  return handled(
    result.promise.catch((error: DIError) => {
      // The error tells the way of whoever began the build, and this caller came by another.
      const path = [...ownPath, ...error.path.slice(pathOf(frame).length - 1)];
      throw error.code === 'CYCLE' || sameItems(path, error.path) ? error : withPath(error, path);
    }),
  );
}
