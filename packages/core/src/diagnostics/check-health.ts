import { type Container, stateOf } from '../container.js';
import { runDetached } from '../context/current.js';
import { checkObject, checkTimeout } from '../errors/arguments.js';
import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { startups } from '../features/transactions/startup.js';
import { valueOf } from '../instances/cache.js';
import { giveUpOn } from '../instances/close-instance.js';
import { hasBegunToStop, hookContextFor } from '../instances/signals.js';
import { nameOf } from '../keys/key.js';
import { isDisposed, lineage } from '../model/containers.js';
import type { ContainerState, Registration } from '../model/records.js';
import { visibleWithParts } from '../registry/table.js';
import { now } from '../support/host.js';
import { withTimeout } from '../support/promises.js';
import { isStopped } from './health.js';

/** How far a container has come. It is `'idle'` until its first bootstrap begins. */
export type Phase = 'idle' | 'starting' | 'failed' | 'running' | 'stopping' | 'stopped';

/** The result for one service. */
export interface HealthCheck {
  readonly name: string;
  readonly healthy: boolean;
  readonly durationMs: number;
  /** Why it is not healthy. It may hold secrets, such as an address, so do not send it to callers. */
  readonly error?: unknown;
}

/** The result of `checkHealth`. */
export interface Health {
  /** Whether the phase is `'running'`, and every check has passed. */
  readonly healthy: boolean;
  readonly phase: Phase;
  /** One for each built service with a `check`, and each stopped one. Empty in other phases. */
  readonly checks: readonly HealthCheck[];
}

/**
 * Runs the `check` options of the services that are built, side by side. It builds nothing, so a
 * lazy service does not count until it is there. A service that should be running and is not, such
 * as after `disposeInstances`, is unhealthy.
 *
 * @param container - The container whose services are checked.
 * @param options - `timeoutMs` is how long each check may take: 1000 unless set.
 *
 * @example
 * ```ts
 * container.registerAsync(Database, connect, { check: (db) => db.ping() });
 * const { healthy } = await checkHealth(container);
 * ```
 */
export async function checkHealth(
  container: Container,
  options: { readonly timeoutMs?: number } = {},
): Promise<Health> {
  const state = stateOf(container);
  checkObject(options, 'The options of checkHealth');
  const { timeoutMs = 1000 } = options;
  checkTimeout(timeoutMs);
  const services = phaseOf(state) === 'running' ? visibleWithParts(state) : [];
  const checks = await Promise.all(services.flatMap((each) => checkOf(each, timeoutMs) ?? []));
  // It may have begun to stop meanwhile.
  const phase = phaseOf(state);
  return { healthy: phase === 'running' && checks.every(({ healthy }) => healthy), phase, checks };
}

function phaseOf(container: ContainerState): Phase {
  if (isDisposed(container)) return 'stopped';
  const layers = lineage(container);
  if (layers.some(hasBegunToStop)) return 'stopping';
  // A tenant's child has a bootstrap of its own, and a request's scope goes by the one above.
  for (const layer of layers) {
    const { isBootstrapped, current, failure } = startups().get(layer) ?? {};
    if (isBootstrapped) return 'running';
    if (current?.isBootstrap) return 'starting';
    if (failure) return 'failed';
  }
  return 'idle';
}

function checkOf(registration: Registration, timeoutMs: number): Promise<HealthCheck> | undefined {
  const { key, instance, hooks, owner } = registration;
  const name = nameOf(key);
  if (isStopped(registration)) {
    const explanation =
      EXPLAINS &&
      `${name} is not running. Resolve it, or pass { restart: true } to disposeInstances.`;
    const error = explained('NOT_READY', explanation, name);
    return Promise.resolve({ name, healthy: false, durationMs: 0, error });
  }
  if (!hooks?.check || !instance?.builtAt) return undefined;

  const start = now();
  const call = { name: `the check of ${name}`, controller: undefined };
  const run = async (): Promise<void> => {
    const result = await hooks.check!(valueOf(instance), hookContextFor(call));
    if (result === false) throw new Error(`The check of ${name} returned false.`);
  };
  const work = runDetached({ container: owner, task: undefined, frame: undefined }, run);
  return withTimeout(work, timeoutMs, () => giveUpOn(call, timeoutMs)).then(
    () => ({ name, healthy: true, durationMs: now() - start }),
    (error: unknown) => ({ name, healthy: false, durationMs: now() - start, error }),
  );
}
