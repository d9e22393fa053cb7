import { type Container, stateOf } from '../container.js';
import { runDetached } from '../context/current.js';
import { checkFunction } from '../errors/arguments.js';
import { nameOf } from '../keys/key.js';
import { logError } from '../model/log.js';
import type { Step, StepKind } from '../model/records.js';
import { addStepListener } from '../model/steps.js';
import { sinceEpoch } from '../support/host.js';
import { promiseFrom } from '../support/promises.js';

/** One step of starting or stopping that has ended. */
export interface LifecycleEvent {
  /** `'module'` is a module's `register`, and `'factory'` also a singleton's constructor. */
  readonly kind: StepKind;
  /** The name of the key or the module. */
  readonly name: string;
  /** In milliseconds since 1970, as is `endTime`. */
  readonly startTime: number;
  readonly endTime: number;
  readonly durationMs: number;
  /** The names of the async keys that it waited for, or of the modules that it depends on. */
  readonly waitedFor: readonly string[];
  /** Present if it failed, or was still running when its bootstrap gave up. */
  readonly error?: unknown;
}

/**
 * Calls `listener` as each setup, module, factory, hook and disposer ends, in the container and in
 * its children. What happens inside scopes below it is left out. Returns a function that cancels.
 *
 * @param container - The container to listen to.
 * @param listener - Is given an event for each step. If it throws, the error is logged.
 *
 * @example
 * ```ts
 * onLifecycle(container, ({ kind, name, durationMs }) => log.info({ kind, name, durationMs }));
 * await container.bootstrap(setup);
 * ```
 */
export function onLifecycle(
  container: Container,
  listener: (event: LifecycleEvent) => unknown,
): () => void {
  const state = stateOf(container);
  checkFunction(listener, 'The listener of onLifecycle');
  const report = (error: unknown): void => logError('The listener of onLifecycle', error);
  return addStepListener(state, {
    ended(step, failure) {
      const event = { ...eventOf(step), ...(failure && { error: failure[0] }) };
      try {
        // The listener is no part of whatever is being built.
        const context = { container: state, task: undefined, frame: undefined };
        promiseFrom(runDetached(context, () => listener(event)))?.catch(report);
      } catch (error) {
        report(error);
      }
    },
  });
}

function eventOf({ kind, name, start, end, waits, after }: Step): LifecycleEvent {
  return {
    kind,
    name,
    startTime: sinceEpoch(start),
    endTime: sinceEpoch(end!),
    durationMs: end! - start,
    waitedFor: [...new Set([...after, ...waits.map(({ on }) => nameOf(on.key))])],
  };
}
