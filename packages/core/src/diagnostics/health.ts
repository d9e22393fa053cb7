import { isEager } from '../features/starting.js';
import { startupOf } from '../features/transactions/startup.js';
import { transactionOf } from '../features/transactions/transaction.js';
import { faultsOf } from '../features/validation/faults.js';
import { nameOf } from '../keys/key.js';
import { isClosing, lineage } from '../model/containers.js';
import type { ContainerState, Registration } from '../model/records.js';
import { partsOf } from '../registry/sources.js';
import { visibleRegistrations } from '../registry/table.js';
import type { GraphIssue } from './graph-types.js';

/** The result of `performHealthCheck`. */
export interface HealthReport {
  /**
   * Bootstrapped, not disposed, with no issues, and with every service of `registerAsync` or with a
   * `start` built. A lazy service that is building, or has failed, does not count against it.
   */
  readonly healthy: boolean;
  /** Whether the container, or one above it, has been bootstrapped. */
  readonly bootstrapped: boolean;
  readonly issues: readonly GraphIssue[];
  /** The keys whose latest async build failed, and the services that have been stopped. */
  readonly failed: readonly string[];
  /** The keys whose async build is under way. */
  readonly pending: readonly string[];
}

export function issuesOf(container: ContainerState): GraphIssue[] {
  return faultsOf(container).map(({ code, keys, detail }) => ({
    code,
    path: keys.map(nameOf),
    detail,
  }));
}

export function performHealthCheck(container: ContainerState): HealthReport {
  const namesWhere = (test: (registration: Registration) => unknown): string[] => {
    const matches = (registration: Registration): boolean =>
      !!test(registration) || partsOf(registration).some(matches);
    return visibleRegistrations(container)
      .filter(matches)
      .map(({ key }) => nameOf(key));
  };
  const bootstrapped = lineage(container).some((layer) => startupOf(layer).isBootstrapped);
  const issues = issuesOf(container);
  const failed = namesWhere(
    (registration) => registration.asyncHistory?.hasFailed || isStopped(registration),
  );
  const pending = namesWhere(({ instance }) => instance?.pending);
  const missing = namesWhere((each) => isEager(each) && !each.instance?.builtAt);
  const healthy = bootstrapped && !isClosing(container) && issues.length + missing.length === 0;
  return { healthy, bootstrapped, issues, failed, pending };
}

/** Whether a service should be running and is not. One that is on its way up for the first time is not. */
export function isStopped(registration: Registration): boolean {
  const { instance, owner, lastDisposal, createdAt } = registration;
  // Its signal aborts before its `stop` hook runs, and so before it is taken away.
  if (instance?.builtAt) return isEager(registration) && instance.abortReason !== undefined;
  const isNew = createdAt > (transactionOf(owner)?.startedAt ?? Infinity);
  return isEager(registration) && !isNew && (!instance || lastDisposal > 0);
}
