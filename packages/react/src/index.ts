export { useContainer } from './context.js';
export { ContainerProvider, type ContainerProviderProps } from './provider.js';
export { Scope, type ScopeProps } from './scope.js';
export { useInjected } from './use-injected.js';
export { useViewModel } from './use-view-model.js';
