// Next's real storages, holding the stores that a later Next might put in them.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Container, inject, token } from '@heddle/core';
import { afterEach, expect, test, vi } from 'vitest';

// Next makes its storages from this global, as it loads.
vi.stubGlobal('AsyncLocalStorage', AsyncLocalStorage);
const { workStorage, unitStorage, connection } = await import('../src/server/next-internals.js');

const CONNECTION = 'next/dist/server/request/connection.js';
const User = token<string>('User');
const headers = new Headers({ user: 'Ada' });
const request = { type: 'request', headers };
const work = (more = {}) => ({
  afterContext: { after() {}, onClose() {}, waitUntil() {} },
  ...more,
});
const within = <T>(outer: unknown, unit: unknown, fn: () => T) =>
  workStorage.run(outer as never, () => unitStorage.run(unit as never, fn));

async function start() {
  vi.resetModules();
  const { defineApp } = await import('../src/index.js');
  await defineApp({
    bootstrap: (container) => container.declareScoped(User),
    request: (scope, given) => scope.registerInstance(User, given.get('user')!),
  }).ready();
}

afterEach(async () => {
  vi.doUnmock(CONNECTION);
  await Container.resetForTesting();
});

test.each([
  ['a new kind of cache', work(), { type: 'remote-cache' }],
  ['a request has another type', work(), { type: 'live', headers }],
  ['type is renamed', work(), { kind: 'private-cache', headers }],
  ['forceStatic is renamed', work({ isForceStatic: true }), request],
  ['the work has moved to another storage', undefined, request],
])('no read gives the user, or a default, if %s', async (_, outer, unit) => {
  await start();
  const scope = within(work(), request, () => Container.current);
  expect(scope.requireResolve(User)).toBe('Ada');
  for (const read of [
    () => inject(User),
    () => inject(User, { optional: true }),
    () => scope.requireResolve(User),
    scope.bind(() => inject(User)),
  ]) {
    expect(() => within(outer, unit, read)).toThrow(expect.objectContaining({ code: 'NO_SCOPE' }));
  }
});

test.each([
  ['afterContext', { after: work().afterContext }, request],
  ['headers', work(), { type: 'request' }],
])('a request fails if %s is renamed', async (_, outer, unit) => {
  await start();
  expect(() => within(outer, unit, () => inject(User))).toThrow('cannot work with this Next.js');
});

test.each(['forceStatic', 'dynamicShouldError', 'type'])(
  'start-up fails if Next itself no longer reads %s',
  async (name) => {
    const without = (store: unknown) => ({ ...(store as object), [name]: undefined });
    vi.doMock(CONNECTION, () => ({
      connection: () =>
        within(without(workStorage.getStore()), without(unitStorage.getStore()), connection),
    }));
    await expect(start()).rejects.toThrow('marks requests and static routes in another way');
  },
);
