import { childFrame } from '../model/frames.js';
import type { ContainerState, Context, Frame } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { runInContext, storageFor } from './storage.js';

/** The container that `run` or a framework has made current, whatever is being built. */
export function ambientContainer(): ContainerState | undefined {
  const { storage, scopeSource } = runtime();
  return storage?.getStore()?.container ?? scopeSource?.current();
}

/** The current container. `undefined` stands for `shared`. */
export function currentContainer(): ContainerState | undefined {
  const { running } = runtime();
  return running !== undefined ? running.container : ambientContainer();
}

/** The frame on whose behalf a call is made that names none, as `inject` is in a constructor. */
export function currentFrame(): Frame | undefined {
  const { running, suspendedBuilds, storage } = runtime();
  if (running !== undefined) return running.toFrame();
  return suspendedBuilds > 0 ? storage?.getStore()?.frame : undefined;
}

function plainContextOf(container: ContainerState): Context {
  return (container.plainContext ??= { container, task: undefined, frame: undefined });
}

/**
 * `container.run`: makes the container current for `fn`, which stays part of the build or task
 * around it.
 */
export function runIn<T>(container: ContainerState, fn: () => T): T {
  return runtime().scopeSource === undefined
    ? makeCurrent(container, fn)
    : runInRequestOf(container, () => makeCurrent(container, fn));
}

/** Has a framework show `fn` the request of this scope, and not that of the caller. */
export function runInRequestOf<T>({ scope }: ContainerState, fn: () => T): T {
  const { scopeSource } = runtime();
  return scopeSource === undefined || scope === undefined ? fn() : scopeSource.inside(scope, fn);
}

function makeCurrent<T>(container: ContainerState, fn: () => T): T {
  const state = runtime();
  const caller = currentFrame();
  const task = state.liveTasks > 0 ? state.storage!.getStore()?.task : undefined;
  const context: Context = { container, task, frame: undefined };
  if (caller === undefined) return runInContext(context, fn);

  const { running } = state;
  const frame = childFrame(container, undefined, caller);
  // An async factory's frame is in the context, and not on the call stack.
  if (running === undefined) context.frame = frame;
  else state.running = frame;
  try {
    return runInContext(context, fn);
  } finally {
    state.running = running;
    context.frame = undefined;
  }
}

/**
 * Runs a factory whose instance may outlive the request that asked for it. A timer started there
 * must not see that request, or keep it alive, so it gets a context with only `container` in it.
 */
export function runOutsideRequest<T>(container: ContainerState, fn: () => T): T {
  const { scopeSource } = runtime();
  return scopeSource === undefined || container.scope !== undefined
    ? runInRequestOf(container, () => runInOwnContext(container, fn))
    : scopeSource.outside(() => runInOwnContext(container, fn));
}

function runInOwnContext<T>(container: ContainerState, fn: () => T): T {
  const storage = storageFor(container);
  if (storage === undefined) return fn();
  const task = runtime().liveTasks > 0 ? storage.getStore()?.task : undefined;
  if (task === undefined) return storage.run(plainContextOf(container), fn);
  // The factory is part of the task that set it off, but its timers are not.
  const context: Context = { container, task, frame: undefined };
  try {
    return storage.run(context, fn);
  } finally {
    context.task = undefined;
  }
}

/**
 * Runs `fn` in `context` as no part of any build on the call stack: what it resolves is outermost.
 */
export function runDetached<T>(context: Context, fn: () => T): T {
  const state = runtime();
  const { running, afterOutermost } = state;
  if (running === undefined) return runInContext(context, fn);
  // A shortcut cannot see what happens meanwhile, so it has to hand over to its frames.
  running.toFrame();
  state.running = state.afterOutermost = undefined;
  state.suspendedBuilds++;
  try {
    return runInContext(context, fn);
  } finally {
    state.running = running;
    state.afterOutermost = afterOutermost;
    state.suspendedBuilds--;
  }
}
