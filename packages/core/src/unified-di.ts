import { apiOf, Container } from './container.js';
import type { DependencyGraph } from './diagnostics/graph-types.js';
import {
  analyzeComponentMetadata,
  asyncPerformanceStats,
  autoGraph,
  circularDependencies,
  configureOptimization,
  getLogLevel,
  getOptimizationTips,
  optimizedTypes,
  performHealthCheck,
  registeredKeys,
  resetStats,
  setLogger,
  setLogLevel,
  stats,
  validate,
} from './diagnostics/index.js';
import type { DisposeInstancesOptions } from './features/disposal/dispose-instances.js';
import { writeToDestination } from './features/registering/destination.js';
import { WRITE_METHODS } from './features/registering/write-methods.js';
import { viewOf } from './features/view.js';
import { isKey } from './keys/key.js';
import { requireResolveIn, resolveIn } from './optimize/resolve-quickly.js';
import { currentOrShared } from './providers/roots.js';
import { find } from './registry/lookup.js';
import { behindAliases } from './registry/sources.js';
import type { Fallback } from './resolve/reads.js';
import type { AnyKey } from './types/keys.js';

const READ_METHODS = [
  'resolveAsync',
  'requireResolveAsync',
  'has',
  'create',
  'observe',
  'enableStaticOptimization',
] as const;

type Forwarded =
  | (typeof READ_METHODS | typeof WRITE_METHODS)[number]
  | 'resolve'
  | 'requireResolve'
  | 'view'
  | 'disposeInstances';

const DIAGNOSTICS = {
  analyzeComponentMetadata,
  asyncPerformanceStats,
  autoGraph,
  circularDependencies,
  configureOptimization,
  getOptimizationTips,
  optimizedTypes,
  performHealthCheck,
  registeredKeys,
  resetStats,
  stats,
  validate,
};

type Diagnostics = typeof DIAGNOSTICS;

/** The diagnostics, of the current container. */
type CurrentDiagnostics = {
  [Name in Exclude<keyof Diagnostics, 'autoGraph'>]: Diagnostics[Name] extends (
    container: Container,
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Result
    : never;
};

/** The type of `UnifiedDI`. */
export interface UnifiedRegistry extends Pick<Container, Forwarded>, CurrentDiagnostics {
  /**
   * The declared and observed dependencies, as plain data.
   *
   * @param format - The form of the result.
   */
  autoGraph(format: 'json'): DependencyGraph;
  /**
   * The declared and observed dependencies, as text (the default), Mermaid or Graphviz DOT.
   *
   * @param format - The form of the result.
   */
  autoGraph(format?: 'text' | 'mermaid' | 'dot'): string;
  readonly getLogLevel: typeof getLogLevel;
  readonly setLogLevel: typeof setLogLevel;
  readonly setLogger: typeof setLogger;
  /** Has `registerIf` under the name that WeaveDI uses. */
  readonly Conditional: Pick<Container, 'registerIf'>;
}

type Method = (...args: unknown[]) => unknown;

/** Inside a request, a scoped key means that request's instance, and not everybody's. */
async function disposeInstances(
  keys: readonly AnyKey[],
  options?: DisposeInstancesOptions,
): Promise<void> {
  const current = currentOrShared();
  const { scope, root } = current;
  if (!scope || !Array.isArray(keys) || !keys.every(isKey))
    return apiOf(root).disposeInstances(keys, options);
  const inScope = keys.filter((key) => {
    const registration = find(current, key);
    return (
      registration &&
      (registration.owner.scope || behindAliases(current, registration).lifetime === 'scoped')
    );
  });
  const inRoot = keys.filter((key) => !inScope.includes(key));
  try {
    if (inScope.length > 0) await apiOf(scope).disposeInstances(inScope, options);
  } finally {
    if (inRoot.length > 0) await apiOf(root).disposeInstances(inRoot, options);
  }
}

function createRegistry(): UnifiedRegistry {
  const methods: Record<string, unknown> = {
    resolve: (key: AnyKey, fallback?: Fallback) => resolveIn(currentOrShared(), key, fallback),
    requireResolve: (key: AnyKey) => requireResolveIn(currentOrShared(), key),
    disposeInstances,
    getLogLevel,
    setLogLevel,
    setLogger,
    // The view goes through us, so that it follows the current container.
    view: (keys: Record<string, AnyKey>) => viewOf(registry, keys),
  };
  for (const name of READ_METHODS) {
    methods[name] = (...args: unknown[]) => (Container.current[name] as Method)(...args);
  }
  for (const name of WRITE_METHODS) {
    methods[name] = (...args: unknown[]) =>
      writeToDestination(currentOrShared(), name, args, (destination) =>
        (apiOf(destination)[name] as Method)(...args),
      );
  }
  for (const [name, fn] of Object.entries(DIAGNOSTICS) as [string, Method][]) {
    methods[name] = (...args: unknown[]) => fn(Container.current, ...args);
  }
  // A fresh copy has a fixed shape, which an object filled in a loop may not.
  const registry = {
    ...methods,
    Conditional: { registerIf: methods.registerIf },
  } as unknown as UnifiedRegistry;
  return registry;
}

/**
 * The global registry, for code that has no container at hand. It resolves from
 * `Container.current`. A registration stays in the current scope if each scope has its own value
 * for the key, and otherwise goes to the root. Its diagnostics, such as `validate`, inspect the
 * current container and take no `container` argument.
 *
 * @example
 * ```ts
 * UnifiedDI.registerClass(Mailer, [Host]);
 * const mailer = UnifiedDI.requireResolve(Mailer);
 * ```
 */
export const UnifiedDI: UnifiedRegistry = /* @__PURE__ */ createRegistry();
