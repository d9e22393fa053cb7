import { createServer, type Server } from 'node:http';
import { Readable } from 'node:stream';
import { UnifiedDI } from '@heddle/core';
import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { createRequire } from 'node:module';
import { requestScope as forExpress } from '../../src/express/index.js';
import { requestScope as forFastify } from '../../src/fastify/index.js';
import { withRequestScope, type RequestScopeOptions } from '../../src/fetch/index.js';
import { listen } from './client.js';
import { User } from './world.js';

const require = createRequire(import.meta.url);

export const expresses = [
  ['Express', express],
  ['Express 5.0', require('express-oldest') as typeof express],
] as const;

export const fastifies = [
  ['Fastify', Fastify],
  ['Fastify 5.0', require('fastify-oldest') as typeof Fastify],
] as const;

type Options = RequestScopeOptions<{ headers: Headers | Record<string, unknown> }>;
type Handler = (json: never) => Promise<string | AsyncGenerator<string>>;

/** Serves `POST /` with a JSON parser and an error handler, and gives the port. */
type Serve = (options: Options, handler: Handler) => Promise<number>;

const describe = (error: unknown) =>
  `${(error as Error).message} for ${UnifiedDI.resolve(User) ?? 'no user'}`;

const serveExpress =
  (framework: typeof express): Serve =>
  (options, handler) => {
    const app = framework();
    app.use(forExpress(options), framework.json());
    app.post('/', async (request, response) => {
      const result = await handler(request.body as never);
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
      const result = await handler(request.body as never);
      return typeof result === 'string' ? result : Readable.from(result);
    });
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(describe(error)));
    await app.ready();
    return listen(app.server);
  };

const serveHono: Serve = (options, handler) => {
  const app = new Hono();
  app.post('/', async (c) => {
    const result = await handler(await c.req.json<never>());
    return typeof result === 'string' ? c.text(result) : c.body(webStream(result));
  });
  app.onError((error, c) => c.text(describe(error), 500));
  const fetch = withRequestScope(app.fetch, options);
  return listen(createAdaptorServer({ fetch, hostname: '127.0.0.1' }) as Server);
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
];

export const adapters: [string, Serve][] = [
  ...latestAdapters,
  [expresses[1][0], serveExpress(expresses[1][1])],
  [fastifies[1][0], serveFastify(fastifies[1][1])],
];
