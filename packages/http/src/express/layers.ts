import type { Application } from 'express';
import { exchangeOf } from '../node/exchanges.js';
import { intercept, type Callback } from '../node/intercept.js';

/** What Express's router keeps for each middleware, route and error handler. */
interface Layer {
  handle: Callback;
  handleRequest: Callback;
  handleError: Callback;
}

const watched = new WeakSet<Layer>();

/**
 * Express shows a middleware nothing of the handlers after it: not their promises, nor a `next`
 * called from another request's callback. So we step in where all layers call their function, which
 * reaches sub-apps and routes added later too. Requests without a scope pass straight through.
 */
export function watchLayers(app: Application): void {
  const prototype = Object.getPrototypeOf(app.router.stack[0]) as Layer;
  if (watched.has(prototype)) return;
  watched.add(prototype);

  for (const [method, requestAt] of [
    ['handleRequest', 0],
    ['handleError', 1],
  ] as const) {
    const original = prototype[method];
    prototype[method] = function (this: Layer, ...args) {
      if (exchangeOf(args[requestAt])) this.handle = intercept(this.handle, inScope);
      return original.apply(this, args);
    };
  }
}

/** The arguments are `([error,] request, response, next)`. */
function inScope(call: (args: unknown[]) => unknown, args: unknown[]): unknown {
  const exchange = exchangeOf(args.at(-3));
  if (!exchange) return call(args);
  const next = args.at(-1) as Callback;
  const nextInScope: Callback = (error) => exchange.passOn(() => next(error));
  return exchange.handle(() => call(args.with(-1, nextInScope)));
}
