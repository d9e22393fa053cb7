import { releaseStorage } from '../../context/storage.js';
import { beginTask, callInTask, endTask } from '../../context/tasks.js';
import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { closeJournal, openJournal } from '../../instances/journal.js';
import { nameOf } from '../../keys/key.js';
import type { ContainerState, Journal, StepKind, Task, WriteGuard } from '../../model/records.js';
import { featureState, runtime } from '../../model/runtime.js';
import { beginStep, duringAsyncStep } from '../../model/steps.js';
import { host } from '../../support/host.js';
import { deferred, type Deferred } from '../../support/promises.js';
import { lastOf } from '../../support/values.js';
import { callSetup } from '../registering/setup.js';
import { layersOf } from '../registering/write.js';

/**
 * Changes to one container that are kept only if all of them succeed: a bootstrap, or a build of
 * modules.
 */
export interface Transaction {
  readonly container: ContainerState;
  readonly task: Task;
  /** When it began, by `runtime.clock`. */
  readonly startedAt: number;
  /** The containers that it can change, the outermost last. */
  readonly layers: readonly ContainerState[];
  /** What else a rollback has to put back, oldest first. */
  readonly undo: (() => void)[];
  readonly journal: Journal;
  /** What it still waits for, by name. */
  readonly waiting: Map<Promise<unknown>, string>;
  /** Rejected by the first failure. */
  readonly failure: Deferred<never>;
  hasFailed: boolean;
  /** That first failure. */
  error: unknown;
}

function transactions(): WeakMap<ContainerState, Transaction> {
  return featureState('transactions');
}

/** The transaction that is open on a container. */
export function transactionOf(container: ContainerState): Transaction | undefined {
  return transactions().get(container);
}

export function beginTransaction(container: ContainerState): Transaction {
  const layers = layersOf(container);
  const transaction: Transaction = {
    container,
    task: beginTask(),
    startedAt: ++runtime().clock,
    layers,
    undo: [],
    journal: openJournal(lastOf(layers)!),
    waiting: new Map(),
    failure: deferred(),
    hasFailed: false,
    error: undefined,
  };
  for (const layer of layers) {
    transactions().set(layer, transaction);
    layer.registrationsBefore = new Map();
  }
  return transaction;
}

export function endTransaction(transaction: Transaction): void {
  const { task, layers, undo, journal } = transaction;
  for (const layer of layers) {
    transactions().delete(layer);
    layer.registrationsBefore = undefined;
  }
  // A module's handle on the container may keep the transaction alive.
  undo.length = 0;
  closeJournal(lastOf(layers)!, journal);
  if (transaction.hasFailed) guardWhileAlive(task);
  else endTask(task);
}

/**
 * A failed setup may have left a timer behind, and what that registers has to be refused. That
 * takes the storage, which is therefore held until nothing can run in the task's context any more.
 */
function guardWhileAlive(task: Task): void {
  task.parent = undefined;
  if (!host.FinalizationRegistry) return;
  (deadTasks ??= new host.FinalizationRegistry(releaseStorage)).register(task, undefined);
}
let deadTasks: FinalizationRegistry<undefined> | undefined;

export function failTransaction(transaction: Transaction, error: unknown): void {
  if (!transaction.hasFailed) transaction.error = error;
  transaction.hasFailed = true;
  transaction.task.guard ??= refuseWritesTo(transaction.container);
  transaction.failure.reject(error);
}

function refuseWritesTo(failed: ContainerState): WriteGuard {
  return {
    checkWrite(container, key) {
      if (!layersOf(failed).includes(container)) return;
      const name = key ? nameOf(key) : 'anything';
      const explanation =
        EXPLAINS &&
        `Cannot register ${name}: the bootstrap that asks has already failed. Run a new one.`;
      throw explained('BOOTSTRAP_FAILED', explanation, name);
    },
  };
}

/** Makes the transaction wait for `work`, and fail with it. */
export function waitFor(transaction: Transaction, name: string, work: Promise<unknown>): void {
  transaction.waiting.set(work, name);
  work.then(
    () => transaction.waiting.delete(work),
    (error: unknown) => {
      transaction.waiting.delete(work);
      failTransaction(transaction, error);
    },
  );
}

/**
 * Runs a user's function as a step of the transaction. Gives a promise only if there is something
 * to wait for.
 */
export function runStep(
  transaction: Transaction,
  { kind, name, after }: { kind: StepKind; name: string; after?: readonly string[] },
  fn: () => unknown,
  task = transaction.task,
): Promise<unknown> | undefined {
  try {
    const { container } = transaction;
    const work = duringAsyncStep(container, beginStep(container, kind, name, after), () =>
      callInTask(container, task, () => callSetup(fn)),
    );
    if (work) waitFor(transaction, kind === 'setup' ? name : `module ${name}`, work);
    return work;
  } catch (error) {
    // At once, so that async factories which have yet to begin never do.
    failTransaction(transaction, error);
    throw error;
  }
}

/** `work`, or the transaction's first failure if that comes sooner. */
export function unlessFailed<T>(transaction: Transaction, work: T): Promise<Awaited<T>> {
  return Promise.race([transaction.failure.promise, work]);
}

/** Waits for all that the transaction waits for, and for whatever that sets off. */
export async function waitUntilIdle(transaction: Transaction): Promise<void> {
  do await unlessFailed(transaction, Promise.all(transaction.waiting.keys()));
  while (transaction.waiting.size > 0);
}
