// Libraries that all requests share call back as whoever triggers them. These are the manual's fixes.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Container, inject, injectLazy, token, UnifiedDI } from '@heddle/core';
import { bindScope, drainScopes, holdScope, keepScope, scopeOf } from '@heddle/http';
import { requestScope } from '@heddle/http/express';
import { requestScope as plugin } from '@heddle/http/fastify';
import { withRequestScope as forFetch } from '@heddle/http/fetch';
import { requestScope as forKoa } from '@heddle/http/koa';
import { withRequestScope as forNode } from '@heddle/http/node';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import DataLoader from 'dataloader';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import connect from 'koa-connect';
import PQueue from 'p-queue';
import { Passport } from 'passport';
import LocalStrategy from 'passport-local';
import { createElement, Suspense, use } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { register, setup, sleep, stats, User, who } from './fixtures/world.js';
import { ask, hangUp } from './support/client.js';
import { listen } from './support/listen.js';

register(Container.shared);
const USERS = ['ada', 'bob', 'cy', 'di'];
const options = { setup, graceMs: 600_000 };

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => undefined));
afterEach(async () => {
  await drainScopes();
  expect(stats).toMatchObject({ closed: stats.opened, closedTwice: 0 });
});

/** A queue that waits until each user has a task in it, so that the last to come starts them all. */
function createQueue() {
  const queue = new PQueue({ concurrency: 1, autoStart: false });
  return queue.on('add', () => queue.size === USERS.length && queue.start());
}

async function expectOwnUsers(app, pathOf = () => '/') {
  const port = await listen(app);
  const answers = await Promise.all(USERS.map((user) => ask(port, pathOf(user), user)));
  expect(answers).toEqual(USERS.map((user) => `200 ${user}`));
}

const answerWith = (work) =>
  express().use(requestScope(options), async (_request, response) => response.send(await work()));

describe('a task of p-queue', () => {
  test('runs as another user, which is why the manual warns', async () => {
    const queue = createQueue();
    const port = await listen(answerWith(() => queue.add(who)));
    const answers = await Promise.all(USERS.map((user) => ask(port, '/', user)));
    expect(answers).not.toEqual(USERS.map((user) => `200 ${user}`));
  });

  test.each([
    ['bindScope', bindScope],
    ['container.bind', (task) => Container.current.bind(task)],
  ])('has its own user with %s', async (_, bind) => {
    const queue = createQueue();
    await expectOwnUsers(answerWith(() => queue.add(bind(() => sleep(1).then(who)))));
  });

  test('has its own user in a scoped service', async () => {
    const queue = createQueue();
    class Reports {
      user = injectLazy(User);
      render = () => queue.add(() => this.user());
    }
    Container.shared.registerClass(Reports, [], { lifetime: 'scoped' });
    await expectOwnUsers(answerWith(() => inject(Reports).render()));
  });
});

describe('with p-queue as a limit on requests, a handler has its own user', () => {
  const limiter = (queue = createQueue()) => {
    return (_request, _response, next) => void queue.add(() => next());
  };
  const answer = (context) => (context.body = who());

  test('in Express', () =>
    expectOwnUsers(express().use(requestScope(options), limiter(), (_, res) => res.send(who()))));

  test('in Fastify', async () => {
    const app = Fastify().register(plugin, options);
    await app.get('/', { preHandler: limiter() }, who).ready();
    await expectOwnUsers(app.routing);
  });

  test('in Koa, through koa-connect', () =>
    expectOwnUsers(new Koa().use(forKoa(options)).use(connect(limiter())).use(answer).callback()));

  test('in a route of a nested @koa/router', () => {
    const inner = new Router().get('/b', connect(limiter()), answer);
    const router = new Router().use('/a', inner.routes());
    const app = new Koa().use(forKoa(options)).use(router.routes());
    return expectOwnUsers(app.callback(), () => '/a/b');
  });

  test('in Hono, with keepScope', () => {
    const queue = createQueue();
    const app = new Hono().use((_c, next) => queue.add(next), keepScope);
    app.get('/', (c) => c.text(who()));
    const fetch = forFetch(app.fetch, options);
    return expectOwnUsers(getRequestListener(fetch, { overrideGlobalObjects: false }));
  });
});

test('a scoped DataLoader batches for its own user', async () => {
  const Loader = token('Loader');
  const create = () => new DataLoader(async (keys) => keys.map(who));
  Container.shared.registerLazy(Loader, create, { lifetime: 'scoped' });
  const queue = createQueue();
  await expectOwnUsers(
    answerWith(async () => {
      await queue.add(() => undefined);
      return inject(Loader).load(1);
    }),
  );
});

test.each(['the verify callback', 'the next middleware'])(
  'passport over a shared pool signs in its own user, from %s',
  (place) => {
    const pool = createQueue();
    const verify = (request, name, _password, done) =>
      void pool.add(() => {
        if (place === 'the verify callback') scopeOf(request).registerInstance(User, name);
        done(null, name);
      });
    const passport = new Passport().use(new LocalStrategy({ passReqToCallback: true }, verify));
    const app = express().use(requestScope(), passport.authenticate('local', { session: false }));
    app.use((request, response) => {
      if (place === 'the next middleware') UnifiedDI.registerInstance(User, request.user);
      response.send(who());
    });
    return expectOwnUsers(app, (user) => `/?username=${user}&password=test`);
  },
);

test('a bound listener of compressed ws has its own connection’s user', async () => {
  const sockets = new WebSocketServer({ noServer: true, perMessageDeflate: true });
  const chat = (socket) =>
    socket.on(
      'message',
      bindScope(() => socket.send(who())),
    );
  const upgrade = (request, socket, head) => sockets.handleUpgrade(request, socket, head, chat);
  const port = await listen(createServer().on('upgrade', forNode(upgrade, options)));

  // More than the ten that ws inflates at a time.
  const users = Array.from({ length: 30 }, (_, index) => `user${index}`);
  const clients = users.map(
    (user) => new WebSocket(`ws://127.0.0.1:${port}`, { headers: { 'x-user': user } }),
  );
  await Promise.all(clients.map((client) => once(client, 'open')));
  for (const client of clients) client.send('x'.repeat(2_000));
  const replies = await Promise.all(clients.map((client) => once(client, 'message')));
  expect(replies.map(([reply]) => String(reply))).toEqual(users);
  for (const client of clients) client.close();
});

test('holdScope keeps the scope for a Suspense child’s data after a hang-up', async () => {
  let seen;
  const Orders = ({ orders }) => use(orders);
  function render(_request, response) {
    const orders = once(response, 'close').then(async () => (seen = await sleep(50).then(who)));
    holdScope(orders);
    const page = createElement(Suspense, { fallback: 'Wait' }, createElement(Orders, { orders }));
    const { pipe } = renderToPipeableStream(createElement('main', null, page), {
      onShellReady: () => pipe(response),
      onError() {},
    });
  }
  expect(await hangUp(await listen(forNode(render, { setup, graceMs: 0 })), '/')).toContain('Wait');
  await drainScopes();
  expect(seen).toBe('ada');
});
