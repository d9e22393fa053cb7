import type { FastifyPluginAsync, FastifyRequest } from 'fastify';
import { beginExchange } from '../node/exchanges.js';
import { withinGrace } from '../scope/grace.js';
import { checkOptions, graceOf, type RequestScopeOptions } from '../scope/options.js';
import { parkWhileAwaited } from './awaited-reply.js';
import { watchRoute } from './route.js';

export type { RequestScopeOptions };

type Plugin = FastifyPluginAsync<RequestScopeOptions<FastifyRequest>>;

// eslint-disable-next-line @typescript-eslint/require-await -- Fastify reports a rejection, but not a throw
const plugin: Plugin = async (app, options) => {
  checkOptions(options);
  const unfinished = new Set<Promise<void>>();

  app.addHook('onRequest', (request, reply, done) => {
    watchRoute(request);
    const exchange = beginExchange(
      options,
      request,
      { request: request.raw, response: reply.raw },
      (message, err) => request.log.error({ err }, message),
    );
    parkWhileAwaited(reply, exchange);
    unfinished.add(exchange.finished);
    void exchange.finished.then(() => unfinished.delete(exchange.finished));

    const setUp = async (): Promise<unknown> =>
      await options.setup?.(exchange.scope.container, request);
    // With `done`, unlike a returned promise, Fastify goes on inside the scope.
    void exchange.passOn(() =>
      setUp().then(
        () => done(),
        // Whatever was thrown, the request must not go on.
        (error: Error | undefined) =>
          done(error || new Error('The setup of the request scope failed.')),
      ),
    );
  });

  // Fastify waits only for connections, but a request may outlive its own.
  app.addHook('onClose', () => withinGrace(Promise.all(unfinished), graceOf(options)));
};

/**
 * A Fastify 5 plugin that gives each request a scope. The scope is current in all later hooks, the
 * body parser, the handler and error handlers, and is disposed when they and the response are done.
 */
export const requestScope: Plugin = /* @__PURE__ */ Object.assign(plugin, {
  // The hooks belong to the instance that registers the plugin, not to a context of their own.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: '@heddle/http', fastify: '5.x' },
  [Symbol.for('fastify.display-name')]: '@heddle/http',
});
