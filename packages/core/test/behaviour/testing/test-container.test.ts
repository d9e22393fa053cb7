import { Container, type Setup, token, UnifiedDI } from '@heddle/core';
import { override, testContainer } from '@heddle/core/testing';
import { expect, test, vi } from 'vitest';
import { expectRejection, fails } from '../../support/expect-fault.js';
import { settle } from '../../support/timing.js';

const [Db, Users] = [token<string>('Db'), token<string>('Users')];
const fakeDb = (c: Container) => c.registerInstance(Db, 'fake');

type Connect = () => string;
const WIRINGS: Record<string, (connect: Connect) => Setup> = {
  register: (connect) => (c) => expect(c.register(Db, connect)).toBe('fake'),
  registerAsync: (connect) => async (c) => expect(await c.registerAsync(Db, connect)).toBe('fake'),
  'a start option': (connect) => (c) => c.registerLazy(Db, connect, { start: connect }),
  registerInstance: () => (c) => c.registerInstance(Db, 'real'),
  decorate: (connect) => (c) => c.decorate(Db, connect),
  release: () => (c) => c.release(Db),
  'UnifiedDI, later': (connect) => () => settle().then(() => UnifiedDI.registerAsync(Db, connect)),
  'a module': (connect) => (c) =>
    c.addModule({ name: 'db', register: (c) => c.register(Db, connect) }),
  'a child': (connect) => (c) =>
    c.createChild().bootstrap((child) => child.registerAsync(Db, connect)),
};

test.each(Object.keys(WIRINGS))(
  'an override wins over %s, whose factory never runs',
  async (how) => {
    const connect = vi.fn(() => 'real');
    await using app = await testContainer((c) => {
      c.registerLazy(Users, (r) => `users of ${r.requireResolve(Db)}`);
      return WIRINGS[how]!(connect)(c);
    }, fakeDb);
    app.registerLazy(Db, connect);
    expect(app.resolve(Users)).toBe('users of fake');
    expect(connect).not.toHaveBeenCalled();
    expect(Container.shared.has(Users)).toBe(false);
  },
);

test("it is bootstrapped in the 'test' environment, and is disposed with its block", async () => {
  const events: string[] = [];
  const Payments = token('Payments', { live: () => 'live', test: () => 'test' });
  {
    await using app = await testContainer((c) =>
      c.registerLazy(Db, (r) => r.requireResolve(Payments), {
        start: (db) => events.push(`started ${db}`),
        stop: () => events.push('stopped'),
      }),
    );
    expect(app.isBootstrapped).toBe(true);
  }
  expect(events).toEqual(['started test', 'stopped']);
});

test("overrides may be async or modules, use the app's keys, and add to its lists", async () => {
  const Steps = token.list<string>('Steps');
  await using app = await testContainer(
    (c) => {
      c.registerInstance(Users, 'real users');
      void c.registerAsync(Db, fails());
      c.contribute(Steps, () => 'app');
    },
    async (c) => {
      await settle();
      c.addModule({
        name: 'fakes',
        register: (c) => c.registerLazy(Db, (r) => `for ${r.resolve(Users)}`),
      });
      c.contribute(Steps, () => 'test');
    },
  );
  expect([app.resolve(Db), app.resolve(Steps)]).toEqual(['for real users', ['test', 'app']]);
});

test('override still changes an overridden key', async () => {
  await using app = await testContainer(() => {}, fakeDb);
  const swap = app.run(() => override(Db, 'other'));
  expect(app.resolve(Db)).toBe('other');
  swap.restore();
  expect(app.resolve(Db)).toBe('fake');
});

test('a failed setup rejects, with what it opened closed', async () => {
  const dispose = vi.fn();
  const setup = (c: Container) => [
    c.register(Users, () => '', { dispose }),
    c.register(Db, fails()),
  ];
  await expectRejection(testContainer(setup), 'FACTORY_FAILED');
  expect(dispose).toHaveBeenCalledOnce();
  await expectRejection(testContainer(1 as never), 'INVALID_ARGUMENT');
  await expectRejection(testContainer(setup, {} as never), 'INVALID_ARGUMENT');
});
