import type { FastifyPluginAsync, FastifyRequest, onRequestHookHandler } from 'fastify';
import { beginExchange } from '../exchange/exchanges.js';
import { setUp } from '../exchange/set-up.js';
import { checkOptions, graceOf, type RequestScopeOptions } from '../scope/options.js';
import type { Log } from '../scope/request-scope.js';
import { warnOnce } from '../scope/warn-once.js';
import { parkWhileAwaited } from './awaited-reply.js';
import { watchClosing } from './closing.js';
import { leaveUnwrapped, watchRoute } from './route.js';

export type { RequestScopeOptions };
export { HttpServer, type ServeOptions } from '../server/options.js';
export { serve } from './serve.js';

type Plugin = FastifyPluginAsync<RequestScopeOptions<FastifyRequest>>;

const log: Log<FastifyRequest> = (message, err, request) => request.log.error({ err }, message);

// eslint-disable-next-line @typescript-eslint/require-await -- Fastify reports a rejection, but not a throw
const plugin: Plugin = async (app, options) => {
  checkOptions(options);
  const noteRequest = watchClosing(app, graceOf(options));

  // With `done`, unlike a returned promise, Fastify goes on inside the scope.
  const openScope: onRequestHookHandler = (request, reply, done) => {
    const exchange = beginExchange(options, request, request.raw, reply.raw, log);
    noteRequest(exchange.scope, reply.raw);

    if (watchRoute(request)) parkWhileAwaited(reply);
    else {
      exchange.answer?.expectUnseenWork();
      warnOnce(
        "This version of Fastify keeps its routes in an unknown form, so handlers' promises cannot " +
          'be seen. A scope lasts until its response ends, or for graceMs after a hang-up. Pass ' +
          'later work to holdScope.',
        (message) => request.log.warn(message),
      );
    }
    void setUp(exchange, options, request, done);
  };
  app.addHook('onRequest', leaveUnwrapped(openScope));
};

/**
 * A Fastify 5 plugin that gives each request a scope. The scope is current in all later hooks, the
 * body parser, the handler and error handlers, and is disposed when they and the response are done.
 *
 * @example
 * ```ts
 * app.register(requestScope, { setup: (scope, request) => scope.registerInstance(Id, request.id) });
 * ```
 */
export const requestScope: Plugin = /* @__PURE__ */ Object.assign(plugin, {
  // The hooks belong to the instance that registers the plugin, not to a context of their own.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: '@heddle/http' },
  [Symbol.for('fastify.display-name')]: '@heddle/http',
});
