import { type DIError, withPath } from '../errors/di-error.js';
import { keyOf } from '../keys/key.js';
import type { Resolver } from '../keys/types.js';
import { type Binding, hasParts, notesOf } from '../model/binding.js';
import { type ContainerState, isDisposed, notesIn } from '../model/container-state.js';
import { type Box, type Build, type Frame, notesOn, type Pending } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { reach, wayBack } from '../support/graphs.js';
import { now } from '../support/host.js';
import { deferred, handled, started } from '../support/promises.js';
import { ignore, sameItems } from '../support/values.js';
import { open } from './build-steps.js';
import { checkedHome, discard, execute, obtain, required } from './build.js';
import { within } from './context.js';
import { link } from './edges.js';
import { cycle, disposed, pathOf } from './faults.js';
import { leave } from './hooks.js';
import { recall } from './instances.js';
import { partsOf } from './lookup.js';
import { attach, detachIfIdle } from './ownership.js';
import { onBehalfOf } from './tasks.js';

/**
 * Like `obtain`, and waits where it has to. What needs no waiting is built at once, so that a
 * synchronous reader never finds it half done.
 */
export function obtainSoon(
  asker: ContainerState,
  binding: Binding,
  parent: Frame | undefined,
): Box | Promise<Box> {
  const hasInputs = binding.deps !== undefined || hasParts(binding);
  if (!hasInputs && !binding.isAsync) return [obtain(asker, binding, parent)];
  const home = checkedHome(asker, binding, parent);
  const isShared = binding.lifetime !== 'transient';
  const known = isShared ? recall(home, binding, parent) : undefined;
  if (known && !known.notes?.pending) return [obtain(asker, binding, parent)];

  binding.resolves++;
  const result = known
    ? join(known, parent)
    : (hasInputs ? gatherInputs : startFactory)(open(home, binding, parent, isShared), isShared);
  if (result instanceof Promise) noteWait(parent, binding);
  return result;
}

function noteWait(parent: Frame | undefined, on: Binding): void {
  if (parent?.running && parent.binding) {
    (notesOf(parent.binding).timing ??= { start: now(), waits: [] }).waits.push({
      on,
      since: now(),
    });
  }
}

function gatherInputs(build: Build, isShared: boolean): Box | Promise<Box> {
  const { binding, container } = build;
  const shared = runtime();
  let result: Box | Promise<Box>;
  if (binding.notes) binding.notes.timing = undefined;
  shared.nesting++;
  try {
    let inputs: (Box | Promise<Box>)[];
    try {
      inputs = binding.deps
        ? binding.deps.map((ref) =>
            obtainSoon(container, required(container, keyOf(ref), build), build),
          )
        : partsOf(binding).map((part) => obtainSoon(container, part, build));
    } catch (error) {
      throw discard(build, isShared, error);
    }
    result = inputs.some((input) => input instanceof Promise)
      ? finishLater(build, isShared, () => Promise.all(inputs as Promise<Box>[]).then(unbox))
      : [execute(build, isShared, unbox(inputs as Box[]))];
  } catch (error) {
    leave(true);
    throw error;
  }
  leave(false);
  return result;
}

function unbox(boxes: Box[]): unknown[] {
  return boxes.map(([value]) => value);
}

/** Runs the async factory of an opened build: at once, or for `registerAsync` a microtask later. */
export function startFactory(build: Build, isShared: boolean, isDeferred = false): Promise<Box> {
  const { binding, container } = build;
  const factory = binding.make as (resolver: Resolver) => PromiseLike<unknown>;
  return finishLater(build, isShared, async (pending) => {
    if (isDeferred) await Promise.resolve();
    if (pending.abandoned || build.task?.attempt?.failed) throw disposed(binding.key);
    notesOf(binding).timing = { start: now(), waits: [] };
    const work = apartFromCaller(() =>
      within(build, () => started(factory(container.tree.resolverFor(build))) as Promise<unknown>),
    );
    if (!runtime().storage) build.notes!.suspectReads = new Set();
    return [await (build.task ? onBehalfOf(build.task.id, work) : work)];
  });
}

/** What an async factory resolves is outermost, before its first `await` as much as after. */
function apartFromCaller<T>(fn: () => T): T {
  const shared = runtime();
  const { nesting, finished } = shared;
  shared.nesting = 0;
  shared.finished = [];
  try {
    return fn();
  } finally {
    shared.nesting = nesting;
    shared.finished = finished;
  }
}

function finishLater(
  build: Build,
  isShared: boolean,
  inputs: (pending: Pending) => Promise<unknown[]>,
): Promise<Box> {
  const { binding, container } = build;
  const shared = runtime();
  const notes = notesOf(binding);
  const pending: Pending = (notesOn(build).pending = { ...deferred<Box>(), waiters: [] });
  shared.asyncBuilds++;
  // A disposed container waits for nothing: what arrives there is disposed at once.
  if (build.kept && !isDisposed(container)) {
    (notesIn(container).pending ??= new Set()).add(build);
    attach(container);
  }

  const settle = (finish: () => unknown): void => {
    if (notes.timing) notes.timing.end = now();
    try {
      pending.resolve([finish()]);
      notes.hasFailed = false;
    } catch (error) {
      pending.reject(error);
      // One request's failure says nothing of the registration's health.
      if (container === binding.owner) notes.hasFailed = true;
    }
    build.notes!.pending = undefined;
    shared.asyncBuilds--;
    container.notes?.pending?.delete(build);
    detachIfIdle(container);
  };
  const fail = (error: unknown): never => {
    pending.pathLength = pathOf(build).length;
    throw discard(build, isShared, error);
  };
  inputs(pending).then(
    (args) =>
      settle(() => {
        // Nothing new is constructed for a bootstrap that has failed; what has arrived is disposed.
        if (pending.abandoned && !binding.isAsync) fail(disposed(binding.key));
        pending.pathLength = pathOf(build).length;
        if (build.notes!.suspectReads) shared.adoptLate?.(args[0], build);
        const value = execute(build, isShared, args);
        if (pending.abandoned) throw disposed(binding.key);
        return value;
      }),
    (error: unknown) => settle(() => fail(error)),
  );
  return pending.promise;
}

/** Waits for a build that another began, unless that build is waiting for the caller. */
function join(build: Build, parent: Frame | undefined): Promise<Box> {
  const pending = build.notes!.pending!;
  if (parent?.running) {
    const waiting = reach([parent], (frame) =>
      [frame.parent, ...(frame.notes?.pending?.waiters ?? [])].filter(
        (other): other is Frame => !!other?.running,
      ),
    );
    if (waiting.has(build)) {
      const keys = wayBack(waiting, build).flatMap(({ binding }) => binding?.key ?? []);
      throw cycle(build, [...keys.slice(1), build.binding.key]);
    }
    pending.waiters.push(parent);
  }
  if (parent) link(parent, build);
  return handled(
    pending.promise.catch((error: DIError) => {
      if (!error?.path) throw error;
      // The error tells the way of whoever began the build, and this caller came by another.
      const path = [...pathOf(parent), ...error.path.slice(pending.pathLength! - 1)];
      throw error.code === 'CYCLE' || sameItems(path, error.path) ? error : withPath(error, path);
    }),
  );
}

/** Resolves when a build under way has ended, however it went. */
export function whenSettled(build: Build): Promise<void> | undefined {
  return build.notes?.pending?.promise.then(ignore, ignore);
}
