import { stateOf } from '../container.js';
import { runDetached } from '../context/current.js';
import { checkFunction, checkObject, checkTimeout } from '../errors/arguments.js';
import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { transactionOf } from '../features/transactions/transaction.js';
import { type BootstrapOptions, Container, onLifecycle, type Setup } from '../index.js';
import { ERRORS, log, logError } from '../model/log.js';
import { host, now } from '../support/host.js';
import { ignore } from '../support/values.js';
import { flushOutput, hostProcess, nextTurn } from './host-process.js';
import { handleSignals } from './signals.js';
import { buildsIn, closeLateArrivals, workIn } from './unfinished-work.js';

/** The options of `runApp`. */
export interface RunOptions extends Pick<BootstrapOptions, 'validate'> {
  /** The container to run. `Container.shared` unless set. */
  readonly container?: Container;
  /** The deadline for starting. 60,000 unless set. */
  readonly startTimeoutMs?: number;
  /** The deadline for stopping. 25,000 unless set, which fits in the 30 s that Kubernetes allows. */
  readonly stopTimeoutMs?: number;
  /** How long any one hook or disposer may take. Four fifths of `stopTimeoutMs` unless set. */
  readonly eachMs?: number;
}

/**
 * Runs an app for the life of the process. It bootstraps, and resolves once the app has started. On
 * SIGTERM or SIGINT, an uncaught error or a failed start, or when nothing is left to do, it disposes
 * the container and exits: with 0 after a clean stop, and otherwise with 1.
 *
 * @param setup - Registers services in the container that it is given. It may be async.
 * @param options - The container to run, and the deadlines for starting and stopping.
 *
 * @example
 * ```ts
 * await runApp((c) => {
 *   c.registerAsync(Db, (r) => connect(url, { signal: r.signal }), { dispose: (db) => db.end() });
 *   c.registerClass(Worker, [Db], { start: (it) => it.listen(), stop: (it) => it.drain() });
 * });
 * ```
 */
export async function runApp(setup: Setup, options: RunOptions = {}): Promise<void> {
  const process = hostProcess();
  checkFunction(setup, 'The setup of runApp');
  checkObject(options, 'The options of runApp');
  const { container = Container.shared, startTimeoutMs = 60_000, stopTimeoutMs = 25_000 } = options;
  const { eachMs = stopTimeoutMs * 0.8, validate } = options;
  for (const [name, ms] of Object.entries({ startTimeoutMs, stopTimeoutMs, eachMs })) {
    checkTimeout(ms, name);
  }

  const state = stateOf(container);
  const starting = new host.AbortController();
  const { signal } = starting;
  let hasStarted = false;
  let hasFailed = false;
  const fail = (what: string, error: unknown): void => {
    // What the stop has cut short rejects with its reason, which Node's own functions wrap.
    const causes = [error, (error as Error | undefined)?.cause];
    if (signal.aborted && causes.includes(signal.reason)) return;
    hasFailed = true;
    logError(what, error);
  };
  onLifecycle(container, (event) => {
    // A rollback only logs these, as its caller gets the error that caused it.
    const isClosing = event.kind === 'stop' || event.kind === 'dispose';
    if (isClosing && 'error' in event && signal.aborted) hasFailed = true;
  });

  const stop = async (): Promise<void> => {
    if (signal.aborted) return;
    const end = now() + stopTimeoutMs;
    const builds = hasStarted ? [] : buildsIn(state);
    starting.abort(explained('DISPOSED', EXPLAINS && 'The process is stopping.', 'runApp'));
    const failToStop = (error: unknown): void => fail('Stopping', error);
    // The rollback of a start that is cut short begins a moment later, and has to go first.
    if (!hasStarted) await nextTurn();
    const limits = { timeoutMs: stopTimeoutMs, eachMs, concurrent: true };
    await container.dispose(limits).catch(failToStop);
    await closeLateArrivals(container, builds, end).catch(failToStop);
    await flushOutput(process);
    process.exit(hasFailed ? 1 : Number(process.exitCode ?? 0));
  };
  // Not in the context of whatever failed, which the disposal may have to wait for.
  const context = { container: state, task: undefined, frame: undefined };
  const beginToStop = (): void => void runDetached(context, stop);
  const exitAtOnce = (why: string): void => {
    const names = workIn(state).map(({ name }) => name);
    log(ERRORS, `Exiting at once: ${why}. Unfinished: ${names.join(', ') || 'the stop'}.`);
    process.exit(1);
  };

  handleSignals(process, beginToStop, (name) => exitAtOnce(`a second signal, ${name}, has come`));
  process.on('beforeExit', () =>
    signal.aborted ? exitAtOnce('the stop waits for what can never happen') : beginToStop(),
  );
  for (const event of ['uncaughtException', 'unhandledRejection']) {
    process.on(event, (error) => {
      fail('The app', error);
      beginToStop();
    });
  }

  try {
    const started = container.bootstrap(setup, { timeoutMs: startTimeoutMs, signal, validate });
    // `started` rejects only after the rollback, which has to keep to the deadline for stopping.
    await Promise.race([transactionOf(state)?.failure.promise ?? started, started]);
    hasStarted = true;
    if (!signal.aborted) return;
  } catch (error) {
    fail('Starting', error);
    beginToStop();
  }
  // What follows `await runApp()` must not run in an app that has not started.
  return new Promise(ignore);
}
