import { writeSync } from 'node:fs';
import { promiseHooks } from 'node:v8';

const MAX_PROMISES_IN_A_TURN = 2_000_000;
let promises = 0;

/** Resolves when no microtask is left. */
export function idle() {
  promises = 0;
  return new Promise(setImmediate);
}

/**
 * An endless chain of microtasks starves every timer, the test's timeout too. This ends the worker
 * instead, which fails the run. Gives the function that lifts the guard.
 */
export function guardEventLoop() {
  const stop = promiseHooks.onInit(() => {
    if (++promises < MAX_PROMISES_IN_A_TURN) return;
    writeSync(2, `${new Error('Microtasks keep the event loop from turning.').stack}\n`);
    process.kill(process.pid, 'SIGKILL');
  }) as () => void;
  return stop;
}
