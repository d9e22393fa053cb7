import { type Container, stateOf } from '../container.js';
import { checkOneOf, invalid } from '../errors/arguments.js';
import { validate as validateState } from '../features/validation/validate.js';
import { nameOf } from '../keys/key.js';
import { plannedKeys } from '../optimize/planner.js';
import { configurePlans } from '../optimize/settings.js';
import { isDefault } from '../registry/sources.js';
import { visibleRegistrations } from '../registry/table.js';
import type { Key } from '../types/keys.js';
import { formatGraph } from './formats.js';
import type { DependencyGraph, GraphIssue } from './graph-types.js';
import * as graph from './graph.js';
import * as health from './health.js';
import * as statistics from './statistics.js';
import * as timings from './timings.js';
import * as tips from './tips.js';

export { getLogLevel, setLogger, setLogLevel } from './logging.js';

/** When plans are compiled for hot transient classes. */
export interface OptimizationOptions {
  /** `true` unless set. */
  readonly enabled?: boolean;
  /** After how many builds of a key. 16 unless set. */
  readonly threshold?: number;
}

/**
 * Returns the keys that are registered in the container or above it, the root's first. Tokens'
 * defaults and classes with `@Service` do not count.
 *
 * @param container - The container to inspect.
 *
 * @example
 * ```ts
 * console.log(registeredKeys(container).map((key) => key.name));
 * ```
 */
export function registeredKeys(container: Container): Key<unknown>[] {
  return visibleRegistrations(stateOf(container))
    .filter((registration) => !isDefault(registration))
    .map(({ key }) => key);
}

/**
 * Returns how often each key has been resolved and built.
 *
 * @param container - The container to inspect.
 */
export function stats(container: Container): statistics.KeyStats[] {
  return statistics.countedRegistrations(stateOf(container)).map(statistics.statsOf);
}

/**
 * Sets the counts of `stats` to zero.
 *
 * @param container - The container whose counts are reset.
 */
export function resetStats(container: Container): void {
  statistics.resetStats(stateOf(container));
}

/**
 * Returns the declared and observed dependencies, as plain data.
 *
 * @param container - The container to inspect.
 * @param format - The form of the result.
 */
export function autoGraph(container: Container, format: 'json'): DependencyGraph;
/**
 * Returns the declared and observed dependencies, as text (the default), Mermaid or Graphviz DOT.
 *
 * @param container - The container to inspect.
 * @param format - The form of the result.
 *
 * @example
 * ```ts
 * console.log(autoGraph(container, 'mermaid'));
 * ```
 */
export function autoGraph(container: Container, format?: 'text' | 'mermaid' | 'dot'): string;
export function autoGraph(
  container: Container,
  format: 'json' | 'text' | 'mermaid' | 'dot' = 'text',
): unknown {
  checkOneOf(format, ['text', 'mermaid', 'dot', 'json'], 'The format');
  const data = graph.dependencyGraphOf(stateOf(container));
  return format === 'json' ? data : formatGraph(data, format);
}

/**
 * Returns a cycle for each group of keys that depend on each other.
 *
 * @param container - The container to inspect.
 */
export function circularDependencies(container: Container): graph.Cycle[] {
  return graph.circularDependencies(stateOf(container));
}

/**
 * Finds missing keys, cycles and captive lifetimes, from `deps` lists and public accessors. It
 * builds nothing.
 *
 * @param container - The container to inspect.
 */
export function analyzeComponentMetadata(container: Container): { issues: GraphIssue[] } {
  return { issues: health.issuesOf(stateOf(container)) };
}

/**
 * Throws `INVALID_GRAPH` listing every issue of `analyzeComponentMetadata`, and any of `keys` that
 * is absent. It also validates from `keys`, so name there a `@Service` that nothing registers.
 *
 * @param container - The container whose wiring is checked.
 * @param keys - Keys that have to resolve, such as those that your routes ask for.
 *
 * @example
 * ```ts
 * validate(container, [Mailer]);
 * ```
 */
export function validate(container: Container, keys?: readonly Key<unknown>[]): void {
  const state = stateOf(container);
  if (keys !== undefined && !Array.isArray(keys))
    throw invalid('The keys to validate', 'an array', keys);
  validateState(state, keys);
}

/**
 * Reports whether the container is bootstrapped, valid, and free of failed or pending builds.
 *
 * @param container - The container to inspect.
 */
export function performHealthCheck(container: Container): health.HealthReport {
  return health.performHealthCheck(stateOf(container));
}

/**
 * Returns the time spent in each async factory and each step of start-up, the critical path, and
 * the awaits that were not needed.
 *
 * @param container - The container to inspect.
 */
export function asyncPerformanceStats(container: Container): timings.AsyncPerformance {
  return timings.asyncPerformanceStats(stateOf(container));
}

/**
 * Returns the names of the keys that now run on a compiled plan.
 *
 * @param container - The container to inspect.
 */
export function optimizedTypes(container: Container): string[] {
  return plannedKeys(stateOf(container).tree).map(nameOf);
}

/**
 * Returns advice about keys that are never used, costly transients, and a serial start-up.
 *
 * @param container - The container to inspect.
 */
export function getOptimizationTips(container: Container): tips.OptimizationTip[] {
  return tips.getOptimizationTips(stateOf(container));
}

/**
 * Says when plans are compiled, for the container's root and all under it.
 *
 * @param container - The root, or any container under it.
 * @param options - The settings to change. One that is left out keeps its value.
 */
export function configureOptimization(container: Container, options: OptimizationOptions): void {
  const state = stateOf(container);
  const { optimization } = state.tree;
  const { enabled = optimization.enabled, threshold = optimization.threshold } = options ?? {};
  if (typeof enabled !== 'boolean') throw invalid('enabled', 'true or false', enabled);
  if (!Number.isInteger(threshold) || threshold < 0)
    throw invalid('threshold', 'a whole number, 0 or more', threshold);
  configurePlans(state, { enabled, threshold });
}
