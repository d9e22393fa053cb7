import { type Container, Injected, token, UnifiedDI } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { captureLog } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

const [Account, Target, Other] = [
  token<string>('Account'),
  token<string>('Target'),
  token<string>('Other'),
];

const WRITES: Record<string, () => unknown> = {
  register: () => UnifiedDI.register(Account, () => 'carol'),
  registerInstance: () => UnifiedDI.registerInstance(Account, 'carol'),
  registerLazy: () => UnifiedDI.registerLazy(Account, () => 'carol'),
  registerAsync: () => UnifiedDI.registerAsync(Account, async () => 'carol'),
  registerLazyAsync: () => UnifiedDI.registerLazyAsync(Account, async () => 'carol'),
  registerIf: () =>
    UnifiedDI.Conditional.registerIf(Account, {
      condition: true,
      factory: () => 'carol',
      fallback: () => '',
    }),
  alias: () => UnifiedDI.alias(Account, Other),
  decorate: () => UnifiedDI.decorate(Account, () => 'carol'),
  view: () => (UnifiedDI.view({ account: Account }).account = 'carol'),
};

/** Each makes `Account` a key for each request, and gives a request of that user. */
const PER_REQUEST: Record<string, () => (name: string) => Container> = {
  scoped() {
    root.declareScoped(Target);
    root.registerLazyAsync(Account, async (r) => r.requireResolve(Target), { lifetime: 'scoped' });
    return (name) => scopeWith(Target, name);
  },
  declared() {
    root.declareScoped(Account);
    return (name) => scopeWith(Account, name);
  },
  'registered by the scope'() {
    root.registerInstance(Account, 'guest');
    return (name) => scopeWith(Account, name);
  },
  'an alias of a declared key'() {
    root.declareScoped(Target);
    root.alias(Account, Target);
    return (name) => scopeWith(Target, name);
  },
  'an alias of a key that the scope registered'() {
    root.alias(Account, Target);
    return (name) => scopeWith(Target, name);
  },
};

function scopeWith(key: typeof Account, name: string) {
  const scope = root.createScope();
  scope.registerInstance(key, name);
  return scope;
}

onBothRoots(() => {
  describe.each(Object.keys(PER_REQUEST))('a key that is %s', (kind) => {
    test.each(Object.keys(WRITES))('%s stays in the scope', async (method) => {
      const log = captureLog();
      root.registerInstance(Other, 'carol');
      const requestOf = PER_REQUEST[kind]!();
      const [alice, bob] = [requestOf('alice'), requestOf('bob')];
      await alice.run(WRITES[method]!);
      expect(await alice.resolveAsync(Account)).toBe('carol');
      expect(await bob.resolveAsync(Account)).toBe('bob');
      expect(await requestOf('dan').resolveAsync(Account)).toBe('dan');
      expect(log).toEqual([]);
    });

    test('release stays in the scope', async () => {
      const requestOf = PER_REQUEST[kind]!();
      requestOf('alice').run(() => UnifiedDI.release(Account));
      expect(root.has(Account)).toBe(true);
      expect(await requestOf('bob').resolveAsync(Account)).toBe('bob');
    });
  });

  test('a class under a scoped key, a maker and an item of a list stay in the scope', () => {
    class Cart {}
    class GiftCart extends Cart {}
    const [Tags, Make] = [token.list<string>('Tags'), token<() => string>('Make')];
    root.registerClass(Cart, [], { lifetime: 'scoped' });
    root.registerLazy(Tags, () => ['all'], { lifetime: 'scoped' });
    root.registerLazy(Make, () => () => 'all', { lifetime: 'scoped' });
    const read = (scope: Container) => [
      scope.requireResolve(Cart).constructor,
      scope.resolve(Tags),
      scope.requireResolve(Make)(),
    ];
    const scope = root.createScope();
    scope.run(() => {
      UnifiedDI.registerClass(GiftCart, [], { as: Cart });
      UnifiedDI.contribute(Tags, () => 'mine');
      UnifiedDI.registerMaker(Make, () => 'mine');
    });
    expect(read(scope)).toEqual([GiftCart, ['all', 'mine'], 'mine']);
    expect(read(root.createScope())).toEqual([Cart, ['all'], 'all']);
  });

  test('a child of the scope that has the key gets the write', () => {
    const child = root.createScope().createChild();
    child.registerInstance(Account, 'alice');
    child.run(WRITES.registerInstance!);
    expect([child.resolve(Account), root.resolve(Account)]).toEqual(['carol', undefined]);
  });

  test('a module that is loaded during a request registers its services for all, quietly', () => {
    const log = captureLog();
    class Cart {}
    class Prices {}
    root.createScope().run(() => {
      UnifiedDI.registerClass(Cart, [], { lifetime: 'scoped' });
      UnifiedDI.registerClass(Prices);
      UnifiedDI.declareScoped(Account);
      UnifiedDI.declareScoped(Account);
      UnifiedDI.contribute(token.list('Tags'), () => 'first');
    });
    expect([root.has(Cart), root.has(Prices), root.has(Account)]).toEqual([true, true, true]);
    expect(log).toEqual([]);
  });

  test.each(Object.keys(WRITES))('%s of a shared key warns once, without the value', async (m) => {
    const log = captureLog();
    root.registerInstance(Other, 'carol');
    root.registerInstance(Account, 'guest');
    await root.createScope().run(WRITES[m]!);
    await root.createScope().run(WRITES[m]!);
    expect(await root.resolveAsync(Account)).toBe('carol');
    expect(log).toEqual([expect.stringContaining('declareScoped(Account)')]);
    expect(log[0]).not.toContain('carol');
  });

  test('a new value, a release and a replaced scoped service warn too', () => {
    const log = captureLog();
    const [Stored, Released, Scoped] = [token('Stored'), token('Released'), token('Scoped')];
    root.registerInstance(Released, 1);
    root.registerLazy(Scoped, () => 1, { lifetime: 'scoped' });
    root.createScope().run(() => {
      UnifiedDI.registerInstance(Stored, 1);
      UnifiedDI.release(Released);
      UnifiedDI.registerLazy(Scoped, () => 2, { lifetime: 'scoped' });
      expect(root.createScope().resolve(Scoped)).toBe(2);
      UnifiedDI.releaseAll();
    });
    expect(log).toEqual(
      ['Stored', 'Released', 'Scoped', 'releaseAll'].map((name) => expect.stringContaining(name)),
    );
  });

  test('outside a scope, a scoped key is replaced in the root with no warning', () => {
    const log = captureLog();
    root.registerLazy(Account, () => 'real', { lifetime: 'scoped' });
    root.run(WRITES.registerInstance!);
    expect([root.createScope().resolve(Account), log]).toEqual(['carol', []]);
  });

  test("assigning a singleton's member during a request warns, and a scoped object's does not", () => {
    const log = captureLog();
    class Session {
      @Injected(Account) accessor account!: string;
    }
    class Visit extends Session {}
    root.declareScoped(Account);
    root.registerClass(Session);
    root.registerClass(Visit, [], { lifetime: 'scoped' });
    const scope = scopeWith(Account, 'alice');
    scope.run(() => (scope.requireResolve(Visit).account = 'carol'));
    expect(log).toEqual([]);
    scope.run(() => (scope.requireResolve(Session).account = 'carol'));
    expect(log).toEqual([expect.stringContaining('Session.account')]);
    expect(log[0]).not.toContain('carol');
  });
});
