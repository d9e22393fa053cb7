import { Container } from '@heddle/core';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import { timeout } from 'hono/timeout';
import { expect, it } from 'vitest';
import { withRequestScope } from '../src/fetch/index.js';
import { bindScope, keepScope, scopeOf } from '../src/index.js';
import { createGate, createWorld, narrow, whoAmI } from './support/world.js';

const request = (user = 'ada', init?: RequestInit) =>
  new Request('http://localhost/', { headers: { 'x-user': user }, ...init });

it('keeps the scope for a handler that `timeout` has given up on', async () => {
  const world = createWorld();
  const gate = createGate();
  let seen;
  const app = new Hono().use(timeout(1), keepScope);
  app.get('/', async (c) => c.text((seen = await gate.pass().then(whoAmI))));
  expect((await withRequestScope(app.fetch, world.options)(request())).status).toBe(504);
  await world.expectOpen();
  gate.open();
  await world.expectDisposed();
  expect(seen).toBe('ada');
});

it('still disposes before it answers, and keeps a child, when the handler is in time', async () => {
  const world = createWorld();
  const app = new Hono().use((_c, next) => narrow('narrowed').run(next), keepScope);
  app.get('/', (c) => c.text(whoAmI()));
  const response = await withRequestScope(app.fetch, world.options)(request());
  expect(world.connections[0]!.returns).toBe(1);
  expect(await response.text()).toBe('narrowed');
});

it('keeps the scope for a bound stream callback, past the grace period', async () => {
  const world = createWorld();
  const gate = createGate();
  const app = new Hono().get('/', (c) => streamSSE(c, bindScope(gate.pass)));
  const response = await withRequestScope(app.fetch, { ...world.options, graceMs: 0 })(request());
  await response.body!.cancel();
  await world.expectOpen();
  gate.open();
  await world.expectDisposed();
});

it.each([
  [true, 'ada'],
  [false, expect.stringContaining('before middleware that replaces the request')],
])('finds a replaced request only if `keepScope` came first (%s)', async (isFirst, answer) => {
  const app = new Hono().onError((error, c) => c.text(error.message));
  if (isFirst) app.use(keepScope);
  app.use(bodyLimit({ maxSize: 100 }), keepScope).post('/', (c) => c.text(scopeOf(c).run(whoAmI)));
  const chunked = request('ada', { method: 'POST', body: 'hello' });
  const response = await withRequestScope(app.fetch, createWorld().options)(chunked);
  expect(await response.text()).toEqual(answer);
});

it('passes on a request that no adapter has seen, as in a test of the app alone', async () => {
  const app = new Hono().use(keepScope).get('/', (c) => c.text('ok'));
  expect(await (await app.request('/')).text()).toBe('ok');
  await expect(keepScope({}, {} as never)).rejects.toThrow('app.use(keepScope)');
});

it('finds the scope by each form of the request, and the outer one after an inner', async () => {
  const inner = withRequestScope((raw) => Response.json(scopeOf(raw) === Container.current));
  const app = new Hono().get('/', async (c) => {
    const found = [await (await inner(c.req.raw)).json()];
    return c.json([
      ...found,
      ...[c, c.req, c.req.raw].map((r) => scopeOf(r) === Container.current),
    ]);
  });
  const response = await withRequestScope(app.fetch)(request());
  expect(await response.json()).toEqual([true, true, true, true]);
});

it.each([request(), {}, undefined])('refuses to guess the scope of a stranger (%#)', (stranger) => {
  expect(() => scopeOf(stranger!)).toThrow(expect.objectContaining({ code: 'NO_SCOPE' }));
});
