import { createServer, type RequestListener } from 'node:http';
import { PassThrough } from 'node:stream';
import Koa from 'koa';
import { describe, expect, it } from 'vitest';
import { requestScope } from '../src/koa/index.js';
import { keepScope } from '../src/index.js';
import { withRequestScope } from '../src/node/index.js';
import { koas } from './support/adapters.js';
import { ask, listen, send } from './support/client.js';
import { createGate, createWorld, narrow, silence, whoAmI } from './support/world.js';

function create(Framework = Koa) {
  const world = createWorld();
  const app = new Framework().use(requestScope(world.options));
  app.silent = true;
  const start = () => listen(createServer(app.callback() as RequestListener));
  return { world, app, start, gate: createGate() };
}

it('keeps the scope in the app’s error listener', async () => {
  const { world, app, start } = create();
  let seen;
  app.on('error', () => (seen = whoAmI())).use((context) => context.throw(403, 'No'));
  expect(await ask(await start())).toBe('403 No');
  expect(seen).toBe('ada');
  await world.expectDisposed();
});

describe.each(koas)('%s', (_, Framework) => {
  it.each(['the app', 'a chain'])('restores the scope in a queued `next` of %s', async (place) => {
    silence('warn');
    const { world, app, start, gate } = create(Framework);
    const queue: (() => void)[] = [];
    const limit = (_context, next) =>
      new Promise((resolve) => {
        if (queue.push(() => resolve(next())) === 1) void gate.pass();
        else queue.forEach((waiting) => waiting());
      });
    const answer = (context) => (context.body = whoAmI());
    if (place === 'the app') app.use(limit).use(answer);
    else app.use((context) => limit(context, () => keepScope(context, () => answer(context))));
    const port = await start();
    const first = ask(port, { user: 'ada' });
    await gate.reached;
    expect(await ask(port, { user: 'bob' })).toBe('200 bob');
    expect(await first).toBe('200 ada');
    await world.expectDisposed(2);
  });

  it('waits for a handler that a timeout has given up on', async () => {
    const { world, app, start, gate } = create(Framework);
    app.use((context, next) => ((context.status = 504), Promise.race([next(), gate.reached])));
    app.use(gate.pass);
    expect(await ask(await start())).toMatch(/^504/);
    await world.expectOpen();
    gate.open();
    await world.expectDisposed();
  });
});

it('keeps the child in which `next` is called', async () => {
  const { app, start } = create();
  app.use((_context, next) => narrow('narrowed').run(next));
  app.use((context) => (context.body = whoAmI()));
  expect(await ask(await start())).toBe('200 narrowed');
});

it.each(['before', 'after'])(
  'gives a fed stream grace, on a hang-up %s it is sent',
  async (when) => {
    const { world, app, start, gate } = create();
    app.use(async (context) => {
      if (when === 'before') await gate.pass();
      const events = (context.body = new PassThrough());
      events.write('hello');
    });
    const call = send(await start());
    await (when === 'before' ? gate.reached : call.response);
    call.hangUp();
    await world.expectOpen();
    gate.open();
    await world.expectDisposedAfterGrace();
  },
);

it('joins the scope of the Node wrapper, which covers `toJSON` too', async () => {
  const world = createWorld();
  const app = new Koa().use(requestScope(world.options));
  app.use((context) => (context.body = { toJSON: whoAmI }));
  const listener = withRequestScope(app.callback(), { container: world.container });
  expect(await ask(await listen(createServer(listener)))).toBe('200 "ada"');
  await world.expectDisposed();
});

it('explains `app.use(requestScope)`', async () => {
  let seen;
  const app = new Koa().use(requestScope as never).on('error', (error) => (seen = error.message));
  await ask(await listen(createServer(app.callback() as RequestListener)));
  expect(seen).toContain('app.use(requestScope())');
});
