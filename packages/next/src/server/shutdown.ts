// On SIGTERM or SIGINT, Next finishes its requests and their `after()` work, and then calls
// `process.exit`. It has no hook in between, which is when the services have to stop. So after such a
// signal, `process.exit` first disposes the container.
import { Container } from '@heddle/core';
import { hasServer } from './next-internals.js';
import { processWide } from './process-wide.js';

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

/** Next waits for its requests without a limit, and a host may kill the process meanwhile. */
const WARN_AFTER_MS = 10_000;

/** The same as that of `runApp`. */
export const DEFAULT_STOP_TIMEOUT_MS = 25_000;

const shutdown = processWide('shutdown', () => ({
  isListening: false,
  hasBegun: false,
  timeoutMs: DEFAULT_STOP_TIMEOUT_MS,
}));

/** Runs every `stop` and disposer. One that hangs leaves a fifth of the time to the others. */
export function stopServices(): Promise<void> {
  const { timeoutMs } = shutdown;
  return Container.shared.dispose({ timeoutMs, eachMs: timeoutMs * 0.8, concurrent: true });
}

/** Has the services stopped before a signal ends the server. */
export function stopOnSignals(timeoutMs: number): void {
  shutdown.timeoutMs = timeoutMs;
  if (shutdown.isListening || process.env.NEXT_RUNTIME === 'edge' || !hasServer()) return;
  shutdown.isListening = true;
  // Next warns of each `process.exit` that it can see in an edge bundle, even one that never runs.
  const host = Reflect.get(globalThis, 'process');
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    // First and once, so that a listener which counts the others does not count this one.
    host.prependOnceListener(signal, () => {
      delayExit(host);
      // A custom server may have no listener, and ours has kept the signal from ending it.
      if (host.listenerCount(signal) === 0) host.exit(EXIT_CODES[signal]);
    });
  }
}

function delayExit(host: NodeJS.Process): void {
  if (shutdown.hasBegun) return;
  shutdown.hasBegun = true;
  const warning = setTimeout(() => {
    console.warn(
      'Heddle: the services have not stopped yet, as the server is still waiting for a request or for after() work. End long streams on SIGTERM, or the process may be killed before any stop hook runs.',
    );
  }, WARN_AFTER_MS).unref();

  const exit = host.exit.bind(host);
  let stopping: Promise<void> | undefined;
  const stopAndExit = (code?: Parameters<typeof exit>[0]): void => {
    clearTimeout(warning);
    stopping ??= stopServices().then(
      () => exit(code ?? host.exitCode),
      (error: unknown) => {
        console.error('Heddle: stopping the services failed.', error);
        exit(1);
      },
    );
  };
  host.exit = stopAndExit as typeof exit;
  // A custom server may close its port, and leave the process to end by itself.
  host.once('beforeExit', stopAndExit);
}
