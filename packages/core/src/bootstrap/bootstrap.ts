import { validate } from '../analysis/validate.js';
import { disposed } from '../engine/faults.js';
import { isInside } from '../engine/tasks.js';
import { checkFunction, checkObject, checkTimeout, invalid } from '../errors/arguments.js';
import { DIError } from '../errors/di-error.js';
import { nameOf } from '../keys/key.js';
import { type ContainerState, isClosing } from '../model/container-state.js';
import { type Attempt, failAttempt } from '../model/task.js';
import { deferred, withTimeout } from '../support/promises.js';
import { ignore } from '../support/values.js';
import { begin, end, perform, quiet, unlessFailed } from './attempt.js';
import { buildQueued, type ModuleMetrics, SETUP } from './modules.js';
import { rollBack } from './rollback.js';
import { saveModules, startupOf } from './startup.js';

/** The part of `AbortSignal` that a bootstrap uses. */
interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options of `bootstrap`. */
export interface BootstrapOptions {
  /** Fails with `TIMEOUT` after this long, naming what is still pending. */
  readonly timeoutMs?: number;
  /** Fails with the signal's reason when it aborts. */
  readonly signal?: Signal;
  /** Fails with `INVALID_GRAPH` if the wiring has a missing key, a cycle or a captive lifetime. */
  readonly validate?: boolean;
}

export async function bootstrap(
  container: ContainerState,
  setup: (container: never) => unknown,
  options: BootstrapOptions = {},
): Promise<void> {
  checkArguments(setup, options);
  const startup = startupOf(container);
  await allOrNothing(container, true, options, async (attempt) => {
    // Modules follow a synchronous setup at once, so that its async factories find their keys.
    const work = perform(attempt, SETUP, () => setup(container.face as never));
    if (work) await unlessFailed(attempt, work);
    await buildAll(attempt);
    if (options.validate) validate(container);
  });
  startup.first.resolve();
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
  const setup = async (face: never): Promise<void> => {
    const { attempt } = container.notes!;
    for (const name of names) {
      const work = attempt!.failed || perform(attempt!, name, () => steps[name]?.(face));
      if (work) await work;
    }
  };
  await bootstrap(container, setup, options);
}

async function buildAll(attempt: Attempt): Promise<ModuleMetrics> {
  const metrics = await buildQueued(attempt, true);
  await quiet(attempt);
  // Hooks and async factories can add modules of their own.
  if (startupOf(attempt.container).queued.size > 0) await buildAll(attempt);
  return metrics;
}

function checkArguments(setup: unknown, options: BootstrapOptions): void {
  checkFunction(setup, 'The setup of a bootstrap');
  checkObject(options, 'The options of a bootstrap');
  const { timeoutMs, signal } = options;
  checkTimeout(timeoutMs);
  if (signal !== undefined && !signal?.addEventListener)
    throw invalid('signal', 'an AbortSignal', signal);
}

/** Waits for `work` as long as the options allow. `attempt` is asked what is still pending. */
async function withinLimits<T>(
  work: Promise<T>,
  { timeoutMs, signal }: BootstrapOptions,
  attempt: Attempt | undefined,
): Promise<T> {
  const aborted = deferred<never>();
  const abort = (): void => aborted.reject(signal!.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  try {
    return await withTimeout(Promise.race([aborted.promise, work]), timeoutMs, () => {
      const pending = attempt ? pendingNames(attempt).join(', ') : 'a rollback';
      const message = `The bootstrap has waited ${timeoutMs} ms for: ${pending}. Make those finish, or allow more time.`;
      return new DIError('TIMEOUT', message);
    });
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

async function allOrNothing<T>(
  container: ContainerState,
  isBootstrap: boolean,
  options: BootstrapOptions,
  body: (attempt: Attempt) => Promise<T>,
): Promise<T> {
  if (options.signal?.aborted) throw options.signal.reason;
  const startup = startupOf(container);
  if (startup.current || container.notes!.attempt) {
    const message =
      'A bootstrap is already under way. Await it first, or join it with bootstrapIfNeeded.';
    throw new DIError('BOOTSTRAP_IN_PROGRESS', message);
  }
  if (isClosing(container)) throw disposed(undefined);

  const restore = saveModules(startup);
  const attempt = begin(container);
  const done = deferred<void>();
  startup.current = { id: attempt.id, done: done.promise, isBootstrap };
  try {
    const result = await withinLimits(unlessFailed(attempt, body(attempt)), options, attempt);
    // Something may have been registered, or have failed, since the body last looked.
    while (attempt.waiting.size > 0 || attempt.failed)
      await withinLimits(quiet(attempt), options, attempt);
    if (isClosing(container)) throw disposed(undefined);
    end(attempt);
    if (isBootstrap) Object.assign(startup, { isBootstrapped: true, failure: undefined });
    done.resolve();
    return result;
  } catch (error) {
    failAttempt(attempt, error);
    restore();
    await withTimeout(rollBack(attempt), options.timeoutMs, ignore).catch(ignore);
    if (isBootstrap) startup.failure = { status: 'failed', error };
    done.reject(error);
    throw error;
  } finally {
    startup.current = undefined;
  }
}

function pendingNames({ waiting, journal }: Attempt): string[] {
  const building = journal
    .filter(({ running }) => running)
    .map(({ binding }) => nameOf(binding.key));
  return [...new Set([...waiting.values(), ...building])];
}

/** Throws if the caller is part of the attempt under way, which could then never finish. */
export function checkNotInside(container: ContainerState): void {
  const { current } = startupOf(container);
  if (current && isInside(current.id)) {
    const message =
      'A bootstrap cannot wait for itself. Wait outside its setup, factories and modules.';
    throw new DIError('BOOTSTRAP_IN_PROGRESS', message);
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
    await withinLimits(done, options, container.notes!.attempt);
  }
  if (!startup.isBootstrapped) await bootstrap(container, setup, options);
}

export async function whenBootstrapped(container: ContainerState): Promise<void> {
  const { isBootstrapped, first } = startupOf(container);
  if (isBootstrapped) return;
  checkNotInside(container);
  await first.promise;
}

export async function buildModules(container: ContainerState): Promise<ModuleMetrics> {
  const startup = startupOf(container);
  const attempt = container.notes!.attempt;
  if (attempt && (startup.current?.isBootstrap || isInside(attempt.id))) {
    return buildQueued(attempt, false).catch((error: unknown) => {
      failAttempt(attempt, error);
      throw error;
    });
  }
  while (startup.current) await startup.current.done.catch(ignore);
  return allOrNothing(container, false, {}, buildAll);
}
