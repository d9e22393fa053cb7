import type { WorkerContext } from './context.js';
import { wrapEvent, wrapFetch, type Handler } from './events.js';
import { checkWorkerOptions, type WorkerOptions } from './options.js';

export type { WorkerContext, WorkerOptions };

const EVENTS = ['fetch', 'scheduled', 'queue', 'email', 'tail', 'trace'] as const;

/** A worker's handlers. Each gets its event, the bindings and the context. */
export interface WorkerHandlers<Env, Context = WorkerContext> {
  fetch?(request: Request, env: Env, context: Context): Response | Promise<Response>;
  scheduled?(controller: unknown, env: Env, context: Context): void | Promise<void>;
  queue?(batch: unknown, env: Env, context: Context): void | Promise<void>;
  email?(message: unknown, env: Env, context: Context): void | Promise<void>;
  tail?(events: unknown, env: Env, context: Context): void | Promise<void>;
  trace?(traces: unknown, env: Env, context: Context): void | Promise<void>;
}

/**
 * Gives each event of a Cloudflare Worker a scope, which lasts for its body and for the work passed
 * to `ctx.waitUntil`. The first event bootstraps the container, with the worker's `env`.
 *
 * @param fetch - The worker's `fetch` handler.
 *
 * @example
 * ```ts
 * export default withRequestScope(app, {
 *   bootstrap: (container, env: Env) => container.registerInstance(Database, env.DB),
 * });
 * ```
 */
export function withRequestScope<
  Env,
  Req extends Request,
  Context extends WorkerContext | undefined,
>(
  fetch: (request: Req, env: Env, context: Context) => Response | Promise<Response>,
  options?: WorkerOptions<Env, Req>,
): (request: Req, env: Env, context: Context) => Promise<Response>;
/**
 * The same, for the object that a worker exports, such as a Hono app.
 *
 * @param worker - The object with the handlers, such as `fetch`.
 */
export function withRequestScope<
  Env,
  Context extends WorkerContext | undefined = WorkerContext,
  Worker = WorkerHandlers<Env, Context>,
>(
  worker: Worker & WorkerHandlers<Env, Context>,
  options?: WorkerOptions<Env>,
): Pick<Worker, keyof Worker & keyof WorkerHandlers<Env>>;
export function withRequestScope(worker: unknown, options: WorkerOptions<unknown> = {}): unknown {
  checkWorkerOptions(options);
  if (typeof worker === 'function' && !isClass(worker))
    return wrapFetch(worker as Handler, options);

  const handlers = (worker ?? {}) as Partial<Record<string, Handler>>;
  const events = EVENTS.filter((name) => typeof handlers[name] === 'function');
  if (events.length === 0) {
    throw new TypeError(
      'withRequestScope takes a fetch function, or an object with handlers such as { fetch }. In a ' +
        'class, wrap what its fetch method calls, and pass on this.env and this.ctx.',
    );
  }
  return Object.fromEntries(
    events.map((name) => {
      const wrap = name === 'fetch' ? wrapFetch : wrapEvent;
      return [name, wrap(handlers[name]!.bind(worker), options)];
    }),
  );
}

function isClass(value: object): boolean {
  return /^class\b/.test(Function.prototype.toString.call(value));
}
