import { once } from 'node:events';
import { connect } from 'node:http2';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { Container, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { requestScope } from '../src/fastify/index.js';
import { fastifies } from './support/adapters.js';
import { ask, begin, listen, send } from './support/client.js';
import { createGate, createWorld, narrow, silence, User, whoAmI } from './support/world.js';

describe.each(fastifies)('%s', (name, Fastify) => {
  function create(extra = {}) {
    const world = createWorld();
    const app = Fastify();
    app.register(requestScope, { ...world.options, ...extra });
    const start = async () => (await app.ready(), listen(app.server));
    return { world, app, start, gate: createGate() };
  }

  it('keeps the scope in every hook, the parser and the error handler', async () => {
    const { world, app, start } = create();
    const seen: string[] = [];
    const steps = ['onRequest', 'preParsing', 'parser', 'preValidation', 'preHandler', 'handler'];
    steps.push('onError', 'errorHandler', 'preSerialization', 'onSend', 'onResponse');
    const note = async (step: string) => void (await tick(), seen.push(`${step} ${whoAmI()}`));
    for (const hook of steps.filter((step) => /^(on|pre)/.test(step))) {
      app.addHook(hook as 'onRequest', () => note(hook));
    }
    app.addContentTypeParser('application/json', { parseAs: 'string' }, () => note('parser'));
    app.setErrorHandler(() => note('errorHandler').then(() => ({})));
    app.post('/', () => note('handler').then(() => Promise.reject(new Error('Boom'))));
    await ask(await start());
    await world.expectDisposed();
    expect(seen).toEqual(steps.map((step) => `${step} ada`));
  });

  it('restores the scope when another request’s callback calls `done`', async () => {
    silence('warn');
    const { world, app, start, gate } = create();
    const queue: (() => void)[] = [];
    app.addHook('onRequest', (_request, _reply, done) => {
      if (queue.push(done) === 1) void gate.pass();
      else queue.forEach((waiting) => waiting());
    });
    app.addContentTypeParser('application/json', async () => whoAmI());
    app.post('/', (request) => `${request.body as string} ${whoAmI()}`);
    const port = await start();
    const first = ask(port, { user: 'ada' });
    await gate.reached;
    expect(await ask(port, { user: 'bob' })).toBe('200 bob bob');
    expect(await first).toBe('200 ada ada');
    await world.expectDisposed(2);
  });

  it.each(['promise', 'callback'])('waits for an onResponse hook with a %s', async (style) => {
    const { world, app, start, gate } = create();
    if (style === 'promise') app.addHook('onResponse', () => gate.pass());
    else app.addHook('onResponse', (_request, _reply, done) => void gate.pass().then(() => done()));
    app.post('/', () => 'ok');
    expect(await ask(await start())).toBe('200 ok');
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it('disposes after an onResponse hook that throws, or takes no `done`', async () => {
    const { world, app, start } = create();
    const fail = () => {
      throw new Error('Boom');
    };
    app.post('/throws', { onResponse: fail }, () => 'ok');
    app.post('/plain', { onResponse: () => undefined }, () => 'ok');
    const port = await start();
    await ask(port, { path: '/throws' });
    await ask(port, { path: '/plain' });
    await world.expectDisposed(2);
  });

  it('waits for an onRequestAbort hook', async () => {
    const { world, app, start, gate } = create();
    let seen;
    app.addHook('onRequestAbort', async (_request) => void (await gate.pass(), (seen = whoAmI())));
    app.post('/', () => 'ok');
    const call = begin(await start());
    call.outgoing.write('{');
    await world.expectOpen();
    call.hangUp();
    await gate.reached;
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
    expect(seen).toBe('ada');
  });

  it.each(['/', '/child/', '/missing', '/redirected'])(
    'waits for work after the response at %s',
    async (path) => {
      const { world, app, start, gate } = create();
      const handler = async (_request, reply) => {
        await reply.send('ok');
        await gate.pass();
      };
      app.post('/', handler).setNotFoundHandler(handler);
      app.post('/redirected', (_request, reply) => reply.callNotFound());
      app.register(async (child) => void child.post('/', handler), { prefix: '/child' });
      expect(await ask(await start(), { path })).toBe('200 ok');
      await world.expectOpen();
      gate.open();
      await world.expectDisposed();
    },
  );

  it('does not wait for ever on `return reply` after a hang-up', async () => {
    const { world, app, start } = create();
    app.post('/', async (_request, reply) => {
      const events = new PassThrough();
      events.write('hello');
      return reply.send(events);
    });
    const call = send(await start());
    await call.response;
    await world.expectOpen();
    call.hangUp();
    await world.expectDisposedAfterGrace();
  });

  // In this case Fastify 5.0 itself sends twice and throws, with or without the plugin.
  it.skipIf(name === 'Fastify 5.0')(
    'waits for a hook although a plain handler returned the reply',
    async () => {
      const { world, app, start, gate } = create({ graceMs: 0 });
      app.addHook('onSend', () => gate.pass());
      app.post('/', (_request, reply) => reply.send('ok'));
      const call = send(await start());
      await gate.reached;
      call.hangUp();
      await world.expectOpen();
      gate.open();
      await world.expectDisposed();
    },
  );

  it('waits for a handler that only watches its reply', async () => {
    const { world, app, start, gate } = create({ graceMs: 0 });
    app.post('/', async (_request, reply) => {
      reply.then(vi.fn(), vi.fn());
      reply.hijack().raw.write('hello');
      await gate.pass();
    });
    const call = send(await start());
    await call.response;
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it.each(['onRequest', 'preHandler'])('keeps the child in which %s calls `done`', async (hook) => {
    const { world, app, start } = create();
    app.addHook(hook as 'onRequest', (_request, _reply, done) => narrow('narrowed').run(done));
    app.addHook('onSend', async (_request, _reply, text: string) => `${text} ${whoAmI()}`);
    app.post('/', whoAmI);
    expect(await ask(await start())).toBe('200 narrowed narrowed');
    await world.expectDisposed();
  });

  it('serves a route whose record it does not know, with the grace period', async () => {
    const world = createWorld();
    const gate = createGate();
    const lines: string[] = [];
    const app = Fastify({
      logger: { level: 'warn', stream: { write: (line) => lines.push(line) } },
    });
    app.addHook('onRequest', async (request) => {
      const key = Object.getOwnPropertySymbols(request).find((s) => /context/.test(String(s)))!;
      request[key].onTimeout = 'something new';
    });
    app.register(requestScope, world.options);
    app.post('/', () => gate.pass().then(whoAmI));
    await app.ready();
    const port = await listen(app.server);
    const call = send(port);
    await gate.reached;
    call.hangUp();
    await world.expectDisposedAfterGrace();
    gate.open();
    expect(await ask(port)).toBe('200 ada');
    await world.expectDisposed(2);
    expect(lines.filter((line) => line.includes('unknown form'))).toHaveLength(1);
  });

  it('disposes after a hook answers early, and after a hijacked reply', async () => {
    const { world, app, start } = create();
    const refuse = (_request, reply, _done) => void reply.code(401).send(whoAmI());
    app.post('/refused', { preHandler: refuse }, () => 'ok');
    app.post('/raw', (_request, reply) => void reply.hijack().raw.end(whoAmI()));
    const port = await start();
    expect(await ask(port, { path: '/refused' })).toBe('401 ada');
    expect(await ask(port, { path: '/raw' })).toBe('200 ada');
    await world.expectDisposed(2);
  });

  it('makes `app.close` wait for a request whose client has gone', async () => {
    const { world, app, gate } = create();
    app.post('/', () => gate.pass());
    const call = send(Number(new URL(await app.listen({ host: '127.0.0.1', port: 0 })).port));
    await gate.reached;
    call.hangUp();
    const returnsAtClose = app.close().then(() => world.connections[0]!.returns);
    await world.expectOpen();
    gate.open();
    expect(await returnsAtClose).toBe(1);
  });

  it('works over HTTP/2, with a cancelled stream', async () => {
    const world = createWorld();
    const gate = createGate();
    const app = Fastify({ http2: true });
    app.register(requestScope, world.options);
    app.get('/', () => gate.pass().then(whoAmI));
    const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }));
    onTestFinished(() => (session.destroy(), app.close()));

    const cancelled = session.request();
    await gate.reached;
    cancelled.destroy();
    await world.expectOpen();
    gate.open();
    const [answer] = await once(session.request({ 'x-user': 'bob' }), 'data');
    expect(String(answer)).toBe('bob');
    await world.expectDisposed(2);
  });

  it('works with `inject`, and follows `withOverrides`', async () => {
    const Name = token<string>('Name', { live: () => 'live' });
    const app = Fastify().register(requestScope);
    app.get('/', () => UnifiedDI.requireResolve(Name));
    expect((await app.inject('/')).body).toBe('live');
    const faked = await withOverrides(
      (fork) => void fork.registerInstance(Name, 'fake'),
      async () => await app.inject('/'),
    );
    expect(faked.body).toBe('fake');
  });

  it('gives a request made from inside another none of its values', async () => {
    onTestFinished(Container.shared.declareScoped(User));
    const app = Fastify().register(requestScope, {
      setup: (scope, { url }) => url === '/outer' && scope.registerInstance(User, 'ada'),
    });
    app.get('/inner', () => UnifiedDI.resolve(User) ?? 'nobody');
    app.get('/outer', async () => (await app.inject('/inner')).body);
    expect((await app.inject('/outer')).body).toBe('nobody');
  });

  it('logs a disposal error with the request', async () => {
    const lines: string[] = [];
    const stream = new Writable({ write: (line, _, done) => (lines.push(String(line)), done()) });
    const dispose = () => Promise.reject(new Error('Stuck'));
    const app = Fastify({ logger: { level: 'error', stream } }).register(requestScope, {
      setup: (scope) => scope.registerInstance(token<number>('Leaky'), 1, { dispose }),
    });
    await app.get('/', () => 'ok').inject('/');
    await app.close();
    expect(lines).toEqual([expect.stringMatching(/reqId.*Stuck.*Disposing a request scope/)]);
  });

  it('fails at start-up on a bad option', async () => {
    const app = Fastify().register(requestScope, { setup: 'user' as never });
    await expect(app.ready()).rejects.toThrow('"setup" must be a function');
  });
});
