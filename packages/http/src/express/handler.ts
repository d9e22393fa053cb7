import type { ServerResponse } from 'node:http';
import { types } from 'node:util';
import { exchangeOf } from '../exchange/exchanges.js';
import { intercept, type Callback } from '../exchange/intercept.js';

/** Makes a middleware, a route's handler or an error handler run through its request's exchange. */
export function wrapHandler(handler: Callback, routerCatchesRejections: boolean): Callback {
  // The arguments are `([error,] request, response, next)`.
  return intercept(handler, (_, self, args) => {
    const last = args.length - 1;
    const exchange = exchangeOf(args[last - 2]);
    if (!exchange) return handler.apply(self, args);

    const next = args[last] as Callback;
    let passedOn: unknown;
    args[last] = (error: unknown) => {
      passedOn = error;
      return exchange.resume(() => next(error));
    };
    const result = exchange.handle(() => handler.apply(self, args));
    if (routerCatchesRejections || !types.isPromise(result)) return result;

    // Express 4 leaves a rejection unhandled, but our watching the promise has handled it. So reject
    // again, unless a wrapper around the handler has dealt with the error, before returning it.
    return result.catch((error: unknown) => {
      const { headersSent } = args[last - 1] as ServerResponse;
      if (types.isAsyncFunction(handler) || (error !== passedOn && !headersSent)) throw error;
    });
  });
}
