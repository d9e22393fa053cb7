import { DIError, Injected, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault, expectRejection, fails } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

onBothRoots(() => {
  test("a user's error is wrapped once, with its message, its path and itself as the cause", async () => {
    const cause = new RangeError('out of ink');
    root.registerLazy(A, (r) => r.resolve(B));
    root.registerLazy(B, () => root.resolve(C), { lifetime: 'transient' });
    root.registerLazy(C, fails(cause));
    const expected = { path: ['A', 'B', 'C'], words: ['out of ink', /A\W+B\W+C/] };
    for (const error of [
      expectFault(() => root.resolve(A), 'FACTORY_FAILED', expected),
      await expectRejection(root.resolveAsync(A), 'FACTORY_FAILED', expected),
    ]) {
      expect(error).toBeInstanceOf(Error);
      expect(error.name).toBe('DIError');
      expect(error.cause).toBe(cause);
      expect(error.message.split('out of ink')).toHaveLength(2);
    }
    root.registerInstance(C, 'mended');
    expect(root.resolve(A)).toBe('mended');
  });

  test.each(['text', 7, null, Symbol('s'), Object.create(null), { message: 1 }])(
    'thrown value number %# is kept as the cause',
    (thrown) => {
      root.registerLazy(A, fails(thrown));
      expect(expectFault(() => root.resolve(A), 'FACTORY_FAILED').cause).toBe(thrown);
    },
  );

  test('a fault with no path of its own gains that of the factory', () => {
    root.registerLazy(A, () => root.ensureBootstrapped());
    expectFault(() => root.resolve(A), 'NOT_BOOTSTRAPPED', { path: ['A'] });
  });

  test('a fault that a factory catches leaves no trace in the next path', () => {
    root.registerLazy(B, fails());
    root.registerLazy(A, (r) => {
      expectFault(() => r.resolve(B), 'FACTORY_FAILED', { path: ['A', 'B'] });
      return r.requireResolve(C);
    });
    expectFault(() => root.resolve(A), 'NOT_REGISTERED', { path: ['A', 'C'] });
    expectFault(() => root.requireResolve(C), 'NOT_REGISTERED', { path: ['C'] });
  });

  test.each(['singleton', 'transient'] as const)(
    'a key missing behind the member of a %s lists all three, and the member',
    (lifetime) => {
      class Mailer {
        @Injected(C) accessor transport: unknown;
      }
      class Signup {
        constructor(readonly mailer: Mailer) {}
      }
      class Page {
        @Injected(B) accessor widget: unknown;
      }
      root.registerClass(Mailer, [], { lifetime });
      root.registerClass(Signup, [Mailer], { lifetime });
      root.registerClass(Page, [], { lifetime });
      root.registerLazy(B, (r) => r.requireResolve(C), { lifetime });
      for (let i = 0; i < 3; i++) {
        expectFault(() => root.requireResolve(Signup).mailer.transport, 'NOT_REGISTERED', {
          path: ['Signup', 'Mailer', 'C'],
          words: ['Mailer.transport'],
        });
        expectFault(() => root.requireResolve(Page).widget, 'NOT_REGISTERED', {
          path: ['Page', 'B', 'C'],
          words: ['Page.widget'],
        });
      }
      expectFault(() => root.run(() => new Page()).widget, 'NOT_REGISTERED', {
        path: ['Page', 'B', 'C'],
        words: ['Page.widget'],
      });
    },
  );

  test('a member read in a constructor names its class once', () => {
    class Eager {
      @Injected(C) accessor c: unknown;
      copy = this['c'];
    }
    root.registerClass(Eager);
    root.registerLazy(A, (r) => r.resolve(Eager));
    expectFault(() => root.resolve(A), 'NOT_REGISTERED', {
      path: ['A', 'Eager', 'C'],
      words: ['Eager.c'],
    });
  });

  test.each(['Loger', 'logger', 'Logegr', 'Loggers'])('a missing %s mentions Logger', (name) => {
    root.registerInstance(token('Database'), 1);
    root.registerInstance(token('Logger'), 1);
    const { message } = expectFault(
      () => root.createChild().requireResolve(token(name)),
      'NOT_REGISTERED',
      { words: [/\bLogger\b/, /register/i] },
    );
    expect(message).not.toContain('Database');
  });

  test('a missing key says when another has its very name', () => {
    root.registerInstance(token('Logger'), 1);
    expectFault(() => root.requireResolve(token('Logger')), 'NOT_REGISTERED', {
      words: [/same name/],
    });
  });

  test('a class with no name, or with a static name, still gives a readable path', () => {
    const Named = Object.defineProperty(class {}, 'name', { value: () => 1 });
    for (const key of [[class {}][0]!, Named]) {
      expect(expectFault(() => root.requireResolve(key), 'NOT_REGISTERED').path).toEqual([
        expect.stringMatching(/anonymous/),
      ]);
    }
  });
});

test('instanceof tells DIError, its subclasses and other errors apart', () => {
  class Special extends DIError {}
  expect(new Special('CYCLE', '')).toBeInstanceOf(DIError);
  expect(new Special('CYCLE', '')).toBeInstanceOf(Special);
  expect(new DIError('CYCLE', '')).not.toBeInstanceOf(Special);
  for (const other of [new Error(), null, 'text']) expect(other).not.toBeInstanceOf(DIError);
});
