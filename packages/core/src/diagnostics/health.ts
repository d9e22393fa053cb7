import { startupOf } from '../features/transactions/startup.js';
import { faultsOf } from '../features/validation/faults.js';
import { nameOf } from '../keys/key.js';
import { isClosing, lineage } from '../model/containers.js';
import type { ContainerState, Registration } from '../model/records.js';
import { partsOf } from '../registry/sources.js';
import { visibleRegistrations } from '../registry/table.js';
import { asyncHistoryOf } from '../resolve/async-timings.js';
import type { GraphIssue } from './graph-types.js';

/** The result of `performHealthCheck`. */
export interface HealthReport {
  /** Bootstrapped, not disposed, and with all three lists empty. */
  readonly healthy: boolean;
  /** Whether the container, or one above it, has been bootstrapped. */
  readonly bootstrapped: boolean;
  readonly issues: readonly GraphIssue[];
  /** The keys whose latest async build failed. */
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
  const failed = namesWhere((registration) => asyncHistoryOf(registration).hasFailed);
  const pending = namesWhere(({ instance }) => instance?.pending);
  const healthy =
    bootstrapped && !isClosing(container) && issues.length + failed.length + pending.length === 0;
  return { healthy, bootstrapped, issues, failed, pending };
}
