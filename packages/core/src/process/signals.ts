import { host } from '../support/host.js';
import type { HostProcess } from './host-process.js';

// A terminal sends Ctrl-C to npm and to us, and npm passes its own on at once. A repeat counts as
// that echo for 200 ms. The time is counted in steps, since an echo that arrives while a hook blocks
// the event loop is heard late.
const ECHO = { steps: 4, stepMs: 50 };

/** Calls `onFirst` for the first SIGTERM or SIGINT, and `onSecond` for a later one. */
export function handleSignals(
  process: HostProcess,
  onFirst: () => void,
  onSecond: (signal: string) => void,
): void {
  let first: string | undefined;
  let stepsLeft = ECHO.steps;
  const countDown = (): void => {
    host.setTimeout(() => --stepsLeft > 0 && countDown(), ECHO.stepMs);
  };
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      if (first === undefined) {
        first = signal;
        countDown();
        onFirst();
      } else if (signal !== first || stepsLeft === 0) onSecond(signal);
    });
  }
}
