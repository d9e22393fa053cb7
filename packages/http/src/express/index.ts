import type { Request, RequestHandler } from 'express';
import { beginExchange } from '../node/exchanges.js';
import { checkOptions, type RequestScopeOptions } from '../scope/options.js';
import { watchLayers } from './layers.js';

export type { RequestScopeOptions };

/**
 * Express 5 middleware that gives each request a scope. The scope is current in all later
 * middleware, routes and error handlers, and is disposed when they and the response are done.
 */
export function requestScope(options: RequestScopeOptions<Request> = {}): RequestHandler {
  checkOptions(options);
  // The mistake `app.use(requestScope)` would otherwise leave every request hanging.
  if ('httpVersion' in options) {
    throw new TypeError('requestScope makes the middleware: write app.use(requestScope()).');
  }

  return function heddleRequestScope(request, response, next) {
    watchLayers(request.app);
    const exchange = beginExchange(options, request, { request, response });
    return exchange.passOn(async () => {
      await options.setup?.(exchange.scope.container, request);
      next();
    });
  };
}
