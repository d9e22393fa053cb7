import { callInTask, isInside } from '../../context/tasks.js';
import {
  checkFlag,
  checkFunction,
  checkObject,
  checkTimeout,
  invalid,
} from '../../errors/arguments.js';
import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { isClosing } from '../../model/containers.js';
import type { ContainerState, Registration } from '../../model/records.js';
import { withOwnParts } from '../../registry/sources.js';
import { ownRegistrations } from '../../registry/table.js';
import { disposed } from '../../resolve/faults.js';
import { resolveOrWait } from '../../resolve/resolve-async.js';
import { errorFor } from '../../resolve/unwrap.js';
import { deferred, rejected, withTimeout } from '../../support/promises.js';
import { ignore } from '../../support/values.js';
import type { Key } from '../../types/keys.js';
import type { SignalLike } from '../../types/signal.js';
import { servicesToStart } from '../starting.js';
import { validate } from '../validation/validate.js';
import { buildQueued, type ModuleMetrics, SETUP } from './modules.js';
import { rollBack } from './rollback.js';
import { recordSteps, saveModules, startupOf } from './startup.js';
import {
  beginTransaction,
  endTransaction,
  failTransaction,
  runStep,
  type Transaction,
  transactionOf,
  unlessFailed,
  waitUntilIdle,
} from './transaction.js';

/** The options of `bootstrap`. */
export interface BootstrapOptions {
  /** Fails with `TIMEOUT` after this long, naming what is still pending. */
  readonly timeoutMs?: number;
  /** Fails with the signal's reason when it aborts. */
  readonly signal?: SignalLike;
  /**
   * Fails with `INVALID_GRAPH` if the wiring has a missing key, a cycle or a captive lifetime. With a
   * list of keys it also starts from those, which is how it finds a `@Service`.
   */
  readonly validate?: boolean | readonly Key<unknown>[];
  /**
   * With `false`, a service that has a `start` option starts only if it is resolved. That suits a
   * script or a build that shares the app's setup, and must not consume its queues.
   */
  readonly start?: boolean;
}

export async function bootstrap(
  container: ContainerState,
  setup: (container: never) => unknown,
  options: BootstrapOptions = {},
): Promise<void> {
  checkArguments(setup, options);
  const startup = startupOf(container);
  await allOrNothing(container, true, options, async (transaction) => {
    // Modules follow a synchronous setup at once, so that its async factories find their keys.
    const work = runStep(transaction, { kind: 'setup', name: SETUP }, () =>
      setup(container.api as never),
    );
    if (work) await unlessFailed(transaction, work);
    await buildAll(transaction);
    if (options.validate)
      validate(container, Array.isArray(options.validate) ? options.validate : []);
    if (options.start === false) return;
    await startServices(transaction, () => transaction.layers.flatMap(ownRegistrations));
  });
  startup.firstSuccess.resolve();
}

/** A bootstrap whose setup is the named steps, each begun when the one before has finished. */
export async function bootstrapInSteps<Name extends string>(
  container: ContainerState,
  steps: Partial<Record<Name, (container: never) => unknown>>,
  names: readonly Name[],
  options?: BootstrapOptions,
): Promise<void> {
  checkObject(steps, `What holds ${names.join(', ')}`);
  for (const name of names) checkFunction(steps[name] ?? ignore, name);
  const setup = async (api: never): Promise<void> => {
    const transaction = transactionOf(container)!;
    for (const name of names) {
      const work =
        transaction.hasFailed ||
        runStep(transaction, { kind: 'setup', name }, () => steps[name]?.(api));
      if (work) await work;
    }
  };
  await bootstrap(container, setup, options);
}

async function buildAll(transaction: Transaction): Promise<ModuleMetrics> {
  const metrics = await buildQueued(transaction, true);
  await waitUntilIdle(transaction);
  // Hooks and async factories can add modules of their own.
  if (startupOf(transaction.container).queued.size > 0) await buildAll(transaction);
  return metrics;
}

/** Starts services one after another, once all that they may need has been registered. */
async function startServices(
  transaction: Transaction,
  candidates: () => Registration[],
): Promise<void> {
  const { container } = transaction;
  const services = transaction.hasFailed ? [] : servicesToStart(candidates());
  if (services.length === 0) return;
  for (const service of services) {
    if (transaction.hasFailed) return;
    if (isClosing(container)) throw disposed(undefined);
    const start = async (): Promise<unknown> => resolveOrWait(service.owner, service, undefined);
    const started = callInTask(container, transaction.task, start)!;
    await unlessFailed(
      transaction,
      started.catch((error) => rejected(errorFor(container, error))),
    );
  }
  // A `start` hook can register more.
  if (!transaction.hasFailed) await buildAll(transaction);
  const tried = new Set(services);
  await startServices(transaction, () => candidates().filter((each) => !tried.has(each)));
}

function checkArguments(setup: unknown, options: BootstrapOptions): void {
  checkFunction(setup, 'The setup of a bootstrap');
  checkObject(options, 'The options of a bootstrap');
  const { timeoutMs, signal } = options;
  checkTimeout(timeoutMs);
  checkFlag(options.start, 'start');
  if (signal !== undefined && !signal?.addEventListener)
    throw invalid('signal', 'an AbortSignal', signal);
}

/** Waits for `work` as long as the options allow. `transaction` is asked what is still pending. */
async function withinLimits<T>(
  work: Promise<T>,
  { timeoutMs, signal }: BootstrapOptions,
  transaction: Transaction | undefined,
): Promise<T> {
  const aborted = deferred<never>();
  const abort = (): void => aborted.reject(signal!.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  try {
    return await withTimeout(Promise.race([aborted.promise, work]), timeoutMs, () => {
      const pending = transaction ? pendingNames(transaction).join(', ') : 'a rollback';
      const explanation =
        EXPLAINS &&
        `The bootstrap has waited ${timeoutMs} ms for: ${pending}. Make those finish, or allow more time.`;
      return explained('TIMEOUT', explanation, pending);
    });
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

async function allOrNothing<T>(
  container: ContainerState,
  isBootstrap: boolean,
  options: BootstrapOptions,
  body: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  if (options.signal?.aborted) throw options.signal.reason;
  const startup = startupOf(container);
  if (startup.current || transactionOf(container)) {
    const explanation =
      EXPLAINS &&
      'A bootstrap is already under way. Await it first, or join it with bootstrapIfNeeded.';
    throw explained('BOOTSTRAP_IN_PROGRESS', explanation, 'a second bootstrap');
  }
  if (isClosing(container)) throw disposed(undefined);

  const transaction = beginTransaction(container);
  transaction.undo.push(saveModules(startup));
  const { failOpenSteps, stopRecording } = recordSteps(container, isBootstrap);
  const done = deferred<void>();
  startup.current = { task: transaction.task, done: done.promise, isBootstrap };
  try {
    const result = await withinLimits(
      unlessFailed(transaction, body(transaction)),
      options,
      transaction,
    );
    // Something may have been registered, or have failed, since the body last looked.
    while (transaction.waiting.size > 0 || transaction.hasFailed)
      await withinLimits(waitUntilIdle(transaction), options, transaction);
    if (isClosing(container)) throw disposed(undefined);
    endTransaction(transaction);
    if (isBootstrap) Object.assign(startup, { isBootstrapped: true, failure: undefined });
    done.resolve();
    return result;
  } catch (error) {
    failTransaction(transaction, error);
    await rollBack(transaction, options.timeoutMs);
    failOpenSteps(error);
    if (isBootstrap) startup.failure = { status: 'failed', error };
    done.reject(error);
    throw error;
  } finally {
    stopRecording();
    startup.current = undefined;
  }
}

function pendingNames({ waiting, journal }: Transaction): string[] {
  const building = [...journal.keys()].flatMap(({ pending }) => pending?.name ?? []);
  return [...new Set([...waiting.values(), ...building])];
}

/** Throws if the caller is part of the transaction under way, which could then never finish. */
export function checkNotInside(container: ContainerState): void {
  const { current } = startupOf(container);
  if (current && isInside(current.task)) {
    const explanation =
      EXPLAINS &&
      'A bootstrap cannot wait for itself. Wait outside its setup, factories and modules.';
    throw explained('BOOTSTRAP_IN_PROGRESS', explanation, 'a wait inside the bootstrap');
  }
}

export async function bootstrapIfNeeded(
  container: ContainerState,
  setup: (container: never) => unknown,
  options: BootstrapOptions = {},
): Promise<void> {
  checkArguments(setup, options);
  checkNotInside(container);
  const startup = startupOf(container);
  for (let { current } = startup; current; { current } = startup) {
    const done = current.isBootstrap ? current.done : current.done.catch(ignore);
    await withinLimits(done, options, transactionOf(container));
  }
  if (!startup.isBootstrapped) await bootstrap(container, setup, options);
}

export function ensureBootstrapped(container: ContainerState): void {
  if (startupOf(container).isBootstrapped) return;
  const explanation = EXPLAINS && 'The container is not bootstrapped. Await bootstrap() first.';
  throw explained('NOT_BOOTSTRAPPED', explanation, 'ensureBootstrapped');
}

export async function whenBootstrapped(container: ContainerState): Promise<void> {
  const { isBootstrapped, firstSuccess } = startupOf(container);
  if (isBootstrapped) return;
  checkNotInside(container);
  await firstSuccess.promise;
}

export async function buildModules(container: ContainerState): Promise<ModuleMetrics> {
  const startup = startupOf(container);
  const transaction = transactionOf(container);
  if (transaction && (startup.current?.isBootstrap || isInside(transaction.task))) {
    return buildQueued(transaction, false).catch((error: unknown) => {
      failTransaction(transaction, error);
      throw error;
    });
  }
  while (startup.current) await startup.current.done.catch(ignore);
  return allOrNothing(container, false, {}, async (own) => {
    const metrics = await buildAll(own);
    await startServices(own, () => registeredIn(own));
    return metrics;
  });
}

function registeredIn({ layers }: Transaction): Registration[] {
  return layers
    .flatMap(({ registrations, registrationsBefore }) =>
      [...(registrationsBefore?.keys() ?? [])].flatMap((key) => registrations?.get(key) ?? []),
    )
    .flatMap(withOwnParts);
}
