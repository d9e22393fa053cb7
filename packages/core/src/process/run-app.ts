import { stateOf } from '../container.js';
import { runDetached } from '../context/current.js';
import { checkFunction, checkObject, checkTimeout } from '../errors/arguments.js';
import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { type BootstrapOptions, Container, onLifecycle, type Setup } from '../index.js';
import { withBusyDescendants } from '../instances/busy-containers.js';
import { ERRORS, log, logError } from '../model/log.js';
import type { PendingBuild } from '../model/records.js';
import { host, now } from '../support/host.js';
import { deferred, waitAtMost } from '../support/promises.js';
import { ignore } from '../support/values.js';
import { flushAndExit, hostProcess, type HostProcess } from './host-process.js';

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

/** A terminal sends Ctrl-C to npm and to us, and npm passes its own on at once. */
const ECHO_MS = 200;

/**
 * Runs an app for the life of the process. It bootstraps, and resolves once the app has started. On
 * SIGTERM or SIGINT, an uncaught error or a failed start, or when nothing is left to do, it disposes
 * the container and exits: with 0 after a clean stop, and otherwise with 1.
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

  const starting = new host.AbortController();
  let hasFailed = false;
  const fail = (what: string, error: unknown): void => {
    hasFailed = true;
    logError(what, error);
  };
  onLifecycle(container, (event) => {
    // A rollback only logs these, as its caller gets the error that caused it.
    const isClosing = event.kind === 'stop' || event.kind === 'dispose';
    if (isClosing && 'error' in event && starting.signal.aborted) hasFailed = true;
  });

  const stop = async (): Promise<void> => {
    if (starting.signal.aborted) return;
    const end = now() + stopTimeoutMs;
    const builds = container.isBootstrapped ? [] : buildsIn(container);
    starting.abort(explained('DISPOSED', EXPLAINS && 'The process is stopping.', 'runApp'));
    try {
      // The rollback of a start that is cut short begins a moment later, and has to go first.
      if (!container.isBootstrapped) await new Promise<void>((next) => host.setTimeout(next, 0));
      await container.dispose({ timeoutMs: stopTimeoutMs, eachMs, concurrent: true });
      await closeLateArrivals(container, builds, end);
    } catch (error) {
      fail('Stopping', error);
    }
    await flushAndExit(process, hasFailed ? 1 : Number(process.exitCode ?? 0));
  };
  // Not in the context of whatever failed, which the disposal may have to wait for.
  const context = { container: stateOf(container), task: undefined, frame: undefined };
  const beginToStop = (): void => void runDetached(context, stop);

  handleSignals(process, beginToStop);
  process.on('beforeExit', beginToStop);
  for (const event of ['uncaughtException', 'unhandledRejection']) {
    process.on(event, (error) => {
      // What the stop has cut short often rejects with its reason, and that is no failure.
      if (!starting.signal.aborted || error !== starting.signal.reason) fail('The app', error);
      beginToStop();
    });
  }

  try {
    const { signal } = starting;
    await container.bootstrap(setup, { timeoutMs: startTimeoutMs, signal, validate });
    if (!signal.aborted) return;
  } catch (error) {
    if (!starting.signal.aborted || error !== starting.signal.reason) fail('Starting', error);
    beginToStop();
  }
  // What follows `await runApp()` must not run in an app that has not started.
  return new Promise(ignore);
}

function handleSignals(process: HostProcess, stop: () => void): void {
  let first: { signal: string; at: number } | undefined;
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      if (first === undefined) {
        first = { signal, at: now() };
        stop();
      } else if (signal !== first.signal || now() - first.at > ECHO_MS) {
        log(ERRORS, `Exiting at once on a second signal, ${signal}. The stop has not finished.`);
        process.exit(1);
      }
    });
  }
}

function buildsIn(container: Container): PendingBuild[] {
  return withBusyDescendants(stateOf(container)).flatMap(({ pendingWork = [] }) =>
    [...pendingWork].flatMap(({ instance }) => instance?.pending ?? []),
  );
}

/** A rollback soon gives up on a factory that ignores its signal. What that opens has to be closed. */
async function closeLateArrivals(
  container: Container,
  builds: PendingBuild[],
  end: number,
): Promise<void> {
  const running = (): PendingBuild[] => builds.filter((each) => each.instance.pending === each);
  const timeLeft = (): number => Math.max(0, end - now());
  const outcomes = running().map((each) => (each.outcome ??= deferred()).promise);
  await waitAtMost(Promise.allSettled(outcomes), timeLeft());
  const names = running()
    .map(({ name }) => name)
    .join(', ');
  if (names) {
    const explanation =
      EXPLAINS &&
      `The factory of ${names} is still running. Pass resolver.signal to what it awaits.`;
    throw explained('TIMEOUT', explanation, names);
  }
  await container.dispose({ timeoutMs: timeLeft() });
}
