// The adapters beside libraries that fake a request, answer in their own way, or log what we hold.
import 'reflect-metadata';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import serverlessExpress from '@codegenie/serverless-express';
import websocket from '@fastify/websocket';
import { Container, token, UnifiedDI } from '@heddle/core';
import { drainScopes } from '@heddle/http';
import { requestScope } from '@heddle/http/express';
import { requestScope as plugin } from '@heddle/http/fastify';
import { requestScope as forKoa } from '@heddle/http/koa';
import { Controller, Get, Module, UnauthorizedException } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { initTRPC, TRPCError } from '@trpc/server';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import axios from 'axios';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import createError from 'http-errors';
import Koa from 'koa';
import pino from 'pino';
import serverlessHttp from 'serverless-http';
import serverlessHttp3 from 'serverless-http-3';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { register, setup, sleep, stats, User, who } from './fixtures/world.js';
import { ask, begin, hangUp, observe } from './support/client.js';
import { listen } from './support/listen.js';
import { start } from './support/runtimes.js';

register(Container.shared);
const isAllDisposed = () => stats.opened > 0 && stats.closed === stats.opened;
afterEach(() => Object.assign(stats, { opened: 0, closed: 0 }));

/** Gives a function that resolves a scoped key whose factory throws. */
function failingRead(error) {
  const Key = token('Account');
  const fail = () => {
    throw error;
  };
  Container.shared.registerLazy(Key, fail, { lifetime: 'scoped' });
  return () => UnifiedDI.requireResolve(Key);
}

describe.each([
  ['serverless-express', (app) => serverlessExpress({ app })],
  ['serverless-http', serverlessHttp],
  ['serverless-http 3', serverlessHttp3],
])('%s', (_, wrap) => {
  const event = () => ({
    httpMethod: 'GET',
    path: '/',
    headers: {},
    multiValueHeaders: {},
    requestContext: { stage: 'test', identity: {} },
  });

  // Longer than the test, so that it cannot pass by waiting the grace period out.
  const options = { setup, graceMs: 600_000 };

  test.each([express, express4])('answers the same, and can await disposal (%#)', async (make) => {
    const plain = make().get('/', (_request, response) => response.send('ada'));
    const scoped = make().use(requestScope(options));
    scoped.get('/', (_request, response) => response.send(who()));

    const expected = await wrap(plain)(event(), {});
    const answer = await wrap(scoped)(event(), {}).finally(drainScopes);
    expect(stats).toMatchObject({ opened: 1, closed: 1 });
    expect(answer).toEqual(expected);
  });

  test('can await the disposal under Koa', async () => {
    const app = new Koa().use(forKoa(options)).use((context) => (context.body = who()));
    expect(await wrap(app)(event(), {}).finally(drainScopes)).toMatchObject({ body: 'ada' });
    expect(stats).toMatchObject({ opened: 1, closed: 1 });
  });
});

test("Fastify's injectWS connects, and has a scope until it closes", async () => {
  const app = Fastify();
  await app.register(websocket).register(plugin, { setup, graceMs: 600_000 });
  app.get('/', { websocket: true }, (socket) => {
    socket.on('message', (data) =>
      String(data) === 'bye' ? socket.terminate() : socket.send(who()),
    );
  });
  await app.ready();
  const socket = await app.injectWS('/', { headers: { 'x-user': 'bob' } });
  socket.send('hi');
  expect(String((await once(socket, 'message'))[0])).toBe('bob');
  expect(stats.closed).toBe(0);
  socket.send('bye');
  await expect.poll(isAllDisposed).toBe(true);
});

describe('tRPC', () => {
  const t = initTRPC.create();
  const serve = (procedures) =>
    listen(
      express().use(
        requestScope({ setup, graceMs: 1_000 }),
        createExpressMiddleware({ router: t.router(procedures) }),
      ),
    );

  test.each(['batched', 'streamed'])('a %s mutation outlasts a hang-up', async (link) => {
    let begun, seen;
    const hasBegun = new Promise((resolve) => (begun = resolve));
    const pay = t.procedure.mutation(async ({ signal }) => {
      begun();
      await once(signal, 'abort');
      await sleep(20);
      seen = who();
    });
    const port = await serve({ pay });
    const headers = { 'content-type': 'application/json' };
    const call = { method: 'POST', body: '{}', headers };
    if (link === 'streamed') {
      headers['trpc-accept'] = 'application/jsonl';
      await hangUp(port, '/pay?batch=1', call);
    } else {
      const outgoing = begin(port, '/pay?batch=1', call).on('error', () => undefined);
      await hasBegun;
      outgoing.destroy();
    }
    await expect.poll(() => seen).toBe('ada');
    await expect.poll(isAllDisposed).toBe(true);
  });

  test("a factory's TRPCError keeps its code", async () => {
    const me = t.procedure.query(failingRead(new TRPCError({ code: 'UNAUTHORIZED' })));
    expect(await ask(await serve({ me }), '/me')).toMatch(/^401/);
  });
});

describe.each([
  ['http-errors', async () => createError(401, 'Sign in')],
  [
    "axios, of an upstream's 404",
    async () => {
      const port = await listen((_request, response) => response.writeHead(404).end());
      return axios.get(`http://127.0.0.1:${port}`, { proxy: false }).catch((error) => error);
    },
  ],
])('an error from %s in a factory is answered as it is from a handler', (_, makeError) => {
  async function expectSame(serve) {
    const error = await makeError();
    const thrown = await observe(await serve(() => Promise.reject(error)), '/');
    expect(thrown.status).toMatch(/^40[14]/);
    expect(await observe(await serve(failingRead(error)), '/')).toEqual(thrown);
  }

  test('by Express', () =>
    expectSame((handler) => listen(express().use(requestScope()).get('/', handler))));

  test('by Fastify', () =>
    expectSame(async (handler) => {
      const app = Fastify().register(plugin).get('/', handler);
      await app.ready();
      return listen(app.routing);
    }));
});

test.each(['Express', 'Fastify'])(
  'NestJS on %s has a scope, and its own exceptions',
  async (on) => {
    const readAccount = failingRead(new UnauthorizedException('Sign in'));
    class Routes {
      user() {
        return who();
      }
      account() {
        return readAccount();
      }
    }
    class App {}
    for (const name of ['user', 'account']) {
      Get(name)(Routes.prototype, name, { value: Routes.prototype[name] });
    }
    Controller()(Routes);
    Module({ controllers: [Routes] })(App);

    const adapter = on === 'Express' ? new ExpressAdapter() : new FastifyAdapter();
    const app = await NestFactory.create(App, adapter, { logger: false });
    if (on === 'Express') app.use(requestScope({ setup }));
    else await app.register(plugin, { setup });
    const { port } = (await app.listen(0, '127.0.0.1')).address();
    onTestFinished(() => app.close());

    const answers = await Promise.all([ask(port, '/user', 'ada'), ask(port, '/user', 'bob')]);
    expect(answers).toEqual(['200 ada', '200 bob']);
    expect(await ask(port, '/account')).toMatch(/^401 .*Sign in/);
    await expect.poll(isAllDisposed).toBe(true);
  },
);

test('the same rejections go unhandled with an adapter as without', async () => {
  const program = start('Node', ['rejections.js']);
  onTestFinished(() => program.stop());
  const expected = ['/async', '/returned', '/bare'];
  expect(await program.report()).toEqual([expected, expected]);
});

test.each(['Node', 'Node 24'])('%s gets a plain Response back as it was made', async (runtime) => {
  const program = start(runtime, ['--expose-gc', 'plain-responses.js']);
  onTestFinished(() => program.stop());
  const { plain, scoped } = await program.report();
  expect(plain.text).toEqual({ isSame: true, ownNames: [], text: 'hi' });
  expect(scoped).toEqual(plain);
});

test('holdScope from the CommonJS entry finds the scope of an adapter in the ES one', async () => {
  const { holdScope } = createRequire(import.meta.url)('@heddle/http');
  let seen;
  const app = express().use(requestScope({ setup }), (_request, response) => {
    holdScope(
      once(response, 'close')
        .then(() => sleep(20))
        .then(() => (seen = who())),
    );
    response.end();
  });
  await ask(await listen(app), '/');
  await drainScopes();
  expect(seen).toBe('ada');
});

test('logging a scope or a request shows none of the scope’s values', async () => {
  const lines = [];
  const logger = pino({}, { write: (line) => lines.push(line) });
  const secret = ['hunter', 2].join('');
  const middleware = requestScope({ setup: (scope) => scope.registerInstance(User, secret) });
  const app = express().use(middleware, (request, response) => {
    const scope = Container.current;
    const ours = [request, scope]
      .flatMap((owner) => Object.getOwnPropertySymbols(owner).map((key) => [key, owner[key]]))
      .flatMap(([key, value]) => (String(key).includes('heddle') ? [value] : []));
    logger.info({ scope, ours, middleware });
    lines.push(JSON.stringify({ scope, ours }), inspect({ scope, ours }, { depth: null }));
    response.send(String(ours.length));
  });
  expect(await ask(await listen(app), '/')).toBe('200 2');
  expect(lines).toHaveLength(3);
  for (const line of lines) {
    expect(line).not.toContain(secret);
    expect(line.length).toBeLessThan(700);
  }
});
