import { Injected, token, UnifiedDI } from '@heddle/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { newContainer } from '../../support/containers.js';
import { expectFault, fails, reasonOf } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

class Forbidden extends Error {}

const User = token<unknown>('User');
const failure = new Forbidden('Sign in first.');

class Page {
  @Injected(User) accessor member: unknown;
  constructor(readonly user?: unknown) {}
}

const thrownBy = (action: () => unknown) => reasonOf(Promise.resolve().then(action));

onBothRoots(() => {
  test('errors are wrapped unless it is turned off', () => {
    root.registerLazy(User, fails(failure));
    expect(root.wrapErrors).toBe(true);
    expect(expectFault(() => root.resolve(User), 'FACTORY_FAILED').cause).toBe(failure);
  });

  describe('when it is off', () => {
    beforeEach(() => {
      root.wrapErrors = false;
      root.registerLazy(User, fails(failure));
    });

    test.each([
      ['resolve', () => root.resolve(User)],
      ['resolveAsync', () => root.resolveAsync(User)],
      ['create', () => root.create(User)],
      ['register', () => root.register(User, fails(failure))],
      ['registerAsync', () => root.registerAsync(User, () => Promise.reject(failure))],
      ['UnifiedDI', () => root.run(() => UnifiedDI.requireResolve(User))],
      ['a member', () => root.run(() => new Page()).member],
      ['a dependent', () => root.register(Page, (r) => new Page(r.resolve(User)))],
      [
        'an async dependent',
        () => root.registerAsync(Page, async (r) => new Page(await r.resolveAsync(User))),
      ],
      ["a token's default", () => root.resolve(token('Default', { live: fails(failure) }))],
      ['a hook', () => root.register(User, () => ({}), { initCompleted: fails(failure) })],
      ['a scope of a child', () => root.createChild().createScope().resolve(User)],
      ['a fork', () => root.fork().resolve(User)],
    ])('%s throws the very error', async (_name, action) => {
      expect(await thrownBy(action)).toBe(failure);
    });

    test('so does a constructor that has become hot', async () => {
      let isBroken = false;
      class Flaky {
        constructor() {
          if (isBroken) throw failure;
        }
      }
      root.registerClass(Flaky, [], { lifetime: 'transient' });
      root.registerClass(Page, [Flaky], { lifetime: 'transient' });
      for (let read = 0; read < 4; read++) root.resolve(Page);
      isBroken = true;
      expect(await thrownBy(() => root.resolve(Page))).toBe(failure);
      root.wrapErrors = true;
      expectFault(() => root.resolve(Page), 'FACTORY_FAILED', { path: ['Page', 'Flaky'] });
    });

    test('each caller that waits for one async build gets it', async () => {
      root.registerLazyAsync(User, () => Promise.reject(failure));
      root.registerClass(Page, [User]);
      const reasons = [root.resolveAsync(User), root.resolveAsync(Page), root.resolveAsync(Page)];
      for (const reason of await Promise.all(reasons.map(reasonOf))) expect(reason).toBe(failure);
    });

    test.each(['text', null, Object.freeze({ status: 403 })])(
      '%o is thrown as it is',
      async (thrown) => {
        root.registerLazy(User, fails(thrown));
        expect(await thrownBy(() => root.resolve(User))).toBe(thrown);
      },
    );

    test('faults of the wiring keep their codes and paths', () => {
      root.release(User);
      root.registerClass(Page, [User]);
      expectFault(() => root.resolve(Page), 'NOT_REGISTERED', { path: ['Page', 'User'] });
    });
  });

  test('children follow a later change, and a fork and other roots do not', () => {
    const [scope, fork] = [root.createChild().createScope(), root.fork()];
    root.wrapErrors = false;
    expect([scope.wrapErrors, fork.wrapErrors, newContainer().wrapErrors]).toEqual([
      false,
      true,
      true,
    ]);
  });

  test("a scope's setting covers its parent's singletons, and nobody else", async () => {
    root.registerLazy(User, fails(failure));
    const [scope, other] = [root.createScope(), root.createScope()];
    scope.wrapErrors = false;
    expect(await thrownBy(() => scope.resolve(User))).toBe(failure);
    expectFault(() => other.resolve(User), 'FACTORY_FAILED');
    expectFault(() => root.resolve(User), 'FACTORY_FAILED');
  });

  test('a child can turn it back on', () => {
    root.wrapErrors = false;
    const child = root.createChild();
    child.wrapErrors = true;
    expectFault(() => child.register(User, fails(failure)), 'FACTORY_FAILED');
  });

  test('resetForTesting turns it back on', async () => {
    root.wrapErrors = false;
    await root.resetForTesting();
    expect(root.wrapErrors).toBe(true);
  });

  test.each([undefined, 0, 'false'])('%o is refused', (value) => {
    expectFault(() => (root.wrapErrors = value as never), 'INVALID_ARGUMENT', {
      words: ['wrapErrors'],
    });
    expect(root.wrapErrors).toBe(true);
  });
});
