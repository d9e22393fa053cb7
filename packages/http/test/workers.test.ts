// What needs no workerd. The rest is in tools/servers.
import { expect, it, vi } from 'vitest';
import { withRequestScope } from '../src/workers/index.js';
import { createGate, createWorld } from './support/world.js';

const request = () => new Request('http://localhost/');

it('holds each scope for its own work, where requests share one context', async () => {
  const world = createWorld();
  const [first, second, work] = [createGate(), createGate(), createGate()];
  const context = { waitUntil: vi.fn() };
  const fetch = withRequestScope(async (_request, isFirst: boolean, shared) => {
    await (isFirst ? first : second).pass();
    if (isFirst) shared.waitUntil(work.pass());
    return new Response('ok');
  }, world.options);

  const answers = [fetch(request(), true, context), fetch(request(), false, context)];
  await Promise.all([first.reached, second.reached]);
  first.open();
  second.open();
  await Promise.all(answers);
  expect(world.connections.map(({ returns }) => returns)).toEqual([0, 1]);
  work.open();
  await world.expectDisposed(2);
});

it.each([
  [{}, {}, 'an object with handlers'],
  [class Worker {}, {}, 'In a class'],
  [{ fetch }, { bootstrap: true }, '"bootstrap" must be a function'],
])('rejects a wrong argument at once (%#)', (worker, options, message) => {
  expect(() => withRequestScope(worker, options as never)).toThrow(message);
});

it('says when the context was not passed on', async () => {
  const fetch = withRequestScope(() => new Response());
  await expect(fetch(request(), {}, undefined)).rejects.toThrow('got no ctx');
});
