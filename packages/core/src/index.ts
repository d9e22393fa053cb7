export type { BootstrapOptions } from './features/transactions/bootstrap.js';
export type { ModuleMetrics } from './features/transactions/modules.js';
export type { BootstrapState } from './features/transactions/startup.js';
export { Container, type Module, type Setup } from './container.js';
export type {
  DependencyGraph,
  GraphEdge,
  GraphIssue,
  GraphNode,
} from './diagnostics/graph-types.js';
export { formatGraph } from './diagnostics/formats.js';
export type { Cycle } from './diagnostics/graph.js';
export {
  checkHealth,
  type Health,
  type HealthCheck,
  type Phase,
} from './diagnostics/check-health.js';
export { type LifecycleEvent, onLifecycle } from './diagnostics/lifecycle-events.js';
export type { HealthReport } from './diagnostics/health.js';
export * from './diagnostics/index.js';
export type { KeyStats } from './diagnostics/statistics.js';
export type { AsyncPerformance } from './diagnostics/timings.js';
export type { OptimizationTip } from './diagnostics/tips.js';
export type { DisposeOptions } from './features/disposal/dispose.js';
export { DIError, type DIErrorCode } from './errors/di-error.js';
export { Service } from './features/service.js';
export { forwardRef, optional } from './keys/key.js';
export { named, token } from './keys/token.js';
export type {
  Environment,
  FactoryResolver,
  ForwardRef,
  Key,
  KeyRef,
  OptionalRef,
  Resolver,
  Token,
  TokenDefaults,
} from './types/keys.js';
export { Factory, Injected } from './members/decorators.js';
export { inject, injectLazy } from './members/inject.js';
export type { MemberDecorator } from './types/members.js';
export type {
  HookContext,
  InstanceOptions,
  Lifetime,
  RegistrationOptions,
  Release,
  StartableOptions,
} from './types/options.js';
export type { Logger, LogLevel } from './model/log.js';
export type { KeyWatch } from './features/observers/watch.js';
export type { ClassOptions, Deps, ServiceOptions, View } from './types/registering.js';
export { UnifiedDI } from './unified-di.js';
