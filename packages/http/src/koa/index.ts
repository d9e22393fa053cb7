import type { Readable } from 'node:stream';
import type { Middleware, ParameterizedContext } from 'koa';
import type { Exchange } from '../exchange/exchange.js';
import { beginExchange } from '../exchange/exchanges.js';
import { asFailure } from '../exchange/set-up.js';
import { checkOptions, type RequestScopeOptions } from '../scope/options.js';
import { watchMiddleware } from './middleware.js';

export type { RequestScopeOptions };

/**
 * Koa middleware that gives each request a scope. The scope is current in all later middleware, in
 * a streamed body and in the app's `error` listeners, and is disposed when the response is done.
 *
 * @example
 * ```ts
 * app.use(requestScope({ setup: (scope, context) => scope.registerInstance(Ip, context.ip) }));
 * ```
 */
export function requestScope(options: RequestScopeOptions<ParameterizedContext> = {}): Middleware {
  checkOptions(options);
  if ('req' in options) {
    throw new TypeError('requestScope makes the middleware: write app.use(requestScope()).');
  }

  return function heddleRequestScope(context, next) {
    const exchange = beginExchange(options, context, context.req, context.res);
    watchMiddleware(context.app.middleware);
    const onerror = context.onerror.bind(context);
    context.onerror = (error) => exchange.context.run(() => onerror(error));

    return exchange.handle(async () => {
      try {
        await options.setup?.(exchange.scope.container, context);
      } catch (error) {
        throw asFailure(error);
      }
      try {
        return (await next()) as unknown;
      } finally {
        watchBody(context, exchange);
      }
    });
  };
}

/** Koa sends the body after all middleware has returned, and so from outside the scope. */
function watchBody(context: ParameterizedContext, exchange: Exchange): void {
  const { body, res, respond, writable } = context;
  if (respond === false) return exchange.answer?.expectUnseenWork();
  const has = (name: string): boolean => typeof body === 'object' && body !== null && name in body;

  // Koa makes a web stream look like a generator, and after a hang-up it pipes nothing at all.
  if (has('getReader') || has('bodyUsed') || (has('pipe') && !writable)) {
    exchange.answer?.expectUnseenWork();
  } else if (!writable) exchange.answer?.noteWhole();

  // On `res`, as an earlier middleware may yet put another stream in its place.
  res.once('pipe', (source: Readable) => {
    const read = source.read.bind(source);
    source.read = (size) => exchange.context.run((): unknown => read(size));
    const destroy = source.destroy.bind(source);
    source.destroy = (...args) => exchange.context.run(() => destroy(...args));
  });
}
