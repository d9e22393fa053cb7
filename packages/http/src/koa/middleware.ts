import type { ParameterizedContext } from 'koa';
import { exchangeOf } from '../exchange/exchanges.js';
import { asUnwatched, intercept, type Callback } from '../exchange/intercept.js';
import { processWide } from '../scope/process-wide.js';

/** What `router.routes()` of `@koa/router` returns. Each of its routes has a list of middleware. */
interface Routes extends Callback {
  router?: { stack?: { stack?: unknown }[] };
}

const wrappers = /* @__PURE__ */ processWide('koa-wrappers', () => new WeakSet<Callback>());
/** How long each list was when we last went through it. */
const lengths = new WeakMap<unknown[], number>();

/**
 * Koa shows a middleware nothing of those after it: not a `next` called from another request's
 * callback, nor a promise that a timeout has stopped waiting for. It reads `app.middleware` as a
 * request moves along, so we wrap the functions in that list.
 */
export function watchMiddleware(list: unknown): void {
  if (!hasChanged(list)) return;
  (list as Routes[]).forEach((middleware, index) => {
    if (typeof middleware !== 'function' || wrappers.has(middleware)) return;
    wrappers.add((list[index] = wrap(middleware)));
    watchRoutes(middleware);
  });
}

function watchRoutes({ router }: Routes): void {
  const routes = router?.stack;
  if (hasChanged(routes)) for (const route of routes) watchMiddleware(route.stack);
}

function hasChanged(list: unknown): list is unknown[] {
  if (!Array.isArray(list) || lengths.get(list) === list.length) return false;
  lengths.set(list, list.length);
  return !Object.isFrozen(list);
}

function wrap(middleware: Routes): Callback {
  return intercept(middleware, (_, self, args) => {
    const [context, next] = args as [ParameterizedContext | undefined, Callback];
    const exchange = exchangeOf(context?.req);
    if (!exchange) return middleware.apply(self, args);

    watchRoutes(middleware);
    args[1] = () => {
      exchange.followMiddleware();
      return exchange.context.run(next);
    };
    return asUnwatched(exchange.run(() => middleware.apply(self, args)));
  });
}
