import { beginTask, callInTask, endTask } from '../context/tasks.js';
import { type DIError, explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { nameOf } from '../keys/key.js';
import { logError } from '../model/log.js';
import type {
  BuildFrame,
  Closing,
  Disposer,
  Failures,
  Instance,
  PendingWork,
} from '../model/records.js';
import { beginStep, endStep } from '../model/steps.js';
import { promiseFrom, withTimeout } from '../support/promises.js';
import { addPendingWork, removeDisposables, removePendingWork } from './busy-containers.js';
import { isCollected, valueOf } from './cache.js';
import { isAlreadyClosed } from './dispose-method.js';
import { claimDisposal } from './ownership.js';
import { controllerOf, hookContextFor } from './signals.js';
import { disposeWrapper } from './wrappers.js';

// Calls the `stop` hooks and disposers of instances. Each function here gives a promise, which never
// rejects, only if there is something to wait for.

/** Begins a run of hooks and disposers. Call `endTask` with its task when it is over. */
export function beginClosing(eachMs?: number, isConcurrent = false): Closing {
  return { task: beginTask(), failures: [], eachMs, isConcurrent };
}

export function isOpen({ stop, dispose }: Instance): boolean {
  return stop !== undefined || dispose !== undefined;
}

/** Calls an instance's `stop` hook, at most once. */
export function stopInstance(instance: Instance, closing: Closing): Promise<void> | undefined {
  const { stop } = instance;
  instance.stop = undefined;
  return stop && callHook(instance, 'stop', stop, closing);
}

/** Calls an instance's disposer, at most once. */
export function disposeInstance(instance: Instance, closing: Closing): Promise<void> | undefined {
  const { dispose, claim, wrapped } = instance;
  instance.dispose = undefined;
  if (dispose === undefined || isCollected(instance)) return undefined;
  const hasOption = hasDisposeOption(instance);
  // Another registration may now take the object on. If its own method has closed it, that is
  // reported.
  if (claim !== undefined) claim.status = hasOption ? 'ended' : 'disposed';
  const disposer: Disposer =
    wrapped && !hasOption ? (value) => disposeWrapper(value as object, wrapped.deref()) : dispose;
  return callHook(instance, 'dispose', disposer, closing);
}

function hasDisposeOption({ registration }: Instance): boolean {
  return typeof registration.disposalRule === 'function';
}

function callHook(
  instance: Instance,
  kind: 'stop' | 'dispose',
  hook: Disposer,
  closing: Closing,
): Promise<void> | undefined {
  const { container, registration } = instance;
  const { task } = closing;
  const value = valueOf(instance);
  const key = nameOf(registration.key);
  const isOwnMethod = kind === 'dispose' && !hasDisposeOption(instance);
  const name = `the ${kind === 'stop' ? 'stop hook' : 'disposer'} of ${key}`;
  const call: PendingWork = { name, task, ended: undefined, instance };
  const step = beginStep(container, kind, key);
  const fail = (error: unknown): void => {
    if (isOwnMethod && isAlreadyClosed(error, value)) return endStep(container, step);
    closing.failures.push([kind === 'stop' ? name : key, error]);
    endStep(container, step, [error]);
  };
  let work: Promise<unknown> | undefined;
  try {
    work = callInTask(container, task, () => {
      const result = hook(value, isOwnMethod ? undefined! : hookContextFor(call));
      // A method that returns `this` has finished, even if the object happens to be a thenable.
      return result === value && !(result instanceof Promise) ? undefined : promiseFrom(result);
    });
  } catch (error) {
    return void fail(error);
  }
  if (work === undefined) return void endStep(container, step);

  addPendingWork(container, call);
  const limited = withTimeout(work, closing.eachMs, () => giveUpOn(call, closing.eachMs!));
  return new Promise((goOn) => {
    call.skip = goOn;
    const end = (): void => {
      removePendingWork(container, call);
      goOn();
    };
    limited.then(
      () => (endStep(container, step), end()),
      (error) => (fail(error), end()),
    );
  });
}

/** Tells some work that its time is up, and gives the error that says so. */
export function giveUpOn(work: Pick<PendingWork, 'name' | 'controller'>, ms: number): DIError {
  const explanation =
    EXPLAINS && `Gave up on ${work.name} after ${ms} ms. Make it settle, or allow more time.`;
  const error = explained('TIMEOUT', explanation, work.name);
  controllerOf(work).abort(error);
  return error;
}

/** Runs the `stop` hooks of some instances. The last in the list goes first. */
export async function stopAll(instances: readonly Instance[], closing: Closing): Promise<void> {
  for (const instance of [...instances].reverse()) await stopInstance(instance, closing);
}

/** Stops and disposes instances while their containers live on. The last in the list goes first. */
export async function closeEarly(instances: readonly Instance[], closing: Closing): Promise<void> {
  if (instances.some(({ stop }) => stop)) await stopAll(instances, closing);
  for (const instance of [...instances].reverse()) await disposeInstance(instance, closing);
  for (const container of new Set(instances.map((instance) => instance.container))) {
    removeDisposables(container, (instance) => !isOpen(instance));
  }
}

/** `closeEarly`, where nobody is left to be told of a failure. */
export async function closeInBackground(instances: readonly Instance[]): Promise<void> {
  const closing = beginClosing();
  await closeEarly(instances, closing);
  logFailures(closing.failures);
  endTask(closing.task);
}

/** Disposes a value whose `init` or `start` has failed. Its `stop` does not run. */
export function discard(
  { instance, isOwned }: BuildFrame,
  value: unknown,
): Promise<void> | undefined {
  if (!instance || !isOwned || !claimDisposal(instance, value)) return undefined;
  const closing = beginClosing();
  const finish = (): void => {
    logFailures(closing.failures);
    endTask(closing.task);
  };
  const work = disposeInstance(instance, closing);
  return work ? work.then(finish) : void finish();
}

export function logFailures(failures: Failures): void {
  for (const [name, error] of failures) logError(`Disposing ${name}`, error);
}
