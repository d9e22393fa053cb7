import type { BuildFrame, Frame, Registration } from '../model/records.js';
import { featureState } from '../model/runtime.js';
import { now } from '../support/host.js';
import { IS_LEAN } from '../support/lean.js';
import { getOrCreate } from '../support/values.js';

// Records how async builds went, for the diagnostics to read.

export interface Timing {
  readonly start: number;
  end?: number;
  /** The async builds that it waited for, each with the moment that it began to. */
  readonly waits: { readonly on: Registration; readonly since: number }[];
}

export interface AsyncHistory {
  /** Of the latest async build. */
  timing?: Timing;
  /** Whether the latest async build in the registration's own container failed. */
  hasFailed?: boolean;
  /** Async resolves that had nothing to wait for. */
  needlessAwaits: number;
}

function historyOf(registration: Registration): AsyncHistory {
  const histories = featureState<Registration, AsyncHistory>('asyncHistory');
  return getOrCreate(histories, registration, () => ({ needlessAwaits: 0 }));
}

function noteStart(registration: Registration): Timing {
  return (historyOf(registration).timing = { start: now(), waits: [] });
}

function noteWait(waiter: Frame | undefined, on: Registration): void {
  if (!waiter?.isRunning || !waiter.registration) return;
  const { timing } = historyOf(waiter.registration);
  // A class has no async factory to start, so its timing begins with its first wait.
  const isUnderWay = timing !== undefined && timing.end === undefined;
  (isUnderWay ? timing : noteStart(waiter.registration)).waits.push({ on, since: now() });
}

function noteEnd({ registration, container }: BuildFrame, hasFailed: boolean): void {
  const history = historyOf(registration);
  if (history.timing) history.timing.end = now();
  // One request's failure says nothing of the registration's health.
  if (!hasFailed || container === registration.owner) history.hasFailed = hasFailed;
}

function noteNeedlessAwait(registration: Registration): void {
  historyOf(registration).needlessAwaits++;
}

const RECORDER = { noteStart, noteWait, noteEnd, noteNeedlessAwait };

export let asyncTimings = IS_LEAN ? undefined : RECORDER;

export const asyncHistoryOf = /* @__PURE__ */ startRecording();

function startRecording(): typeof historyOf {
  asyncTimings = RECORDER;
  return historyOf;
}
