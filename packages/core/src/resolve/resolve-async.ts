import { awaitTraceably } from '../context/browser-fallback.js';
import { runDetached, runInRequestOf, runOutsideRequest } from '../context/current.js';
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
  type Frame,
  Instance,
  type PendingBuild,
  type Registration,
  type Task,
} from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { partsOf } from '../registry/sources.js';
import { reach, wayBack } from '../support/graphs.js';
import { deferred, handled, promiseFrom, rejected } from '../support/promises.js';
import { type Box, sameItems } from '../support/values.js';
import { noteEnd, noteStart, noteWait } from './async-timings.js';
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
  const isAtHand = registration.readyValue !== undefined;
  if (isAtHand || (dependencies.length === 0 && !parts && !start)) {
    return [resolve(asker, registration, parent)];
  }
  const isShared = registration.lifetime !== 'transient';
  const home = homeOf(asker, registration);
  if (isShared) checkHome(home, registration, parent);
  const cached = isShared ? findCached(home!, registration, parent) : undefined;
  if (cached && !cached.pending) return [resolve(asker, registration, parent)];

  registration.resolves++;
  const result = cached
    ? join(cached, parent)
    : buildAsync(beginBuild(home!, registration, parent, isShared));
  if (result instanceof Promise) noteWait(parent, registration);
  return result;
}

/** Runs a build that has begun, and gives a promise if it has to wait. */
export function buildAsync(frame: BuildFrame): Box | Promise<Box> {
  const run = frame.registration.provider.start ? runAsyncFactory : gatherInputs;
  const around = outlivesRequests(frame) ? runOutsideRequest : runInRequestOf;
  return around(frame.container, () => run(frame));
}

/** Resolves all inputs side by side, and finishes the build as soon as they are there. */
function gatherInputs(frame: BuildFrame): Box | Promise<Box> {
  const { registration, container } = frame;
  const state = runtime();
  const outer = state.running;
  const values: unknown[] = [];
  const waits: Promise<Box>[] = [];
  const gaps: number[] = [];
  const gather = (found: Registration | undefined): void => {
    const input = found && resolveOrWait(container, found, frame);
    if (input instanceof Promise) {
      gaps.push(values.push(undefined) - 1);
      waits.push(input);
    } else {
      values.push(input?.[0]);
    }
  };
  const fillGaps = (boxes: Box[]): unknown[] => {
    boxes.forEach((box, index) => (values[gaps[index]!] = box[0]));
    return values;
  };
  let result: Box | Promise<Box>;
  state.running = frame;
  try {
    for (const each of registration.provider.dependencies) gather(findDependency(frame, each));
    for (const each of partsOf(registration)) gather(each);
    if (waits.length === 0) result = [finishBuild(undefined, frame, values)];
    else if (waits.length > 1) result = finishLater(suspend(frame), Promise.all(waits), fillGaps);
    else result = finishLater(suspend(frame), waits[0]!, (box) => fillGaps([box]));
  } catch (error) {
    for (const wait of waits) void handled(wait);
    const failure = frame.isRunning ? failBuild(frame, error) : error;
    if (frame.step) noteEnd(frame, [error]);
    returnTo(outer, undefined, true);
    throw failure;
  }
  try {
    returnTo(outer, undefined, false);
  } catch (error) {
    // A hook has failed, so nobody will wait for the build.
    if (result instanceof Promise) void handled(result);
    throw error;
  }
  return result;
}

function runAsyncFactory(frame: BuildFrame): Box | Promise<Box> {
  const pending = suspend(frame);
  const toInputs = (value: unknown): unknown[] => inputsFrom(pending, value);
  // A `start` hook need not be async, and its service is then there for a synchronous reader.
  const mayEndNow = frame.registration.provider.buildNow !== undefined;
  let work: Promise<unknown> | undefined;
  try {
    work = callFactory(pending);
  } catch (error) {
    if (mayEndNow) failSuspended(pending, error);
    work = rejected(error);
  }
  if (mayEndNow && !work) return finishSuspended(pending, toInputs(undefined));
  return finishLater(pending, work ?? Promise.resolve(), toInputs);
}

/**
 * Runs the async factory of a build that has begun, a microtask later. It is part of `task` if there
 * is one, and does not run if that task is under guard by then, as a failed bootstrap is.
 */
export function runAsyncFactorySoon(frame: BuildFrame, task: Task | undefined): Promise<Box> {
  const pending = suspend(frame);
  pending.task.parent = task;
  const work = Promise.resolve().then(() => {
    if (pending.isAbandoned || task?.guard) throw disposed(frame.registration.key);
    return callFactory(pending);
  });
  return finishLater(pending, work, (value) => inputsFrom(pending, value));
}

/** Gives a promise only if the factory did. */
function callFactory(pending: PendingBuild): Promise<unknown> | undefined {
  const { frame, task } = pending;
  noteStart(frame);
  const context = (pending.context = { container: frame.container, task, frame });
  let result: unknown;
  const work = runDetached(context, () =>
    promiseFrom((result = frame.registration.provider.start!(frame))),
  );
  if (work) return awaitTraceably(task, work);
  // A promise would ask the value for `then`, at which a strict mock throws.
  pending.plainResult = [result];
  return undefined;
}

function inputsFrom({ plainResult }: PendingBuild, value: unknown): unknown[] {
  return [plainResult ? plainResult[0] : value];
}

/** Lets a build wait. Meanwhile others can join it, and `dispose` waits for it. */
function suspend(frame: BuildFrame): PendingBuild {
  const { registration, container, parent } = frame;
  const instance = (frame.instance ??= new Instance(registration, container));
  // The parent may end first, so what is worked out from it has to be known by now.
  originOf(frame);
  if (parent?.instance?.builtAt === 0) recordUse(parent, instance);

  const pending: PendingBuild = (instance.pending = {
    name: nameOf(registration.key),
    task: beginTask(),
    ended: undefined,
    outcome: undefined,
    instance,
    frame,
    context: undefined,
    plainResult: undefined,
    waiters: undefined,
    isAbandoned: false,
    isTooLate: false,
  });
  runtime().suspendedBuilds++;
  // A disposed container waits for nothing: what arrives there is disposed at once.
  if (frame.isOwned && !isDisposed(container)) addPendingWork(container, pending);
  return pending;
}

/** Finishes a suspended build with the inputs that `work` comes to. */
function finishLater<T>(
  pending: PendingBuild,
  work: Promise<T>,
  toInputs: (result: T) => unknown[],
): Promise<Box> {
  return work.then(
    (result) => finishSuspended(pending, toInputs(result)),
    (error) => failSuspended(pending, error),
  );
}

function finishSuspended(pending: PendingBuild, inputs: unknown[]): Box {
  const { frame } = pending;
  const { key, provider } = frame.registration;
  let box: Box;
  leaveContext(pending);
  try {
    // Once abandoned, nothing new is constructed. What an async factory has made is taken, to be
    // disposed.
    if (pending.isAbandoned && !provider.start) throw disposed(key);
    box = [finishBuild(undefined, frame, inputs)];
    if (pending.isAbandoned) throw disposed(key);
  } catch (error) {
    failSuspended(pending, error);
  }
  pending.outcome?.resolve(box);
  resume(pending, undefined);
  return box;
}

function failSuspended(pending: PendingBuild, error: unknown): never {
  const { frame } = pending;
  leaveContext(pending);
  const failure = frame.isRunning ? failBuild(frame, error) : error;
  pending.outcome?.reject(failure);
  resume(pending, [error]);
  throw failure;
}

/** What the factory left running is no part of the build. */
function leaveContext({ context }: PendingBuild): void {
  if (context !== undefined) context.frame = context.task = undefined;
}

function resume(pending: PendingBuild, failure: Box | undefined): void {
  const { frame, task } = pending;
  frame.instance!.pending = undefined;
  runtime().suspendedBuilds--;
  endTask(task);
  removePendingWork(frame.container, pending);
  noteEnd(frame, failure);
}

/** Waits for a build that another began, unless that build is waiting for the caller. */
function join(instance: Instance, parent: Frame | undefined): Promise<Box> {
  const pending = instance.pending!;
  const { frame } = pending;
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
    (pending.waiters ??= []).push(parent);
  }
  if (parent) recordUse(parent, instance);
  const ownPath = pathOf(parent);
  return handled(
    (pending.outcome ??= deferred()).promise.catch((error: DIError) => {
      // The error tells the way of whoever began the build, and this caller came by another.
      const path = [...ownPath, ...error.path.slice(pathOf(frame).length - 1)];
      throw error.code === 'CYCLE' || sameItems(path, error.path) ? error : withPath(error, path);
    }),
  );
}
