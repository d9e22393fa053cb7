import { nameOf } from '../keys/key.js';
import type {
  AsyncHistory,
  BuildFrame,
  Frame,
  Registration,
  Step,
  StepKind,
} from '../model/records.js';
import { announceStep, endStep, newStep } from '../model/steps.js';
import { now } from '../support/host.js';
import type { Box } from '../support/values.js';

// Records how async builds went, for the diagnostics to read.

export function asyncHistoryOf(registration: Registration): AsyncHistory {
  return (registration.asyncHistory ??= { step: undefined, hasFailed: false, needlessAwaits: 0 });
}

export function noteStart(frame: BuildFrame, kind: StepKind = 'factory'): Step {
  const { registration, container, isOwned } = frame;
  const step = newStep(kind, nameOf(registration.key));
  step.isAsync = true;
  asyncHistoryOf(registration).step = frame.step = step;
  return isOwned ? announceStep(container, step) : step;
}

export function noteWait(waiter: Frame | undefined, on: Registration): void {
  if (!waiter?.isRunning || !waiter.registration) return;
  // Reading the clock is dear, and a class that nothing keeps is on no path of the start-up.
  if (!waiter.isTracked && !waiter.step) return;
  // A class has no async factory to start, so its step begins with its first wait.
  (waiter.step ?? noteStart(waiter as BuildFrame)).waits.push({ on, since: now() });
}

export function noteEnd(frame: BuildFrame, failure: Box | undefined): void {
  const { registration, container, isOwned, step } = frame;
  endStep(isOwned ? container : undefined, step, failure);
  // One request's failure says nothing of the registration's health.
  if (!failure || container === registration.owner) {
    asyncHistoryOf(registration).hasFailed = failure !== undefined;
  }
}
