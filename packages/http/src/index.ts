import { Container, DIError } from '@heddle/core';
import { parentOf } from '@heddle/core/integration';
import { unlessAborted } from './scope/abort.js';
import { findScope, markRequest, unknownRequest } from './scope/of-request.js';
import { allOpenScopes, openScopesUnder } from './scope/open-scopes.js';
import { isContainer, type RequestScopeOptions } from './scope/options.js';
import { RequestScope } from './scope/request-scope.js';
import { isThenable } from './scope/thenable.js';

export type { RequestScopeOptions };

/**
 * Returns the scope of this request, whichever scope is current. Use it in a callback that something
 * shared may call as another request. It takes the request of any adapter, or Koa's or Hono's
 * context, and throws `NO_SCOPE` if no adapter has seen it.
 *
 * @param request - The request object, or Koa's or Hono's context.
 *
 * @example
 * ```ts
 * app.use((request, _response, next) => {
 *   sessions.find(request.get('cookie'), (error, user) => {
 *     if (user) scopeOf(request).registerInstance(CurrentUser, user);
 *     next(error);
 *   });
 * });
 * ```
 */
export function scopeOf(request: object): Container {
  const scope = findScope(request);
  if (!scope) throw unknownRequest('scopeOf');
  return scope.container;
}

/**
 * Middleware for Hono, and for the inside of Koa's `compose`, whose handlers an adapter cannot see.
 * It runs the later handlers in the request's scope, and keeps the scope until they have finished.
 * Put it after middleware that may answer without waiting for them, or that queues `next`.
 *
 * @param context - Hono's or Koa's context.
 * @param next - Runs the later handlers.
 *
 * @example
 * ```ts
 * app.use(timeout(5_000), keepScope);
 * ```
 */
export async function keepScope(context: object, next: () => Promise<unknown>): Promise<void> {
  if (typeof next !== 'function') {
    throw new TypeError('keepScope is a middleware for Hono or Koa: write app.use(keepScope).');
  }
  const scope = findScope(context);
  const current = RequestScope.owning(Container.current);
  if (!scope) {
    // The current scope may be another user's. With none, as in a test, there is nothing to keep.
    if (current) throw unknownRequest('keepScope');
    return void (await next());
  }
  markRequest(context, scope);
  const release = scope.hold();
  try {
    await (current === scope ? next() : scope.container.run(next));
  } finally {
    release();
  }
}

/**
 * Keeps the current request's scope until `work` settles, without delaying the response. If `work`
 * rejects, the error is logged.
 *
 * @param work - A promise of work that goes on after the response.
 *
 * @example
 * ```ts
 * app.post('/orders', (request, response) => {
 *   holdScope(mailer.sendReceipt());
 *   response.sendStatus(202);
 * });
 * ```
 */
export function holdScope(work: PromiseLike<unknown>): void {
  if (!isThenable(work)) {
    throw new TypeError('holdScope takes a promise. Start the work first: holdScope(send()).');
  }
  const scope = RequestScope.owning(Container.current);
  if (!scope) {
    throw new DIError(
      'NO_SCOPE',
      'holdScope was called outside a request, so there is no scope to hold. Call it after the ' +
        'adapter has run, wrap a callback in bindScope, or await the work.',
    );
  }
  if (!scope.isOpen) {
    throw new DIError(
      'DISPOSED',
      "holdScope was called after its request's scope was disposed. Call it before the handler returns.",
    );
  }
  // One `then` only: a query builder runs its query again for each.
  const failure = (error: unknown): void => scope.log('Work passed to holdScope failed.', error);
  scope.holdUntil(Promise.resolve(work).catch(failure));
}

/**
 * Returns a function that runs `callback` in the container that is current now, whoever calls it.
 * It is `Container.current.bind(callback)`, and in addition a call that returns a promise keeps the
 * request's scope until that settles. Binding alone does not keep the scope.
 *
 * @param callback - The function to hand to something shared, such as an emitter or a queue.
 *
 * @example
 * ```ts
 * socket.on('message', bindScope(async (data) => chat.post(String(data))));
 * ```
 */
export function bindScope<Callback extends (...args: never[]) => unknown>(
  callback: Callback,
): Callback {
  if (typeof callback !== 'function') {
    throw new TypeError('bindScope takes a function, such as a listener.');
  }
  const container = Container.current;
  const scope = RequestScope.owning(container);
  const inContainer = container.bind(callback);

  function bound(this: unknown, ...args: never[]): unknown {
    const result = inContainer.apply(this, args);
    if (!(result instanceof Promise) || !scope?.isOpen) return result;
    scope.holdUntil(result);
    // Watching a promise marks its rejection as handled. The caller's copy can still go unhandled.
    return result.then((value: unknown) => value);
  }
  // Express and Fastify tell kinds of callback apart by their number of parameters.
  return Object.defineProperties(bound, {
    length: { value: callback.length },
    name: { value: callback.name },
  }) as Callback;
}

/** The options of `drainScopes`. */
export interface DrainOptions {
  /** Waits only for the requests under this container, such as one tenant's. */
  readonly container?: Container;
  /** Stops waiting when this aborts, and rejects with its reason. */
  readonly signal?: AbortSignal;
}

/**
 * Resolves when the scope of every request that is open now has been disposed. Await it before a
 * serverless host freezes the process, or before you dispose a container that requests are using.
 *
 * @example
 * ```ts
 * tenants.delete(id); // so that no new request picks it
 * await drainScopes({ container: tenant, signal: AbortSignal.timeout(10_000) });
 * await tenant.dispose();
 * ```
 */
export function drainScopes(options: DrainOptions): Promise<void>;
// Last, so that it can still be passed as a callback, whatever that is called with.
export function drainScopes(): Promise<void>;
export async function drainScopes(options?: DrainOptions): Promise<void> {
  const { container, signal } = options ?? {};
  if (isContainer(options) || (container !== undefined && !isContainer(container))) {
    throw new TypeError('drainScopes takes a Container as an option: drainScopes({ container }).');
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw new TypeError('The option "signal" of drainScopes must be an AbortSignal.');
  }
  const own = RequestScope.owning(Container.current);
  if (own?.isOpen && (!container || isBelow(own.container, container))) {
    throw new Error(
      'drainScopes was called inside a request, and would wait for itself. Call it outside the ' +
        'adapter, or start it with Container.shared.run(drainScopes) and do not await it.',
    );
  }
  await unlessAborted((container ? openScopesUnder(container) : allOpenScopes()).drain(), signal);
}

function isBelow(container: Container, ancestor: Container): boolean {
  const parent = parentOf(container);
  return parent !== undefined && (parent === ancestor || isBelow(parent, ancestor));
}
