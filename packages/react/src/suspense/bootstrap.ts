import { type Container, DIError } from '@heddle/core';
import { AwaitedResult } from './awaited-result.js';

/** The bootstraps that a component has waited for, by their promise. */
const running = new WeakMap<Promise<void>, AwaitedResult<void>>();
/** For each root container, those of them that failed, by their error, which may be any value. */
const failed = new WeakMap<Container, Map<unknown, AwaitedResult<void>>>();

/**
 * Suspends while a bootstrap is under way, and throws its failure to those who waited. Even a key
 * that is there already may yet be replaced by the bootstrap, or rolled back.
 */
export function awaitBootstrap(container: Container, isServer = false): void {
  const state = container.bootstrapState;
  if (state.status === 'running') {
    (running.get(state.done) ?? follow(container.root, state.done)).read();
  } else if (state.status === 'failed') {
    const result = failed.get(container.root)?.get(state.error);
    if (result && !result.hasExpired) result.read(isServer);
  }
}

function follow(root: Container, done: Promise<void>): AwaitedResult<void> {
  // If this failure ended early, components would render with what the bootstrap was to replace.
  const result = new AwaitedResult(done, true);
  running.set(done, result);
  done.catch((error: unknown) => {
    const recent = [...(failed.get(root) ?? [])].filter(([, earlier]) => !earlier.hasExpired);
    failed.set(root, new Map(recent).set(error, result));
  });
  return result;
}

/** The error to show: a key that is missing after a failed bootstrap is only a symptom. */
export function rootCause(container: Container, error: unknown): unknown {
  const state = container.bootstrapState;
  const isMissing = error instanceof DIError && error.code === 'NOT_REGISTERED';
  return isMissing && state.status === 'failed' ? state.error : error;
}
