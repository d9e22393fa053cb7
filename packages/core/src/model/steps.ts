import { now } from '../support/host.js';
import { type Box, NONE } from '../support/values.js';
import type { ContainerState, Step, StepKind, StepListener } from './records.js';

// Times the steps of starting and stopping, for `onLifecycle` and the figures of a start-up.

export function newStep(kind: StepKind, name: string, after: readonly string[] = NONE): Step {
  return {
    kind,
    name,
    start: now(),
    end: undefined,

    isAsync: false,
    waits: [],
    after,
  };
}

/** Gives the function that removes the listener again. */
export function addStepListener(container: ContainerState, listener: StepListener): () => void {
  container.stepListeners = [...(container.stepListeners ?? []), listener];
  return () => {
    const others = container.stepListeners?.filter((other) => other !== listener);
    container.stepListeners = others?.length ? others : undefined;
  };
}

/** Those of the container and the ones above it. What happens in a request stays in its scope. */
function listenersOf(container: ContainerState): readonly StepListener[] {
  const { stepListeners = NONE, parent, scope } = container;
  const above = parent === undefined || scope === container ? NONE : listenersOf(parent);
  return above.length === 0 ? stepListeners : [...stepListeners, ...above];
}

export function announceStep(container: ContainerState, step: Step): Step {
  for (const listener of listenersOf(container)) listener.began?.(step, container);
  return step;
}

/** Gives no step if nobody listens, as timing one would cost more than most of them do. */
export function beginStep(
  container: ContainerState,
  kind: StepKind,
  name: string,
  after?: readonly string[],
): Step | undefined {
  if (listenersOf(container).length === 0) return undefined;
  return announceStep(container, newStep(kind, name, after));
}

/** Ends a step, unless it has been given up on already. With no container, nobody is told. */
export function endStep(
  container: ContainerState | undefined,
  step: Step | undefined,
  failure?: Box,
): void {
  if (step === undefined || step.end !== undefined) return;
  step.end = now();
  if (container) for (const listener of listenersOf(container)) listener.ended?.(step, failure);
}

/** Calls `fn`, and ends the step when that returns or throws. */
export function duringStep<T>(container: ContainerState, step: Step | undefined, fn: () => T): T {
  try {
    const result = fn();
    endStep(container, step);
    return result;
  } catch (error) {
    endStep(container, step, [error]);
    throw error;
  }
}

/** The same for a function that may give a promise, with which the step then ends. */
export function duringAsyncStep(
  container: ContainerState,
  step: Step | undefined,
  fn: () => Promise<unknown> | undefined,
): Promise<unknown> | undefined {
  if (step === undefined) return fn();
  const end = (): void => endStep(container, step);
  const fail = (error: unknown): void => endStep(container, step, [error]);
  try {
    const work = fn();
    if (work) work.then(end, fail);
    else end();
    return work;
  } catch (error) {
    fail(error);
    throw error;
  }
}
