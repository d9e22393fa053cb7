import { Agent, createServer } from 'node:http';
import { setImmediate as tick } from 'node:timers/promises';
import { Container, token, UnifiedDI } from '@heddle/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { requestScope } from '../src/express/index.js';
import { expresses } from './support/adapters.js';
import { ask, listen, send } from './support/client.js';
import { createGate, createWorld, User, whoAmI } from './support/world.js';

describe.each(expresses)('%s', (_, express) => {
  async function start(extra = {}) {
    const world = createWorld();
    const app = express().use(requestScope({ ...world.options, ...extra }));
    return { world, app, gate: createGate(), port: await listen(createServer(app)) };
  }

  it('restores the scope when another request’s callback calls `next`', async () => {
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
    let router = express.Router().post('/', async (_request, response) => {
      response.send('ok');
      await tick();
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
