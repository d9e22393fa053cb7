import { type Resolver, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

const [A, B] = [token<unknown>('A'), token<unknown>('B')];

onBothRoots(() => {
  test('an absent key gives undefined or the default, which is not stored', async () => {
    expect(root.resolve(A)).toBeUndefined();
    expect(root.resolve(A, { default: () => 1 })).toBe(1);
    expect(await root.resolveAsync(A)).toBeUndefined();
    expect(await root.resolveAsync(A, { default: () => 2 })).toBe(2);
    expect(root.has(A)).toBe(false);
  });

  test('the default of a present key is not run', () => {
    const fallback = vi.fn();
    root.registerInstance(A, 1);
    expect(root.resolve(A, { default: fallback })).toBe(1);
    expect(fallback).not.toHaveBeenCalled();
  });

  test('a fault further down is no absence', async () => {
    root.registerLazy(A, (r) => r.requireResolve(B));
    const path = ['A', 'B'];
    expectFault(() => root.resolve(A, { default: () => 1 }), 'NOT_REGISTERED', { path });
    await expectRejection(root.resolveAsync(A), 'NOT_REGISTERED', { path });
  });

  test('an unregistered class is never built', async () => {
    const constructed = vi.fn();
    class Stranger {
      made = constructed();
    }
    expectFault(() => root.requireResolve(Stranger), 'NOT_REGISTERED', { path: ['Stranger'] });
    expectFault(() => root.create(Stranger), 'NOT_REGISTERED');
    await expectRejection(root.requireResolveAsync(Stranger), 'NOT_REGISTERED');
    expect(constructed).not.toHaveBeenCalled();
  });

  test('has looks here and above, and builds nothing', () => {
    const factory = vi.fn();
    const child = root.createChild();
    root.registerLazy(A, factory);
    child.registerLazy(B, factory);
    expect([root.has(A), child.has(A), root.has(B), child.has(B)]).toEqual([
      true,
      true,
      false,
      true,
    ]);
    expect(factory).not.toHaveBeenCalled();
  });

  test('a resolver has all five methods, during the build and after it', async () => {
    const Missing = token<number>('Missing');
    const useAll = async (r: Resolver) => [
      r.has(B),
      r.has(Missing),
      r.resolve(Missing, { default: () => 0 }),
      r.requireResolve(B),
      ...(await Promise.all([r.resolveAsync(Missing), r.requireResolveAsync(B)])),
    ];
    root.registerInstance(B, 'b');
    let kept!: Resolver;
    const expected = [true, false, 0, 'b', undefined, 'b'];
    expect(await root.register(A, (r) => useAll((kept = r)))).toEqual(expected);
    expect(await useAll(kept)).toEqual(expected);
    expectFault(() => kept.requireResolve(Missing), 'NOT_REGISTERED', { path: ['A', 'Missing'] });
    expectFault(() => kept.resolve(undefined as never), 'INVALID_KEY');
  });

  test('a kept resolver may resolve its own key, and stays with its container', () => {
    const Lazy = token<Resolver>('Lazy');
    root.registerLazy(Lazy, (r) => r, { lifetime: 'transient' });
    const child = root.createChild();
    child.registerInstance(B, 'child');
    const kept = [root, root, root, child, child].map((asker) => asker.requireResolve(Lazy));
    expect(kept.map((r) => r.requireResolve(Lazy).resolve(B))).toEqual([
      undefined,
      undefined,
      undefined,
      'child',
      'child',
    ]);
  });

  test.each(['singleton', 'transient', 'graph', 'hierarchy', 'scoped', 'weak'] as const)(
    'create runs the factory of a %s again, and leaves the cache alone',
    (lifetime) => {
      let count = 0;
      root.registerLazy(B, () => ({}));
      root.registerLazy(A, (r) => [++count, r.resolve(B)], { lifetime });
      const scope = root.createScope();
      const made = [scope.create(A), scope.resolve(A), scope.create(A)] as unknown[][];
      expect(made.map(([n]) => n)).toEqual([1, 2, 3]);
      expect(new Set(made.map(([, b]) => b)).size).toBe(1);
      expect(scope.resolve(A) === made[1]).toBe(lifetime !== 'transient' && lifetime !== 'graph');
    },
  );

  test('create goes through aliases, wrappers and defaults', () => {
    let count = 0;
    const Counter = token('Counter', { live: () => ++count });
    root.decorate(Counter, (n) => -n);
    root.alias(A, Counter);
    expect([root.resolve(A), root.create(A), root.create(A), root.resolve(A)]).toEqual([
      -1, -2, -3, -1,
    ]);
    root.registerInstance(B, 1);
    root.decorate(B, (n) => ({ n }));
    expect(root.create(B)).toEqual({ n: 1 });
    expect(root.create(B)).not.toBe(root.resolve(B));
  });

  test('create refuses a stored value and an async factory', async () => {
    root.registerInstance(A, 1);
    expectFault(() => root.create(A), 'NO_FACTORY', { path: ['A'], words: ['A'] });
    await root.registerAsync(B, async () => 1);
    expectFault(() => root.create(B), 'NOT_READY', { path: ['B'] });
  });

  test('a view resolves when read and registers when assigned', () => {
    const view = root.view({ a: A, b: B });
    expectFault(() => view.a, 'NOT_REGISTERED', { path: ['A'] });
    root.registerLazy(A, () => ({}), { lifetime: 'transient' });
    expect(view.a).not.toBe(view.a);
    view.b = 2;
    expect([view.b, root.resolve(B)]).toEqual([2, 2]);
  });
});
