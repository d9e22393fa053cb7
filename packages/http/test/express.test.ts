import { Agent, createServer, ServerResponse } from 'node:http';
import { setImmediate as tick } from 'node:timers/promises';
import { Container, token, UnifiedDI } from '@heddle/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { requestScope } from '../src/express/index.js';
import { withRequestScope } from '../src/node/index.js';
import { expresses } from './support/adapters.js';
import { ask, listen, send } from './support/client.js';
import { createGate, createWorld, narrow, silence, User, whoAmI } from './support/world.js';

describe.each(expresses)('%s', (name, express) => {
  async function start(extra = {}) {
    const world = createWorld();
    const app = express().use(requestScope({ ...world.options, ...extra }));
    return { world, app, gate: createGate(), port: await listen(createServer(app)) };
  }

  it('restores the scope when another request’s callback calls `next`', async () => {
    const warned = silence('warn');
    const { world, app, gate, port } = await start();
    const queue: (() => void)[] = [];
    app.use((_request, _response, next) => {
      if (queue.push(next) === 1) void gate.pass();
      else queue.forEach((waiting) => waiting());
    });
    app.param('id', (_request, response, next) => {
      response.locals.user = whoAmI();
      next();
    });
    app.post('/:id', (_request, response) => response.send(`${response.locals.user} ${whoAmI()}`));
    const first = ask(port, { user: 'ada', path: '/1' });
    await gate.reached;
    expect(await ask(port, { user: 'bob', path: '/2' })).toBe('200 bob bob');
    expect(await first).toBe('200 ada ada');
    await world.expectDisposed(2);
    expect(warned).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('scopeOf(request)'));
  });

  const PLACES = {
    'the app': (app) => app,
    'a router': (app, router = express.Router()) => (app.use(router), router),
    'a sub-app': (app, inner = express()) => (app.use(inner), inner),
  };

  it.each(Object.keys(PLACES))('restores the scope between the params of %s', async (place) => {
    silence('warn');
    const { world, app, gate, port } = await start();
    const queue: (() => void)[] = [];
    const router = PLACES[place](app);
    router.param('id', (_request, _response, next) => {
      if (queue.push(next) === 1) void gate.pass();
      else queue.forEach((waiting) => waiting());
    });
    router.param('id', (_request, response, next, id, key) => {
      response.locals.seen = `${whoAmI()} ${key}=${id}`;
      next();
    });
    router.post('/:id', (_request, response) => response.send(response.locals.seen));
    const first = ask(port, { user: 'ada', path: '/1' });
    await gate.reached;
    expect(await ask(port, { user: 'bob', path: '/2' })).toBe('200 bob id=2');
    expect(await first).toBe('200 ada id=1');
    await world.expectDisposed(2);
  });

  it.each(Object.keys(PLACES))('waits after a hang-up for an async param of %s', async (place) => {
    const { world, app, gate, port } = await start({ graceMs: 0 });
    const router = PLACES[place](app);
    router.param('id', (_request, _response, next) => gate.pass().then(() => next()));
    router.post('/:id', (_request, response) => response.end());
    const call = send(port, { path: '/1' });
    await gate.reached;
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it.each([
    ['sendFile', 'HEAD'],
    ['download', 'HEAD'],
    ['download', 'GET'],
  ])('keeps the scope for the callback of %s, asked with %s', async (name, method) => {
    const { world, app, gate, port } = await start();
    const seen: string[] = [];
    const report = async () => void seen.push(whoAmI(), await gate.pass().then(whoAmI));
    app.get('/', (_request, response) => response[name](import.meta.filename, report));
    await ask(port, { method });
    await gate.reached;
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
    expect(seen).toEqual(['ada', 'ada']);
  });

  it('restores the scope in the callback of `render`, by a sub-app’s own method', async () => {
    const { world, app, port } = await start();
    const inner = express().post('/', (_request, response) => {
      response.render('page', (_error, html) => response.send(`${html} ${whoAmI()}`));
    });
    inner.response.render = ((view, done) => Container.shared.run(() => done(null, view))) as never;
    app.use(inner);
    expect(await ask(port)).toBe('200 page ada');
    await world.expectDisposed();
  });

  it('does not wait for the callback of a method that threw', async () => {
    const { world, app, port } = await start();
    app.post('/', (_request, response) => response.sendFile('relative', () => undefined));
    expect(await ask(port)).toMatch(/^500/);
    await world.expectDisposed();
  });

  it('keeps the scope in listeners of the request and the response', async () => {
    const { world, app, port } = await start();
    const seen: string[] = [];
    app.post('/', (request, response) => {
      response.on('finish', () => seen.push(whoAmI())).on('close', () => seen.push(whoAmI()));
      request.on('data', () => seen.push(whoAmI())).on('end', () => response.send(whoAmI()));
    });
    expect(await ask(port)).toBe('200 ada');
    await world.expectDisposed();
    expect(seen).toEqual(['ada', 'ada', 'ada']);
  });

  it('shows earlier middleware no scope, on a reused connection too', async () => {
    const world = createWorld();
    const seen: unknown[] = [];
    const app = express()
      .use((_request, _response, next) => (seen.push(UnifiedDI.resolve(User)), next()))
      .use(requestScope(world.options), (_request, response) => response.send('ok'));
    const port = await listen(createServer(app));
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    for (const user of ['ada', 'bob', 'cy']) await ask(port, { agent, user });
    expect(seen).toEqual([undefined, undefined, undefined]);
  });

  it('waits for work after the response, in a sub-app', async () => {
    const { world, app, gate, port } = await start();
    const inner = express().post('/', async (_request, response) => {
      response.send('ok');
      await gate.pass();
    });
    app.use(inner);
    expect(await ask(port)).toBe('200 ok');
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it('waits for an error handler reached through nested routers after the response', async () => {
    const { world, app, gate, port } = await start();
    let router = express.Router().post('/', async (_request, response, next) => {
      response.send('ok');
      await tick();
      // Express 4 does not look at a handler's promise.
      if (name === 'Express 4') return next(new Error('Late'));
      throw new Error('Late');
    });
    for (let depth = 0; depth < 5; depth++) router = express.Router().use(router);
    app.use(router).use((_error, _request, _response, _next) => gate.pass());
    expect(await ask(port)).toBe('200 ok');
    await gate.reached;
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it('waits after a hang-up until a callback answers', async () => {
    const { world, app, gate, port } = await start();
    app.post('/', (_request, response) => void gate.pass().then(() => response.send('too late')));
    const call = send(port);
    await gate.reached;
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it('gives up on a callback that never answers', async () => {
    const { world, app, gate, port } = await start({ graceMs: 20 });
    app.post('/', () => void gate.pass());
    const call = send(port);
    await gate.reached;
    call.hangUp();
    await world.expectDisposed();
  });

  it('does not cut a promise short when the grace period is over', async () => {
    const { world, app, gate, port } = await start({ graceMs: 0 });
    app.post('/', () => gate.pass());
    const call = send(port);
    await gate.reached;
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it('keeps the scope for the grace period when the client leaves an event stream', async () => {
    const { world, app, port } = await start();
    app.post('/', (_request, response) => void response.write('data: hello\n\n'));
    const call = send(port);
    await call.response;
    await world.expectOpen();
    call.hangUp();
    await world.expectDisposedAfterGrace();
  });

  it('disposes when the client left before the middleware was reached', async () => {
    const world = createWorld();
    const gate = createGate();
    const app = express()
      .use((_request, response, next) => void (response.on('close', () => next()), gate.pass()))
      .use(requestScope(world.options), (_request, response) => response.send('too late'));
    const call = send(await listen(createServer(app)));
    await gate.reached;
    call.hangUp();
    await world.expectDisposed();
  });

  it.each(['at once', 'later'])('keeps the child in which `next` is called %s', async (when) => {
    const { world, app, port } = await start();
    app.use(async (_request, _response, next) => {
      if (when === 'later') await tick();
      narrow('narrowed').run(next);
    });
    // Both of these lose the context: an event of the request, and a callback from outside.
    app.use((request, _response, next) => void request.on('end', next).resume());
    app.use((_request, _response, next) => Container.shared.run(next));
    app.post('/', (_request, response) => response.send(whoAmI()));
    expect(await ask(port)).toBe('200 narrowed');
    await world.expectDisposed();
  });

  it('goes back to the scope when that child has been disposed', async () => {
    const { app, port } = await start();
    app.use(async (_request, response, next) => {
      const child = narrow('narrowed');
      child.run(next);
      await child.dispose();
      response.locals.goOn();
    });
    app.use((_request, response, next) => void (response.locals.goOn = next));
    app.post('/', (_request, response) => response.send(whoAmI()));
    expect(await ask(port)).toBe('200 ada');
  });

  it('keeps an unrelated container that a middleware names, but not a pool’s', async () => {
    const warned = silence('warn');
    const { app, port } = await start();
    const other = new Container();
    other.registerInstance(User, 'other');
    app.use('/named', (_request, _response, next) => other.run(next));
    app.use('/pool', (_request, _response, next) => void other.run(() => setImmediate(next)));
    app.use((_request, response) => response.send(UnifiedDI.requireResolve(User)));
    expect(await ask(port, { path: '/named' })).toBe('200 other');
    expect(warned).not.toHaveBeenCalled();
    expect(await ask(port, { path: '/pool' })).toBe('200 ada');
    expect(await ask(port, { path: '/pool' })).toBe('200 ada');
    expect(warned).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('createChild'));
  });

  it('waits for a callback that an async handler left to answer', async () => {
    const { world, app, gate, port } = await start();
    app.post('/', async (_request, response) => void gate.pass().then(() => response.send('late')));
    const call = send(port);
    await gate.reached;
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });

  it('does not take a bare `end` after a hang-up for the end of the work', async () => {
    const { world, app, gate, port } = await start();
    app.post(
      '/',
      (_request, response) => void (response.on('close', () => response.end()), gate.pass()),
    );
    const call = send(port);
    await gate.reached;
    call.hangUp();
    await world.expectDisposedAfterGrace();
  });

  it('gives a copy of a request a scope of its own', async () => {
    const { world, app, port } = await start();
    const inner = withRequestScope((_request, response) => response.emit('close'), world.options);
    app.post('/', (request, response) => {
      const copy = { ...request, emit: undefined, headers: { 'x-user': 'bob' } } as never;
      inner(copy, new ServerResponse(copy).end());
      response.send(whoAmI());
    });
    expect(await ask(port)).toBe('200 ada');
    await world.expectDisposed(2);
  });

  it('leaves the app’s layers as they are', async () => {
    const { app, port } = await start();
    const handler = (_request, response) => response.send('ok');
    const route = app.route('/').post(handler);
    await ask(port);
    expect(route.stack[0]!.handle).toBe(handler);
  });

  it('shares one scope when mounted twice, and refuses a second parent', async () => {
    const { world, app, port } = await start();
    const Role = token<string>('Role');
    app.use('/admin', requestScope({ setup: (scope) => scope.registerInstance(Role, 'admin') }));
    app.use('/other', requestScope({ container: new Container() }));
    app.use((_request, response) => response.send(`${whoAmI()} ${UnifiedDI.resolve(Role)}`));
    app.use((error, _request, response, _next) => response.status(500).send(error.message));
    expect(await ask(port, { path: '/admin' })).toBe('200 ada admin');
    expect(await ask(port, { path: '/other' })).toMatch(/^500 .*Mount requestScope once/);
    await world.expectDisposed(2);
  });

  it('explains `app.use(requestScope)` instead of hanging', async () => {
    const app = express().use(requestScope as never);
    app.use((error, _request, response, _next) => response.status(500).send(error.message));
    expect(await ask(await listen(createServer(app)))).toContain('app.use(requestScope())');
  });
});

it('sees the promises of a router from another version of Express', async () => {
  const [[, express5], , [, express4]] = expresses;
  const world = createWorld();
  const gate = createGate();
  const router = express4
    .Router()
    .post('/', (_request, response) => (response.send('ok'), gate.pass()));
  const app = express5().use(requestScope(world.options), router);
  expect(await ask(await listen(createServer(app)))).toBe('200 ok');
  await world.expectOpen();
  gate.open();
  await world.expectDisposed();
});

it('serves a router that it does not know, with the grace period and one warning', async () => {
  const warned = silence('warn');
  const world = createWorld();
  const gate = createGate();
  const middleware = requestScope(world.options);
  const port = await listen(
    createServer((request, response) => {
      const next = () => void (request.url === '/' ? gate.pass() : response.end(whoAmI()));
      void middleware(request as never, response as never, next);
    }),
  );
  const call = send(port);
  await gate.reached;
  call.hangUp();
  await world.expectDisposedAfterGrace();
  expect(await ask(port, { path: '/answered' })).toBe('200 ada');
  await world.expectDisposed(2);
  expect(warned).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('holdScope'));
});
