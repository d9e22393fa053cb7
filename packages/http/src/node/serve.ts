import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FactoryResolver, Module } from '@heddle/core';
import type { App } from '../server/managed-server.js';
import type { ServeOptions } from '../server/options.js';
import { serverModule } from '../server/server-module.js';

type Listener = (request: IncomingMessage, response: ServerResponse) => unknown;

/**
 * A module that runs an HTTP server for the life of its container. Requests reach the listener once
 * the bootstrap has succeeded. When the container stops, the server finishes its requests and their
 * held work before any other service is stopped.
 *
 * @param makeListener - Returns a Node request listener: an Express app, Koa's `app.callback()`, or
 * for Hono, `getRequestListener(app.fetch)`. It may be async.
 * @param options - Where to listen, and how to stop.
 *
 * @example
 * ```ts
 * await runApp((c) => c.addModule(serve((r) => createApp(r), { port: 8080, probes: true })));
 * ```
 */
export function serve(
  makeListener: (resolver: FactoryResolver) => Listener | PromiseLike<Listener>,
  options: ServeOptions,
): Module {
  return serverModule(makeListener, toApp, options);
}

async function toApp(result: unknown): Promise<App> {
  const listener: unknown = await result;
  if (typeof listener === 'function') return { listener: listener as Listener };
  throw new TypeError(
    'The function given to serve must return a request listener: an Express app, app.callback() ' +
      'for Koa, or getRequestListener(app.fetch) for Hono. For Fastify, import serve from ' +
      '@heddle/http/fastify.',
  );
}
