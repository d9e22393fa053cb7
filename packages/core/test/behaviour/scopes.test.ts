import { Factory, Injected, token, UnifiedDI } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault, expectRejection } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';

const [A, Session, User] = [token<unknown>('A'), token<unknown>('Session'), token<unknown>('User')];

class Holder {
  constructor(readonly held: unknown) {}
}

onBothRoots(() => {
  test('a child inherits, later registrations too, and shadows for itself alone', () => {
    const [child, sibling] = [root.createChild(), root.createChild()];
    const grandchild = child.createChild();
    for (const key of [A, Holder] as (typeof A)[]) {
      const all = () => [root, child, grandchild, sibling].map((it) => it.resolve(key));
      root.registerInstance(key, 'root');
      expect(all()).toEqual(['root', 'root', 'root', 'root']);
      child.registerInstance(key, 'child');
      expect(all()).toEqual(['root', 'child', 'child', 'root']);
      root.release(key);
      expect(all()).toEqual([undefined, 'child', 'child', undefined]);
    }
  });

  test('the nearest scope owns scoped instances, however many there are', () => {
    const keys = Array.from({ length: 40 }, (_, i) => token<object>(`K${i}`));
    for (const key of keys) root.registerLazy(key, () => ({}), { lifetime: 'scoped' });
    const scope = root.createScope();
    const askers = [scope, scope.createChild(), scope.createScope(), root.createScope(), scope];
    const all = () => new Set(askers.flatMap((asker) => keys.map((key) => asker.resolve(key))));
    const before = all();
    expect(before.size).toBe(120);
    scope.resetInstances();
    expect(new Set([...before, ...all()]).size).toBe(160);
  });

  test('a scope sees the replacement of a scoped registration', () => {
    const scope = root.createScope();
    for (const value of [1, 2]) {
      root.registerLazy(Session, () => value, { lifetime: 'scoped' });
      expect(scope.resolve(Session)).toBe(value);
    }
  });

  test('a scoped key registered below the scope sees its own container', () => {
    const child = root.createScope().createChild();
    child.registerInstance(A, 'child');
    child.registerClass(Holder, [A], { lifetime: 'scoped' });
    expect(child.requireResolve(Holder).held).toBe('child');
    expect(child.resolve(Holder)).toBe(child.resolve(Holder));
  });

  test('with no scope, a scoped key is absent for resolve and NO_SCOPE otherwise', async () => {
    root.registerLazy(Session, () => 1, { lifetime: 'scoped' });
    root.declareScoped(User);
    root.alias(A, Session);
    for (const key of [Session, User, A]) {
      expect(root.createChild().resolve(key)).toBeUndefined();
      expect(await root.resolveAsync(key, { default: () => 0 })).toBe(0);
      expectFault(() => root.requireResolve(key), 'NO_SCOPE', { words: ['createScope'] });
      await expectRejection(root.requireResolveAsync(key), 'NO_SCOPE');
    }
    root.registerClass(Holder, [Session], { lifetime: 'transient' });
    expectFault(() => root.resolve(Holder), 'NO_SCOPE', { path: ['Holder', 'Session'] });
  });

  test('a declared key that the scope has not supplied is absent', () => {
    const release = root.declareScoped(User);
    const scope = root.createScope();
    expect(scope.resolve(User)).toBeUndefined();
    expectFault(() => scope.requireResolve(User), 'NOT_REGISTERED', {
      path: ['User'],
      words: ['scope'],
    });
    expectFault(() => scope.create(User), 'NOT_REGISTERED');
    scope.registerInstance(User, 'ada');
    expect(scope.createScope().resolve(User)).toBe('ada');
    release();
    expect(root.has(User)).toBe(false);
  });

  test.each(['transient', 'graph', 'hierarchy'] as const)(
    'a singleton that needs a scoped key through a %s is captive',
    async (lifetime) => {
      root.registerLazy(Session, () => 1, { lifetime: 'scoped' });
      root.registerLazy(A, (r) => r.requireResolve(Session), { lifetime });
      root.registerClass(Holder, [A]);
      const expected = { path: ['Holder', 'A', 'Session'], words: [/Holder.*Session/] };
      const scope = root.createScope();
      scope.resolve(A);
      expectFault(() => scope.resolve(Holder), 'CAPTIVE', expected);
      expectFault(() => root.resolve(Holder), 'CAPTIVE', expected);
      await expectRejection(scope.resolveAsync(Holder), 'CAPTIVE', expected);
    },
  );

  test('a singleton cannot catch the request by any road, and optional reads there are absent', async () => {
    class Eager {
      @Injected(User) accessor user: unknown;
      kept = this['user'];
    }
    root.declareScoped(User);
    root.registerClass(Eager);
    const scope = root.createScope();
    scope.registerInstance(User, 'ada');
    await scope.run(async () => {
      expectFault(() => scope.resolve(Eager), 'CAPTIVE', { words: ['Eager', 'User'] });
      root.registerLazy(A, () => UnifiedDI.requireResolve(User), { lifetime: 'weak' });
      expectFault(() => scope.resolve(A), 'CAPTIVE', { path: ['A', 'User'] });
      root.registerLazyAsync(A, async (r) => (await Promise.resolve(), r.requireResolve(User)));
      await expectRejection(scope.resolveAsync(A), 'CAPTIVE', { path: ['A', 'User'] });
      expect(root.register(A, (r) => [r.resolve(User), UnifiedDI.resolve(User)])).toEqual([
        undefined,
        undefined,
      ]);
    });
  });

  test('a singleton registered inside a scope may hold what is scoped', () => {
    root.registerLazy(Session, () => ({}), { lifetime: 'scoped' });
    const scope = root.createScope();
    scope.registerClass(Holder, [Session]);
    expect(scope.createScope().requireResolve(Holder).held).toBe(scope.resolve(Session));
  });

  test("a singleton's @Injected transient that needs a scoped key is captive, and @Factory is the cure", () => {
    class Service {
      @Injected(Holder) accessor kept!: Holder;
      @Factory(Holder) accessor fresh!: Holder;
    }
    root.declareScoped(User);
    root.registerClass(Holder, [User], { lifetime: 'transient' });
    root.registerClass(Service);
    const scope = root.createScope();
    scope.registerInstance(User, 'ada');
    for (const service of [root.requireResolve(Service), root.run(() => new Service())]) {
      expectFault(() => scope.run(() => service.kept), 'CAPTIVE', {
        words: ['Service', 'User', '@Factory'],
      });
      expect(scope.run(() => service.fresh.held)).toBe('ada');
      expectFault(() => service.fresh, 'NO_SCOPE');
    }
  });
});
