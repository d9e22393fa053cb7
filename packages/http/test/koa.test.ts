import { createServer, type RequestListener } from 'node:http';
import { PassThrough } from 'node:stream';
import Koa from 'koa';
import { expect, it } from 'vitest';
import { requestScope } from '../src/koa/index.js';
import { withRequestScope } from '../src/node/index.js';
import { ask, listen, send } from './support/client.js';
import { createGate, createWorld, narrow, whoAmI } from './support/world.js';

function create() {
  const world = createWorld();
  const app = new Koa().use(requestScope(world.options));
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
