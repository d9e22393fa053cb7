import { type Container, DIError, type Key } from '@heddle/core';
import { filledScope } from './for-request.js';
import { checkInternals, unitStorage } from './next-internals.js';
import { runningLife } from './request-life.js';
import { DEFAULT_STOP_TIMEOUT_MS } from './shutdown.js';
import { appState, ensureStarted, type Wiring } from './start.js';

/** The argument of `defineApp`. */
export interface AppDefinition {
  /**
   * Registers the app's services in `Container.shared`. It may be async. Under `next build`, a
   * service with a `start` option starts only if a page resolves it.
   */
  readonly bootstrap: (container: Container) => unknown;
  /**
   * Puts a request's values in its scope, once, when the request first uses Heddle. It may be
   * async and read `cookies()`; then those values can be read only after `await app.forRequest()`.
   */
  readonly request?: (scope: Container, headers: Headers) => unknown;
  /**
   * Fails the bootstrap if the wiring has a missing key, a cycle or a captive lifetime. With a list
   * of keys it also starts from those, which is how it finds a `@Service`.
   */
  readonly validate?: boolean | readonly Key<unknown>[];
  /** Fails the bootstrap after this long, naming what is still pending. */
  readonly timeoutMs?: number;
  /**
   * How long the `stop` hooks and disposers may take: after SIGTERM or SIGINT, once Next has finished
   * its requests, and after an edit under `next dev`. 25,000 unless set.
   */
  readonly stopTimeoutMs?: number;
}

/** What `defineApp` gives. */
export interface App {
  /**
   * Bootstraps once for the process, however many bundles ask. From then on each request has a
   * scope. If the bootstrap fails, the next call tries again.
   */
  ready(): Promise<void>;
  /**
   * Has Next render this route for each request, and waits for the bootstrap and the `request`
   * hook. After it, the request's values are read without `await`. Returns the request's scope.
   *
   * @example
   * ```ts
   * await app.forRequest();
   * return <h1>{inject(Greeter).greet()}</h1>;
   * ```
   */
  forRequest(): Promise<Container>;
  /**
   * The same, and then calls `work`. The scope stays open until that has finished, even if the
   * client hangs up. Use it where Next does not wait, as in a component under `<Suspense>`.
   *
   * @param work - Is given the request's scope. Its result is returned.
   *
   * @example
   * ```ts
   * const orders = await app.forRequest(() => inject(Orders).load());
   * ```
   */
  forRequest<T>(work: (scope: Container) => T): Promise<Awaited<T>>;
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
 *   async request(scope) {
 *     scope.registerInstance(UserName, await userOf((await cookies()).get('session')?.value));
 *   },
 * });
 *
 * await app.ready(); // in instrumentation.ts, and in each page that is prerendered
 * await app.forRequest(); // in each page, action or route that needs its user
 * ```
 */
export function defineApp(definition: AppDefinition): App {
  checkFunction(definition?.bootstrap, 'bootstrap');
  if (definition.request !== undefined) checkFunction(definition.request, 'request');
  const { stopTimeoutMs = DEFAULT_STOP_TIMEOUT_MS } = definition;
  checkStopTimeout(stopTimeoutMs);
  const wiring: Wiring = {
    bootstrap: definition.bootstrap.bind(definition),
    request: definition.request?.bind(definition),
    options: { validate: definition.validate, timeoutMs: definition.timeoutMs },
    stopTimeoutMs,
  };
  appState.lastDefined = wiring;

  async function ready(): Promise<void> {
    checkInternals();
    const started = ensureStarted(wiring);
    // Under `cacheComponents`, a prerender gives up on all that it is not told to wait for.
    unitStorage.getStore()?.cacheSignal?.trackRead?.(started);
    await started;
  }

  async function forRequest(
    work: (scope: Container) => unknown = (scope) => scope,
  ): Promise<never> {
    if (typeof work !== 'function') {
      const message =
        'The argument of app.forRequest must be a function. Write app.forRequest(async () => {…}), or leave it out.';
      throw new DIError('INVALID_ARGUMENT', message);
    }
    const done = filledScope(ready).then(work);
    runningLife()?.waitFor(done);
    return done as Promise<never>;
  }

  return { ready, forRequest };
}

/** Core would refuse it only at shutdown, and then nothing would be stopped. */
function checkStopTimeout(value: unknown): void {
  if (typeof value === 'number' && value >= 0) return;
  throw new DIError(
    'INVALID_ARGUMENT',
    'The stopTimeoutMs of defineApp must be a number of milliseconds, 0 or more.',
  );
}

function checkFunction(value: unknown, name: string): void {
  if (typeof value === 'function') return;
  throw new DIError(
    'INVALID_ARGUMENT',
    `The ${name} of defineApp must be a function, but is ${value === null ? 'null' : typeof value}. Write defineApp({ bootstrap(container) {…}, request(scope, headers) {…} }).`,
  );
}
