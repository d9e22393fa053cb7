import type { ContainerState } from '../model/container-state.js';
import { type Frame, frameUnder } from '../model/frame.js';
import { type FrameStorage, runtime } from '../model/runtime.js';
import type { Task } from '../model/task.js';
import { host } from '../support/host.js';
import { dropPlans } from './lookup.js';

/** The innermost frame, across `await` where the runtime can follow it. It may have finished. */
export function ambientFrame(): Frame | undefined {
  const { active, storage } = runtime();
  if (active === undefined) {
    const stored = storage?.getStore();
    const isNamed = stored && (stored.running || stored.container.parent || stored.task);
    const supplied = isNamed ? undefined : runtime().scopeSource?.current();
    if (!supplied) return stored;
    const frame = frameUnder(supplied.state, undefined, undefined);
    frame.running = false;
    return frame;
  }
  const frame = active.frame();
  const { binding } = frame;
  // Whoever looks at the frame of a build needs it to exist, which a plan is there to avoid.
  if (binding !== undefined && binding.planAfter >= 0) {
    binding.planAfter = -1;
    if (binding.plan) dropPlans(binding.owner.tree, binding);
  }
  return frame;
}

/** The running frame on whose behalf a call that names none is made. */
export function requester(): Frame | undefined {
  const { active, asyncBuilds } = runtime();
  if (active === undefined && asyncBuilds === 0) return undefined;
  const frame = ambientFrame();
  return frame?.running ? frame : undefined;
}

/**
 * `AsyncLocalStorage` slows every `await` in the process, so it is loaded only when a container
 * other than `shared` has to stay current.
 */
function storageFor(container: ContainerState): FrameStorage | null | undefined {
  const shared = runtime();
  if (container !== shared.shared) {
    if (container.root !== shared.shared) shared.roaming = true;
    if (shared.storage === undefined) {
      const source = (host.process?.getBuiltinModule?.('node:async_hooks') ?? host) as {
        AsyncLocalStorage?: new () => FrameStorage;
      };
      shared.storage = source.AsyncLocalStorage ? new source.AsyncLocalStorage() : null;
    }
  }
  return shared.storage;
}

/** Runs `fn` with `frame` ambient, in its synchronous part and in all that it schedules. */
export function within<T>(frame: Frame, fn: () => T): T {
  const shared = runtime();
  const outer = shared.active;
  const storage = storageFor(frame.container);
  // A bare context is left to the storage, which also knows of callbacks bound to another one.
  const isBare = frame.binding === undefined && frame.parent === undefined;
  shared.active = storage && isBare ? undefined : frame;
  try {
    return storage ? storage.run(frame, fn) : fn();
  } finally {
    shared.active = outer;
  }
}

/** Runs `fn` with `container` current, as part of `task` or else of the ambient one. */
export function runIn<T>(container: ContainerState, fn: () => T, task?: Task): T {
  const outer = ambientFrame();
  const frame = frameUnder(container, undefined, outer?.running && !task ? outer : undefined);
  frame.task = task ?? outer?.task;
  // With no build around it, what is resolved here is an outermost resolve.
  frame.running = frame.parent !== undefined;
  try {
    return within(frame, fn);
  } finally {
    // Timers keep this frame alive, and must not keep its callers.
    frame.running = false;
    frame.parent = frame.reader = frame.graph = undefined;
  }
}
