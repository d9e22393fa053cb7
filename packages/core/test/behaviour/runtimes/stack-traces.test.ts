import { Container, token, UnifiedDI } from '@heddle/core';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { expectRejection, reasonOf } from '../../support/expect-fault.js';
import { fromTimer, gate, settle, stateOf } from '../../support/timing.js';

// Error reporters and source-map libraries change what a stack trace holds. No test in this file
// may use a container other than `shared`: that would load AsyncLocalStorage for all that follow.

const Port = token<number>('Port');

const original = {
  prepareStackTrace: Reflect.get(Error, 'prepareStackTrace'),
  stackTraceLimit: Error.stackTraceLimit,
};
afterEach(() => void Object.assign(Error, original));

describe.each([
  ['as they are', {}],
  ['in a format of their own', { prepareStackTrace: (error: Error) => `${error.name}!` }],
  ['as arrays', { prepareStackTrace: (_error: Error, sites: unknown[]) => sites }],
  ['turned off', { stackTraceLimit: 0 }],
])('on shared, with stack traces %s', (_name, settings) => {
  beforeEach(() => void Object.assign(Error, settings));

  describe.each<[string, <T>(action: () => T) => Promise<Awaited<T>>]>([
    ['after an await', async (action): Promise<never> => (await settle(), await action()) as never],
    ['from a timer', (action) => fromTimer(action) as never],
  ])('and a call made %s', (_when, later) => {
    test('two modules that register one key are a DUPLICATE', async () => {
      for (const name of ['web', 'admin']) {
        const register = () => later(() => void UnifiedDI.registerInstance(Port, 80));
        Container.shared.addModule({ name, register });
      }
      await expectRejection(Container.shared.buildModules(), 'DUPLICATE', {
        words: ['web', 'admin'],
      });
    });

    test.each<[string, () => Promise<unknown>]>([
      ['whenBootstrapped', () => Container.whenBootstrapped()],
      ['bootstrapIfNeeded', () => Container.bootstrapIfNeeded(() => {})],
    ])('a setup that awaits %s is refused, and does not hang', async (_call, wait) => {
      const [asked, escape] = [gate(), gate()];
      const done = Container.bootstrap(() =>
        later(() => (asked.open(), Promise.race([wait(), escape.promise]))),
      );
      await asked.promise;
      const state = await stateOf(done);
      escape.open();
      expect(state).toBe('rejected');
      await expectRejection(done, 'BOOTSTRAP_IN_PROGRESS');
    });

    test('a failed setup registers nothing more', async () => {
      let late!: Promise<unknown>;
      await reasonOf(
        Container.bootstrap(() => {
          late = later(() => UnifiedDI.registerInstance(Port, 80));
          late.catch(() => {});
          throw new Error('no database');
        }),
      );
      await expectRejection(late, 'BOOTSTRAP_FAILED', { words: ['Port'] });
      expect(Container.shared.has(Port)).toBe(false);
    });

    test('a caller from outside waits for the bootstrap, and may register meanwhile', async () => {
      const slow = gate();
      const done = Container.bootstrap(() => slow.promise);
      await later(() => UnifiedDI.registerInstance(Port, 80));
      await Promise.all([done, later(() => (slow.open(), Container.whenBootstrapped()))]);
      expect(UnifiedDI.resolve(Port)).toBe(80);
    });
  });

  test("a failed setup's timer cannot replace what a successful retry registered", async () => {
    const slow = gate();
    let late!: Promise<unknown>;
    await reasonOf(
      Container.bootstrap((c) => {
        late = slow.promise.then(() => fromTimer(() => c.registerInstance(Port, 1)));
        throw new Error('no database');
      }),
    );
    await Container.bootstrap((c) => c.registerInstance(Port, 2));
    slow.open();
    await expectRejection(late, 'BOOTSTRAP_FAILED');
    expect(UnifiedDI.resolve(Port)).toBe(2);
  });
});
