import type { ServerResponse } from 'node:http';
import { types } from 'node:util';
import { exchangeOf } from '../exchange/exchanges.js';
import { intercept, type Callback } from '../exchange/intercept.js';

/**
 * Makes a function of the app run through its request's exchange. It takes `request, response, next`
 * from the position `requestAt`, or else as its last arguments.
 */
export function wrapHandler(
  handler: Callback,
  routerCatchesRejections: boolean,
  requestAt?: number,
): Callback {
  return intercept(handler, (_, self, args) => {
    const at = requestAt ?? args.length - 3;
    const exchange = exchangeOf(args[at]);
    if (!exchange) return handler.apply(self, args);

    const next = args[at + 2] as Callback;
    let passedOn: unknown;
    args[at + 2] = (error: unknown) => {
      passedOn = error;
      return exchange.resume(() => next(error));
    };
    const result = exchange.handle(() => handler.apply(self, args));
    if (routerCatchesRejections || !types.isPromise(result)) return result;

    // Express 4 leaves a rejection unhandled, but our watching the promise has handled it. So reject
    // again, unless a wrapper around the handler has dealt with the error, before returning it.
    return result.catch((error: unknown) => {
      const { headersSent } = args[at + 1] as ServerResponse;
      if (types.isAsyncFunction(handler) || (error !== passedOn && !headersSent)) throw error;
    });
  });
}
