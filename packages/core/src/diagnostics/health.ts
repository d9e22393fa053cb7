import { faultsOf } from '../analysis/issues.js';
import { startupOf } from '../bootstrap/startup.js';
import { partsOf, visibleBindings } from '../engine/lookup.js';
import { nameOf } from '../keys/key.js';
import type { Binding } from '../model/binding.js';
import { type ContainerState, isClosing, lineage } from '../model/container-state.js';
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
  const namesWhere = (test: (binding: Binding) => unknown): string[] => {
    const matches = (binding: Binding): boolean =>
      !!test(binding) || partsOf(binding).some(matches);
    return visibleBindings(container)
      .filter(matches)
      .map(({ key }) => nameOf(key));
  };
  const bootstrapped = lineage(container).some((layer) => startupOf(layer).isBootstrapped);
  const issues = issuesOf(container);
  const failed = namesWhere(({ notes }) => notes?.hasFailed);
  const pending = namesWhere(({ instance }) => instance?.notes?.pending);
  const healthy =
    bootstrapped && !isClosing(container) && issues.length + failed.length + pending.length === 0;
  return { healthy, bootstrapped, issues, failed, pending };
}
