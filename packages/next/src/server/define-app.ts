import { type Container, DIError } from '@heddle/core';
import { checkInternals, unitStorage } from './next-internals.js';
import { appState, ensureStarted, type Wiring } from './start.js';

/** The argument of `defineApp`. */
export interface AppDefinition {
  /** Registers the app's services in `Container.shared`. It may be async. */
  readonly bootstrap: (container: Container) => unknown;
  /**
   * Puts a request's values in its scope, when the request first uses Heddle. It must be
   * synchronous: for a value that takes time, call `scope.registerLazyAsync`.
   */
  readonly request?: (scope: Container, headers: Headers) => unknown;
  /** Fails the bootstrap if the wiring has a missing key, a cycle or a captive lifetime. */
  readonly validate?: boolean;
  /** Fails the bootstrap after this long, naming what is still pending. */
  readonly timeoutMs?: number;
}

/** What `defineApp` gives. */
export interface App {
  /**
   * Bootstraps once for the process, however many bundles ask. From then on each request has a
   * scope. If the bootstrap fails, the next call tries again.
   */
  ready(): Promise<void>;
}

/**
 * Describes the services of a Next.js server, and the values of each request. An app has one.
 *
 * @example
 * ```ts
 * export const app = defineApp({
 *   bootstrap(container) {
 *     container.declareScoped(UserName);
 *     container.registerClass(Greeter);
 *   },
 *   request(scope, headers) {
 *     scope.registerInstance(UserName, headers.get('x-name') ?? 'guest');
 *   },
 * });
 *
 * await app.ready(); // in instrumentation.ts, and in each page that is prerendered
 * ```
 */
export function defineApp(definition: AppDefinition): App {
  checkFunction(definition?.bootstrap, 'bootstrap');
  if (definition.request !== undefined) checkFunction(definition.request, 'request');
  const wiring: Wiring = {
    bootstrap: definition.bootstrap.bind(definition),
    request: definition.request?.bind(definition),
    options: { validate: definition.validate, timeoutMs: definition.timeoutMs },
  };
  appState.lastDefined = wiring;

  return {
    async ready() {
      checkInternals();
      const started = ensureStarted(wiring);
      // Under `cacheComponents`, a prerender gives up on all that it is not told to wait for.
      unitStorage.getStore()?.cacheSignal?.trackRead?.(started);
      await started;
    },
  };
}

function checkFunction(value: unknown, name: string): void {
  if (typeof value === 'function') return;
  throw new DIError(
    'INVALID_ARGUMENT',
    `The ${name} of defineApp must be a function, but is ${value === null ? 'null' : typeof value}. Write defineApp({ bootstrap(container) {…}, request(scope, headers) {…} }).`,
  );
}
