import type { AsyncHistory, BuildFrame, Frame, Registration, Timing } from '../model/records.js';
import { now } from '../support/host.js';

// Records how async builds went, for the diagnostics to read.

export function asyncHistoryOf(registration: Registration): AsyncHistory {
  return (registration.asyncHistory ??= { timing: undefined, hasFailed: false, needlessAwaits: 0 });
}

export function noteStart(registration: Registration): Timing {
  return (asyncHistoryOf(registration).timing = { start: now(), end: undefined, waits: [] });
}

export function noteWait(waiter: Frame | undefined, on: Registration): void {
  if (!waiter?.isRunning || !waiter.registration) return;
  // Reading the clock is dear, and a class that nothing keeps is on no path of the start-up.
  if (!waiter.isTracked && !waiter.registration.provider.start) return;
  const { timing } = asyncHistoryOf(waiter.registration);
  // A class has no async factory to start, so its timing begins with its first wait.
  const isUnderWay = timing !== undefined && timing.end === undefined;
  (isUnderWay ? timing : noteStart(waiter.registration)).waits.push({ on, since: now() });
}

export function noteEnd({ registration, container }: BuildFrame, hasFailed: boolean): void {
  const history = asyncHistoryOf(registration);
  if (history.timing) history.timing.end = now();
  // One request's failure says nothing of the registration's health.
  if (!hasFailed || container === registration.owner) history.hasFailed = hasFailed;
}
