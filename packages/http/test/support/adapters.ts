import { createServer, type IncomingMessage, type Server } from 'node:http';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { UnifiedDI } from '@heddle/core';
import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { createRequire } from 'node:module';
import { requestScope as forExpress } from '../../src/express/index.js';
import { requestScope as forFastify } from '../../src/fastify/index.js';
import { withRequestScope, type RequestScopeOptions } from '../../src/fetch/index.js';
import { requestScope as forKoa } from '../../src/koa/index.js';
import { withRequestScope as forNode } from '../../src/node/index.js';
import { withRequestScope as forWorkers } from '../../src/workers/index.js';
import { listen } from './client.js';
import { User } from './world.js';

const require = createRequire(import.meta.url);

export const expresses = [
  ['Express', express],
  ['Express 5.0', require('express-oldest') as typeof express],
  ['Express 4', require('express4') as typeof express],
] as const;

export const fastifies = [
  ['Fastify', Fastify],
  ['Fastify 5.0', require('fastify-oldest') as typeof Fastify],
] as const;

export const koas = [
  ['Koa', Koa],
  ['Koa 2', require('koa2') as typeof Koa],
] as const;

type Options = RequestScopeOptions<{ headers: Headers | Record<string, unknown> }>;
type Handler = (json: never, request: object) => Promise<string | AsyncGenerator<string>>;

/** Serves `POST /` with a JSON parser and an error handler, and gives the port. */
type Serve = (options: Options, handler: Handler) => Promise<number>;

const describe = (error: unknown) =>
  `${(error as Error).message} for ${UnifiedDI.resolve(User) ?? 'no user'}`;

const serveExpress =
  (framework: typeof express): Serve =>
  (options, handler) => {
    const app = framework();
    app.use(forExpress(options), framework.json());
    app.post('/', async (request, response, next) => {
      // Express 4 does not look at a handler's promise.
      const result = await handler(request.body as never, request).catch(next);
      if (result === undefined) return;
      if (typeof result === 'string') return void response.send(result);
      const source = Readable.from(result).on('error', () => response.destroy());
      source.pipe(response).on('close', () => source.destroy());
      if (response.destroyed) source.destroy();
    });
    app.use((error, _request, response, _next) => response.status(500).send(describe(error)));
    return listen(createServer(app));
  };

const serveFastify =
  (framework: typeof Fastify): Serve =>
  async (options, handler) => {
    const app = framework();
    app.register(forFastify, options);
    app.post('/', async (request) => {
      const result = await handler(request.body as never, request);
      return typeof result === 'string' ? result : Readable.from(result);
    });
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(describe(error)));
    await app.ready();
    return listen(app.server);
  };

function createHono(handler: Handler) {
  const app = new Hono();
  app.post('/', async (c) => {
    const result = await handler(await c.req.json<never>(), c);
    return typeof result === 'string' ? c.text(result) : c.body(webStream(result));
  });
  return app.onError((error, c) => c.text(describe(error), 500));
}

const serveHono: Serve = (options, handler) => {
  const fetch = withRequestScope(createHono(handler).fetch, options);
  return listen(createAdaptorServer({ fetch, hostname: '127.0.0.1' }) as Server);
};

/** The Workers adapter on a Node server. `tools/servers` runs it in workerd. */
export const serveWorker: Serve = (options, handler) => {
  const app = createHono(handler);
  const worker = forWorkers((request) => app.fetch(request), options);
  const fetch = (request: Request) => worker(request, {}, { waitUntil() {} });
  return listen(createAdaptorServer({ fetch, hostname: '127.0.0.1' }) as Server);
};

const serveKoa: Serve = (options, handler) => {
  const app = new Koa().use(forKoa(options));
  app.use(async (context) => {
    if (context.path !== '/') return;
    try {
      const result = await handler((await json(context.req)) as never, context);
      context.body = typeof result === 'string' ? result : Readable.from(result);
    } catch (error) {
      Object.assign(context, { status: 500, body: describe(error) });
    }
  });
  app.silent = true;
  const listener = app.callback();
  return listen(createServer((request, response) => void listener(request, response)));
};

const serveNode: Serve = (options, handler) => {
  const listener = forNode(async (request, response) => {
    if (request.url !== '/') return response.writeHead(404).end();
    try {
      const result = await handler((await json(request)) as never, request);
      if (typeof result === 'string') response.end(result);
      else await pipeline(Readable.from(result), response).catch(() => undefined);
    } catch (error) {
      response.writeHead(500).end(describe(error));
    }
  }, options as RequestScopeOptions<IncomingMessage>);
  return listen(createServer(listener));
};

export function webStream(chunks: AsyncGenerator<string>) {
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(Buffer.from(value));
      },
      cancel: async () => void (await chunks.return(undefined)),
    },
    { highWaterMark: 0 },
  );
}

export const latestAdapters: [string, Serve][] = [
  ['Express', serveExpress(express)],
  ['Fastify', serveFastify(Fastify)],
  ['Hono', serveHono],
  ['Koa', serveKoa],
  ['node:http', serveNode],
  [expresses[2][0], serveExpress(expresses[2][1])],
];

export const adapters: [string, Serve][] = [
  ...latestAdapters,
  [expresses[1][0], serveExpress(expresses[1][1])],
  [fastifies[1][0], serveFastify(fastifies[1][1])],
];
