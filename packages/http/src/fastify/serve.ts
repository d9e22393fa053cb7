import type { Server } from 'node:http';
import { Server as TlsServer } from 'node:tls';
import type { FactoryResolver, Module } from '@heddle/core';
import type { FastifyInstance } from 'fastify';
import type { App } from '../server/managed-server.js';
import type { ServeOptions } from '../server/options.js';
import { serverModule } from '../server/server-module.js';

/** A Fastify instance for plain HTTP, with any logger and type provider. */
interface FastifyApp {
  readonly server: Server;
  ready(): PromiseLike<unknown>;
  close(): PromiseLike<unknown>;
}

/** What Fastify's options set on its own server. */
const SETTINGS = [
  'keepAliveTimeout',
  'headersTimeout',
  'requestTimeout',
  'timeout',
  'maxRequestsPerSocket',
  'maxHeadersCount',
  'maxHeaderSize',
];
/** Node behaves differently when these have a listener, so only those that have one are passed on. */
const EVENTS = ['upgrade', 'connect', 'checkContinue', 'checkExpectation', 'clientError'];

/**
 * `serve` of `@heddle/http/node`, for a Fastify app. It calls the app's `ready` and `close`. Do not
 * call `listen`.
 *
 * @param makeApp - Returns the Fastify instance. It may be async.
 * @param options - Where to listen, and how to stop.
 *
 * @example
 * ```ts
 * const createApp = () => Fastify().register(requestScope).register(routes);
 * await runApp((c) => c.addModule(serve(createApp, { port: 8080, probes: true })));
 * ```
 */
export function serve(
  makeApp: (resolver: FactoryResolver) => FastifyApp | PromiseLike<FastifyApp>,
  options: ServeOptions,
): Module {
  return serverModule(makeApp, toApp, options);
}

async function toApp(result: unknown, server: Server): Promise<App> {
  // Awaiting an instance loads its plugins. That is left to the `try`, which can close it.
  const app = isFastify(result) ? result : await result;
  if (!isFastify(app)) {
    throw new TypeError('The function given to serve must return a Fastify instance.');
  }
  let drained: Promise<void> | undefined;
  let waitsForRequests: boolean;
  try {
    await app.after();
    checkIsPlain(app);
    // The newest `onClose` hook runs first, so plugins close nothing under a request.
    waitsForRequests = addOnClose(app, async () => drained);
    await app.ready();
  } catch (error) {
    // The plugins that did load may have opened something.
    await app.close().catch((err: unknown) => app.log.error({ err }, 'Closing the app failed.'));
    throw error;
  }

  const disconnect = connect(server, app.server);
  let closing: Promise<void> | undefined;
  return {
    listener: (request, response) => app.server.emit('request', request, response),
    async finish(whenDrained) {
      drained = whenDrained;
      if (!waitsForRequests) await drained;
      // Its `preClose` hooks are where plugins end their streams and WebSockets.
      await (closing = app.close());
    },
    async close() {
      disconnect();
      if (!closing) await app.close();
    },
  };
}

function isFastify(value: unknown): value is FastifyInstance {
  return typeof (value as Partial<FastifyInstance> | undefined)?.routing === 'function';
}

/** Returns false for an app that is ready already, and takes no more hooks. */
function addOnClose(app: FastifyInstance, hook: () => Promise<void>): boolean {
  try {
    app.addHook('onClose', hook);
    return true;
  } catch {
    return false;
  }
}

function checkIsPlain({ server, initialConfig }: FastifyInstance): void {
  if (server.listening) throw new Error('serve opens the port itself. Remove app.listen().');
  if (initialConfig.http2 || server instanceof TlsServer) {
    throw new Error(
      'serve speaks plain HTTP/1.1, but this app has the option "https" or "http2". End TLS in a ' +
        'proxy, or call app.listen() in a start hook and app.close() in a stop hook.',
    );
  }
}

/** Makes our server stand in for Fastify's, which never listens. Returns a function that undoes it. */
function connect(ours: Server, theirs: Server): () => void {
  for (const name of SETTINGS) Reflect.set(ours, name, Reflect.get(theirs, name));
  theirs.address = () => ours.address();
  const relays = EVENTS.filter((event) => theirs.listenerCount(event) > 0).map((event) => {
    const relay = (...args: unknown[]): void => void theirs.emit(event, ...args);
    ours.on(event, relay);
    return () => ours.off(event, relay);
  });
  return () => relays.forEach((remove) => remove());
}
