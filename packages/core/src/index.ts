export type { BootstrapOptions } from './bootstrap/bootstrap.js';
export type { ModuleMetrics } from './bootstrap/modules.js';
export type { BootstrapState } from './bootstrap/startup.js';
export { Container, type Module, type Setup } from './container.js';
export type {
  DependencyGraph,
  GraphEdge,
  GraphIssue,
  GraphNode,
} from './diagnostics/graph-types.js';
export { formatGraph } from './diagnostics/formats.js';
export type { Cycle } from './diagnostics/graph.js';
export type { HealthReport } from './diagnostics/health.js';
export * from './diagnostics/index.js';
export type { KeyStats } from './diagnostics/statistics.js';
export type { AsyncPerformance } from './diagnostics/timings.js';
export type { OptimizationTip } from './diagnostics/tips.js';
export type { DisposeOptions } from './disposal/dispose.js';
export { DIError, type DIErrorCode } from './errors/di-error.js';
export { forwardRef } from './keys/key.js';
export { named, token } from './keys/token.js';
export type {
  Environment,
  ForwardRef,
  Key,
  KeyRef,
  Resolver,
  Token,
  TokenDefaults,
} from './keys/types.js';
export { Factory, Injected } from './members/decorators.js';
export { inject, injectLazy } from './members/inject.js';
export type { MemberDecorator } from './members/signatures.js';
export type { InstanceOptions, Lifetime, RegistrationOptions } from './model/binding.js';
export type { Logger, LogLevel } from './model/log.js';
export type { KeyWatch } from './registry/observe.js';
export type { Release } from './registry/registration.js';
export type { ClassOptions, Deps, View } from './registry/signatures.js';
export { UnifiedDI } from './unified-di.js';
