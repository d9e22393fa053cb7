import type { Request, RequestHandler } from 'express';
import { keepInCallbacks } from '../exchange/callbacks.js';
import { beginExchange } from '../exchange/exchanges.js';
import { setUp } from '../exchange/set-up.js';
import { checkOptions, type RequestScopeOptions } from '../scope/options.js';
import { warnOnce } from '../scope/warn-once.js';
import { watchLayers } from './layers.js';
import { makeCheapToExtend } from './shapes.js';

export type { RequestScopeOptions };

// `download` calls `sendFile`, and `sendfile` is Express 4's older form of it.
const METHODS_THAT_CALL_BACK = ['render', 'sendFile', 'sendfile'];

/**
 * Express 4 and 5 middleware that gives each request a scope. The scope is current in all later
 * middleware, routes and error handlers, and is disposed when they and the response are done.
 *
 * @example
 * ```ts
 * app.use(requestScope({ setup: (scope, request) => scope.registerInstance(Ip, request.ip) }));
 * ```
 */
export function requestScope(options: RequestScopeOptions<Request> = {}): RequestHandler {
  checkOptions(options);
  // The mistake `app.use(requestScope)` would otherwise leave every request hanging.
  if ('httpVersion' in options) {
    throw new TypeError('requestScope makes the middleware: write app.use(requestScope()).');
  }

  return function heddleRequestScope(request, response, next) {
    makeCheapToExtend(request);
    makeCheapToExtend(response);
    const exchange = beginExchange(options, request, request, response);
    keepInCallbacks(exchange, response, METHODS_THAT_CALL_BACK, true);
    if (!watchLayers(request.app)) {
      exchange.answer?.expectUnseenWork();
      warnOnce(
        "This is not the router of Express 4 or 5, so handlers' promises cannot be seen. A scope " +
          'lasts until its response ends, or for graceMs after a hang-up. Pass later work to holdScope.',
      );
    }
    void setUp(exchange, options, request, next);
  };
}
