import type { BootstrapOptions, Container, Setup } from '@heddle/core';
import { processWide } from '../scope/process-wide.js';
import type { WorkerContext } from './context.js';

interface Attempt {
  outcome?: 'succeeded' | { error: unknown };
}

// `waitUntil` keeps a request alive for 30 s after its client has gone. A bootstrap that outlived
// its request would be frozen half-way, and no later one could start.
const DEFAULT_TIMEOUT_MS = 25_000;
const POLL_MS = 5;

/**
 * Bootstraps for the first request, and has the others wait for that. If it fails they all fail,
 * and the next request tries again.
 */
export async function bootstrapOnce(
  container: Container,
  setup: Setup,
  options: BootstrapOptions | undefined,
  context: WorkerContext,
): Promise<void> {
  const attempts = processWide('bootstraps', () => new WeakMap<Container, Attempt>());
  const running = attempts.get(container);
  if (running) return waitFor(running);
  if (container.isBootstrapped) return;

  const attempt: Attempt = {};
  attempts.set(container, attempt);
  const timeoutMs = options?.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  const done = container.bootstrapIfNeeded(setup, { ...options, timeoutMs });
  const end = (outcome: Attempt['outcome']): void => {
    attempt.outcome = outcome;
    attempts.delete(container);
  };
  const recorded = done.then(
    () => end('succeeded'),
    (error: unknown) => end({ error }),
  );
  context.waitUntil(recorded);
  await done;
}

/**
 * Polls with this request's own timers. A promise belongs to the request that made it: with an older
 * compatibility date, code that awaits another's goes on as that request, and may do no I/O.
 */
async function waitFor(attempt: Attempt): Promise<void> {
  while (!attempt.outcome) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  if (attempt.outcome !== 'succeeded') throw attempt.outcome.error;
}
