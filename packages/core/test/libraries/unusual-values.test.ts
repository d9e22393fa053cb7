// Objects that throw on a property they do not know, or answer every property.
import { autoGraph, Injected, performHealthCheck, token, validate } from '@heddle/core';
import { override, withOverrides } from '@heddle/core/testing';
import { cleanEnv, str } from 'envalid';
import { mock as strongMock, verify, when } from 'strong-mock';
import { instance, mock } from 'ts-mockito';
import { Mock, MockBehavior } from 'typemoq';
import { describe, expect, test } from 'vitest';
import { captureLog } from '../support/recording.js';
import { onBothRoots, root } from '../support/roots.js';
import { decorateLegacy } from '../support/legacy.js';

interface Users {
  count(): number;
}

const Value = token<unknown>('Value');
const Other = token<unknown>('Other');
const List = token<unknown[]>('List');

class Consumer {
  @Injected(Value) accessor member: unknown;
  constructor(readonly argument: unknown) {}
}

// Once a class has such a member, every value that is built is a candidate for adoption.
decorateLegacy(class Legacy {}, { value: Injected(Value) });

/** A client on which every path is a remote call, as with tRPC, Comlink or Prisma's first client. */
function remote(calls: string[], path = 'client'): unknown {
  return new Proxy(() => {}, {
    get: (_, name) => remote(calls, `${path}.${String(name)}`),
    apply: () => void calls.push(path),
  });
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

// The values go in boxes, as the test runner would probe them too.
const VALUES: [string, (calls: string[]) => { value: unknown }][] = [
  ['envalid', () => ({ value: cleanEnv({ HOST: 'db' }, { HOST: str() }) })],
  ['TypeMoq', () => ({ value: Mock.ofType<Users>(undefined, MockBehavior.Strict).object })],
  ['strong-mock', () => ({ value: strongMock<Users>() })],
  ['ts-mockito', () => ({ value: instance(mock<Users>()) })],
  ['a remote client', (calls) => ({ value: remote(calls) })],
  ['a revoked proxy', () => ({ value: revoked() })],
  ['an object with no prototype', () => ({ value: Object.freeze(Object.create(null)) })],
];

onBothRoots(() => {
  describe.each(VALUES)('%s', (_name, make) => {
    test.each([
      ['registerInstance', (value) => void root.registerInstance(Value, value)],
      ['register', (value) => void root.register(Value, () => value)],
      ['registerLazy', (value) => void root.registerLazy(Value, () => value)],
      [
        'a transient',
        (value) => void root.registerLazy(Value, () => value, { lifetime: 'transient' }),
      ],
      ['a weak one', (value) => void root.registerLazy(Value, () => value, { lifetime: 'weak' })],
      [
        'a scoped one',
        (value) => void root.registerLazy(Value, () => value, { lifetime: 'scoped' }),
      ],
      [
        'decorate',
        (value) => {
          root.registerInstance(Value, 0);
          root.decorate(Value, () => value);
        },
      ],
      [
        'an alias',
        (value) => {
          root.registerLazy(Other, () => value);
          root.alias(Value, Other);
        },
      ],
    ] satisfies [string, (value: unknown) => void][])(
      'is given as it is by %s',
      async (_form, register) => {
        const calls: string[] = [];
        const log = captureLog();
        const { value } = make(calls);
        register(value);
        root.registerClass(Consumer, [Value], { lifetime: 'scoped' });
        root.contribute(List, () => value);

        for (let request = 0; request < 3; request++) {
          const scope = root.createScope();
          const { argument, member } = scope.requireResolve(Consumer);
          const seen = [scope.resolve(Value), argument, member, scope.requireResolve(List)[0]];
          expect(seen.map((each) => each === value)).toEqual([true, true, true, true]);
          await scope.dispose();
        }
        validate(root);
        autoGraph(root);
        performHealthCheck(root);
        await root.fork().dispose();
        await root.dispose();
        expect([calls, log]).toEqual([[], []]);
      },
    );

    test('stands in for a key, in the one-line forms', async () => {
      const calls: string[] = [];
      const { value } = make(calls);
      root.registerInstance(Value, 'live');
      await root.run(async () => {
        const isSeen = await withOverrides(
          (fork) => fork.registerInstance(Value, value),
          (fork) => fork.resolve(Value) === value,
        );
        expect(isSeen).toBe(true);
        using _ = override(Value, value);
        expect(root.resolve(Value) === value).toBe(true);
      });
      await root.bootstrap((c) => c.registerInstance(Other, value));
      expect(calls).toEqual([]);
    });

    test('is an argument of what is resolved asynchronously', async () => {
      const calls: string[] = [];
      const { value } = make(calls);
      root.registerLazy(Value, () => value);
      root.registerClass(Consumer, [Value]);
      root.contribute(List, () => value);
      expect((await root.requireResolveAsync(Consumer)).argument === value).toBe(true);
      expect((await root.requireResolveAsync(List))[0] === value).toBe(true);
      expect(calls).toEqual([]);
    });

    test('is disposed by its dispose option', async () => {
      const { value } = make([]);
      const disposed: boolean[] = [];
      root.register(Value, () => value, { dispose: (each) => disposed.push(each === value) });
      await root.dispose();
      expect(disposed).toEqual([true]);
    });
  });

  test('a stored value is never touched', async () => {
    const traps: PropertyKey[] = [];
    const value = new Proxy({}, new Proxy({}, { get: (_, trap) => void traps.push(trap) }));
    await root.bootstrap((c) => c.registerInstance(Value, value));
    root.registerClass(Consumer, [Value], { lifetime: 'transient' });
    for (let read = 0; read < 3; read++) void root.requireResolve(Consumer).member;
    validate(root);
    autoGraph(root);
    await root.fork().dispose();
    await root.dispose();
    expect(traps).toEqual([]);
  });

  test('a strict mock sees only the calls of the test', async () => {
    const Users = token<Users>('Users');
    const users = strongMock<Users>();
    when(() => users.count()).thenReturn(3);
    root.registerLazy(Users, () => users);
    expect(root.requireResolve(Users).count()).toBe(3);
    await root.dispose();
    verify(users);
  });

  test.each([
    ['forwards everything', {}],
    ['binds its methods', { get: (target, name) => Reflect.get(target, name)?.bind(target) }],
  ])('a disposable behind a proxy that %s is disposed', async (_name, handler) => {
    let closed = 0;
    class Pool {
      [Symbol.dispose]() {
        closed++;
      }
    }
    root.register(Value, () => new Proxy(new Pool(), handler));
    await root.dispose();
    expect(closed).toBe(1);
  });

  test('so is one behind a lazy proxy, which has only a get trap', async () => {
    let closed = 0;
    const pool = { [Symbol.dispose]: () => void closed++ };
    root.register(Value, () => new Proxy({}, { get: (_, name) => Reflect.get(pool, name) }));
    await root.dispose();
    expect(closed).toBe(1);
  });

  test('so are a function, and an instance of a class that throws on unknown properties', async () => {
    const closed: string[] = [];
    class Pool {
      async [Symbol.asyncDispose]() {
        closed.push('pool');
      }
    }
    const strict = new Proxy(new Pool(), {
      get: (target, name) => Reflect.get(target, name) ?? expect.fail('An unknown property'),
    });
    root.register(Value, () => strict);
    root.register(Other, () =>
      Object.assign(() => {}, { [Symbol.dispose]: () => closed.push('function') }),
    );
    await root.dispose();
    expect(closed).toEqual(['function', 'pool']);
  });

  test.each([0, '', false, null, undefined, NaN, 0n])('%s is a value, built once', (value) => {
    let builds = 0;
    root.registerLazy(Value, () => (builds++, value));
    root.registerClass(Consumer, [Value]);
    const { argument, member } = root.requireResolve(Consumer);
    const read = root.resolve(Value, { default: () => 'absent' });
    expect([argument, member, read, builds]).toEqual([value, value, value, 1]);
  });
});
