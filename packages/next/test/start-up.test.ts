// With no Next server, as in a user's unit test.
import { Container, Service, token } from '@heddle/core';
import { afterEach, expect, test, vi } from 'vitest';

const WORK = 'next/dist/server/app-render/work-async-storage.external.js';
const UNIT = 'next/dist/server/app-render/work-unit-async-storage.external.js';
const AFTER = 'next/dist/server/after/after-context.js';

/** A new copy of the package, as each of Next's bundles has. */
async function bundle() {
  vi.resetModules();
  return (await import('../src/index.js')).defineApp;
}

afterEach(async () => {
  for (const file of [WORK, UNIT, AFTER]) vi.doUnmock(file);
  await Container.resetForTesting();
});

test('two bundles that ask at once share one bootstrap', async () => {
  const bootstrap = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 5)));
  const apps = [(await bundle())({ bootstrap }), (await bundle())({ bootstrap })];
  await Promise.all(apps.map((app) => app.ready()));
  await apps[1]!.ready();
  expect(bootstrap.mock.calls).toEqual([[Container.shared]]);
});

test('after a failure, or a reset between tests, ready() bootstraps again', async () => {
  const bootstrap = vi.fn().mockRejectedValueOnce(new Error('no database'));
  const app = (await bundle())({ bootstrap });
  await expect(app.ready()).rejects.toThrow('no database');
  await app.ready();
  await Container.resetForTesting();
  await app.ready();
  expect(bootstrap).toHaveBeenCalledTimes(3);
});

test('validate and timeoutMs reach the bootstrap', async () => {
  const defineApp = await bundle();
  class Mailer {
    constructor(readonly host: string) {}
  }
  const faulty = defineApp({
    bootstrap: (c) => c.registerClass(Mailer, [token<string>('Host')]),
    validate: true,
  });
  await expect(faulty.ready()).rejects.toMatchObject({ code: 'INVALID_GRAPH' });
  const stuck = defineApp({ bootstrap: () => new Promise(() => {}), timeoutMs: 5 });
  await expect(stuck.ready()).rejects.toMatchObject({ code: 'TIMEOUT' });
});

test('validate takes the keys from which to find @Service classes', async () => {
  class Mailer {
    constructor(readonly host: string) {}
  }
  Service([token<string>('Host')])(Mailer);
  const app = (await bundle())({ bootstrap() {}, validate: [Mailer] });
  await expect(app.ready()).rejects.toThrow(/NOT_REGISTERED Mailer.*Host/);
});

test.each([-1, NaN, '5000', null])('defineApp refuses a stopTimeoutMs of %s', async (value) => {
  const defineApp = await bundle();
  expect(() => defineApp({ bootstrap() {}, stopTimeoutMs: value as never })).toThrow(
    /stopTimeoutMs of defineApp must be a number/,
  );
});

test("forRequest gives a test's own scope, and without one says what is missing", async () => {
  const app = (await bundle())({ bootstrap() {} });
  const scope = Container.shared.createScope();
  expect(await scope.run(() => app.forRequest())).toBe(scope);
  expect(await scope.run(() => app.forRequest((given) => [given]))).toEqual([scope]);
  await expect(app.forRequest()).rejects.toMatchObject({ code: 'NO_SCOPE' });
  await expect(app.forRequest(5 as never)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
});

test.each([undefined, null, {}, { bootstrap() {}, request: 'scope' }])(
  'defineApp refuses %j',
  async (definition) => {
    const defineApp = await bundle();
    expect(() => defineApp(definition as never)).toThrow(/of defineApp must be a function/);
  },
);

test.each([
  [WORK, { workAsyncStorage: undefined }],
  [UNIT, { workUnitAsyncStorage: {} }],
  [AFTER, { AfterContext: class {} }],
  [AFTER, { AfterContext: undefined }],
])('start-up names the tested versions if %s has changed', async (file, exports) => {
  vi.doMock(file, () => exports);
  const bootstrap = vi.fn();
  const { version } = (await import('next/package.json', { with: { type: 'json' } })).default;
  await expect((await bundle())({ bootstrap }).ready()).rejects.toThrow(
    new RegExp(`cannot work with this Next.js: .*tested with Next.js .*${version}`),
  );
  expect(bootstrap).not.toHaveBeenCalled();
});
