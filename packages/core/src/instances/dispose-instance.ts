import { beginTask, callInTask, endTask } from '../context/tasks.js';
import { nameOf } from '../keys/key.js';
import { logError } from '../model/log.js';
import type { Instance, Task } from '../model/records.js';
import { promiseFrom } from '../support/promises.js';
import { ignore } from '../support/values.js';
import { removeDisposables } from './busy-containers.js';
import { isCollected, valueOf } from './cache.js';
import { isAlreadyClosed } from './dispose-method.js';

/** Where the failures of disposers are gathered, each with the name of its key. */
export type Failures = [name: string, error: unknown][];

/**
 * Calls an instance's disposer, at most once. Gives a promise, which never rejects, only if that is
 * async.
 */
export function disposeInstance(
  instance: Instance,
  task: Task,
  failures: Failures,
): Promise<void> | undefined {
  const { dispose, claim, container } = instance;
  instance.dispose = undefined;
  if (dispose === undefined || isCollected(instance)) return undefined;
  const value = valueOf(instance);
  // Another registration may now take the object on. If its own method has closed it, that is
  // reported.
  if (claim !== undefined) claim.status = hasDisposeOption(instance) ? 'ended' : 'disposed';
  let work: Promise<unknown> | undefined;
  try {
    work = callInTask(container, task, () => {
      const result = dispose(value);
      // A method that returns `this` has finished, even if the object happens to be a thenable.
      return result === value && !(result instanceof Promise) ? undefined : promiseFrom(result);
    });
  } catch (error) {
    noteFailure(failures, instance, value, error);
  }
  return work?.then(ignore, (error) => noteFailure(failures, instance, value, error));
}

function hasDisposeOption({ registration }: Instance): boolean {
  return typeof registration.disposalRule === 'function';
}

function noteFailure(failures: Failures, instance: Instance, value: unknown, error: unknown): void {
  if (!hasDisposeOption(instance) && isAlreadyClosed(error, value)) return;
  failures.push([nameOf(instance.registration.key), error]);
}

/** Disposes instances while their containers live on. The last in the list goes first. */
export async function disposeEarly(instances: readonly Instance[], task: Task): Promise<Failures> {
  const failures: Failures = [];
  for (const instance of [...instances].reverse()) await disposeInstance(instance, task, failures);
  for (const container of new Set(instances.map((instance) => instance.container))) {
    removeDisposables(container, ({ dispose }) => dispose === undefined);
  }
  return failures;
}

/** `disposeEarly`, where nobody is left to be told of a failure. */
export async function disposeInBackground(instances: readonly Instance[]): Promise<void> {
  const task = beginTask();
  logFailures(await disposeEarly(instances, task));
  endTask(task);
}

export function logFailures(failures: Failures): void {
  for (const [name, error] of failures) logError(`Disposing ${name}`, error);
}
