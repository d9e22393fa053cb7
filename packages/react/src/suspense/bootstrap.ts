import { type Container, DIError } from '@heddle/core';
import { Outcome } from './outcome.js';

/** The bootstraps that somebody has waited for: by their promise, and then by their error. */
const awaited = new WeakMap<object, Outcome>();

/**
 * Suspends while a bootstrap is under way, and throws its failure to those who waited. Even a key
 * that is there already may yet be replaced by the bootstrap, or rolled back.
 */
export function awaitBootstrap(container: Container): void {
  const state = container.bootstrapState;
  if (state.status === 'running') {
    (awaited.get(state.done) ?? follow(state.done)).read();
  } else if (state.status === 'failed') {
    const outcome = awaited.get(state.error as object);
    if (outcome && !outcome.isSpent) outcome.read();
  }
}

function follow(done: Promise<void>): Outcome {
  const outcome = new Outcome(done);
  awaited.set(done, outcome);
  done.catch((error: unknown) => error === Object(error) && awaited.set(error as object, outcome));
  return outcome;
}

/** The error to show: a key that is missing after a failed bootstrap is only a symptom. */
export function rootCause(container: Container, error: unknown): unknown {
  const state = container.bootstrapState;
  const isMissing = error instanceof DIError && error.code === 'NOT_REGISTERED';
  return isMissing && state.status === 'failed' ? state.error : error;
}
