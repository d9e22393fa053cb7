export { containerPlugin, provideContainer, useContainer } from './provide.js';
export { provideScope } from './scope.js';
export { useInjected } from './use-injected.js';
