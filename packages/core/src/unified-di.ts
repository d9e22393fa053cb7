import { Container, faceOf } from './container.js';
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
  resetStats,
  stats,
  validate,
  setLogger,
  setLogLevel,
} from './diagnostics/index.js';

import { fault } from './engine/faults.js';
import { findInSlots } from './engine/lookup.js';
import { currentState, type Fallback, requireNow, resolveNow } from './engine/resolver.js';
import { nameOf } from './keys/key.js';
import type { AnyKey } from './keys/types.js';
import { lineage } from './model/container-state.js';
import { runtime } from './model/runtime.js';

const READS = [
  'resolveAsync',
  'requireResolveAsync',
  'has',
  'create',
  'observe',
  'enableStaticOptimization',
] as const;
const WRITES = [
  'register',
  'registerInstance',
  'registerLazy',
  'registerClass',
  'registerAsync',
  'registerLazyAsync',
  'registerMaker',
  'registerIf',
  'alias',
  'contribute',
  'decorate',
  'declareScoped',
  'release',
  'releaseAll',
  'resetInstances',
] as const;

type Forwarded = (typeof READS | typeof WRITES)[number] | 'resolve' | 'requireResolve' | 'view';

const DIAGNOSTICS = {
  analyzeComponentMetadata,
  asyncPerformanceStats,
  autoGraph,
  circularDependencies,
  configureOptimization,
  getOptimizationTips,
  optimizedTypes,
  performHealthCheck,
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
  /** The declared and observed dependencies, as plain data. */
  autoGraph(format: 'json'): DependencyGraph;
  /** The declared and observed dependencies, as text (the default), Mermaid or Graphviz DOT. */
  autoGraph(format?: 'text' | 'mermaid' | 'dot'): string;
  readonly getLogLevel: typeof getLogLevel;
  readonly setLogLevel: typeof setLogLevel;
  readonly setLogger: typeof setLogger;
  readonly Conditional: Pick<Container, 'registerIf'>;
}

type Method = (...args: unknown[]) => unknown;

/** The container that a write goes to: the current root, or the scope that has to supply the key. */
function writerFor(key: AnyKey): Container {
  const current = currentState();
  if (!lineage(current).some(({ bindings }) => bindings?.get(key)?.kind === 'declared')) {
    return faceOf(current.root);
  }
  if (current.scope) return faceOf(current.scope);
  const message = `${nameOf(key)} is declared as scoped, and there is no scope to register it in. Do so inside scope.run().`;
  throw fault('NO_SCOPE', undefined, [key], message);
}

/**
 * A built singleton of `shared`, if it is the answer whichever container is current. Asking which
 * one that is would cost more than the read.
 */
function certainValue(key: AnyKey): unknown {
  const { active, roaming, asyncBuilds, shared } = runtime();
  if (active !== undefined || roaming || asyncBuilds > 0 || shared === undefined) return undefined;
  const binding = findInSlots(shared, key);
  if (binding === undefined || binding.value === undefined) return undefined;
  binding.resolves++;
  return binding.value;
}

function createRegistry(): UnifiedRegistry {
  const methods: Record<string, unknown> = {
    resolve(key: AnyKey, fallback?: Fallback): unknown {
      const value = certainValue(key);
      return value !== undefined ? value : resolveNow(currentState(), key, fallback);
    },
    requireResolve(key: AnyKey): unknown {
      const value = certainValue(key);
      return value !== undefined ? value : requireNow(currentState(), key);
    },
    getLogLevel,
    setLogLevel,
    setLogger,
    // The view goes through us, so that it follows the current container.
    view: (keys: Record<string, AnyKey>) => Container.prototype.view.call(registry, keys),
  };
  for (const name of READS) {
    methods[name] = (...args: unknown[]) => (Container.current[name] as Method)(...args);
  }
  for (const name of WRITES) {
    methods[name] = (...args: unknown[]) => {
      const as = name === 'registerClass' && (args[2] as { as?: AnyKey } | undefined)?.as;
      const writer = writerFor((name === 'declareScoped' ? undefined : as || args[0]) as AnyKey);
      return (writer[name] as Method)(...args);
    };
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

/** The global registry. It reads from `Container.current`, and writes to that container's root. */
export const UnifiedDI: UnifiedRegistry = /* @__PURE__ */ createRegistry();
