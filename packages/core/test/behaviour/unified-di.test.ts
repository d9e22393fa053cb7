import { Container, token, UnifiedDI } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { plans } from '../support/containers.js';
import { expectFault } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';
import { fromTimer } from '../support/timing.js';

const [A, User] = [token<unknown>('A'), token<unknown>('User')];
class Guest {}

test('works on shared by default, also when its methods are taken off it', async () => {
  const { register, resolve, requireResolve, resolveAsync, requireResolveAsync, has, create } =
    UnifiedDI;
  expect(resolve(A, { default: () => 0 })).toBe(0);
  expectFault(() => requireResolve(A), 'NOT_REGISTERED');
  const a = register(A, () => ({}));
  const reads = [
    Container.shared.resolve(A),
    resolve(A),
    requireResolve(A),
    await resolveAsync(A),
    await requireResolveAsync(A),
  ];
  for (const read of reads) expect(read).toBe(a);
  expect(has(A)).toBe(true);
  expect(create(A)).not.toBe(a);
  expectFault(() => resolve(undefined as never), 'INVALID_KEY');
  expectFault(() => register(null as never, () => 1), 'INVALID_KEY');
});

onBothRoots(() => {
  test.each<[string, () => unknown, unknown]>([
    ['register', () => UnifiedDI.register(A, () => 1), 1],
    ['registerInstance', () => UnifiedDI.registerInstance(A, 1), 1],
    ['registerLazy', () => UnifiedDI.registerLazy(A, () => 1), 1],
    ['registerClass', () => UnifiedDI.registerClass(Guest, [], { as: A }), expect.any(Guest)],
    ['registerAsync', () => UnifiedDI.registerAsync(A, async () => 1), 1],
    ['registerLazyAsync', () => UnifiedDI.registerLazyAsync(A, async () => 1), 1],
    ['registerMaker', () => UnifiedDI.registerMaker(A as never, () => 1), expect.any(Function)],
    [
      'registerIf',
      () => UnifiedDI.registerIf(A, { condition: true, factory: () => 1, fallback: () => 2 }),
      1,
    ],
    [
      'Conditional.registerIf',
      () =>
        UnifiedDI.Conditional.registerIf(A, {
          condition: false,
          factory: () => 1,
          fallback: () => 2,
        }),
      2,
    ],
    ['alias', () => UnifiedDI.alias(A, token('One', { live: () => 1 })), 1],
    ['contribute', () => UnifiedDI.contribute(A as never, () => 1), [1]],
    ['decorate', () => (root.registerInstance(A, 1), UnifiedDI.decorate(A, (n) => [n])), [1]],
    ['a view', () => (UnifiedDI.view({ a: A }).a = 1), 1],
  ])('%s writes to the root of the current container', async (_name, write, expected) => {
    await root.createScope().run(write);
    expect(await root.resolveAsync(A)).toEqual(expected);
    expect(Container.shared.has(A)).toBe(root === Container.shared);
  });

  test('release, releaseAll and resetInstances act on the root too', () => {
    const scope = root.createScope();
    const before = root.register(A, () => ({}));
    root.registerClass(Guest);
    scope.run(() => UnifiedDI.resetInstances());
    expect(root.resolve(A)).not.toBe(before);
    scope.run(() => UnifiedDI.release(A));
    expect([root.has(A), root.has(Guest)]).toEqual([false, true]);
    scope.run(() => UnifiedDI.releaseAll());
    expect(root.has(Guest)).toBe(false);
  });

  test('reads from the current container, even once shared has a hot value', async () => {
    Container.shared.registerInstance(A, 'shared');
    const view = UnifiedDI.view({ a: A });
    const read = () => [UnifiedDI.resolve(A), UnifiedDI.requireResolve(A), view.a];
    expect(read()).toEqual(['shared', 'shared', 'shared']);
    const child = root.createChild();
    child.registerInstance(A, 'child');
    expect(await child.run(() => fromTimer(read))).toEqual(['child', 'child', 'child']);
    expect(read()).toEqual(['shared', 'shared', 'shared']);
  });

  test('a write to a declared key goes to the current scope, or throws', () => {
    const scope = root.createScope();
    scope.run(() => UnifiedDI.declareScoped(User));
    scope.createChild().run(() => UnifiedDI.registerInstance(User, 'ada'));
    expect([scope.resolve(User), root.createScope().resolve(User)]).toEqual(['ada', undefined]);
    scope.run(() => UnifiedDI.registerClass(Guest, [], { as: User }));
    expect(scope.resolve(User)).toBeInstanceOf(Guest);
    scope.run(() => UnifiedDI.release(User));
    expect(scope.resolve(User)).toBeUndefined();
    expectFault(() => root.run(() => UnifiedDI.registerInstance(User, 'x')), 'NO_SCOPE', {
      words: ['User'],
    });
  });

  test('a declared key cannot be decorated, and so is never written to the root', () => {
    root.declareScoped(User);
    expectFault(() => root.decorate(User, (user) => user), 'INVALID_ARGUMENT', { words: ['User'] });
    root.createScope().run(() => UnifiedDI.registerInstance(User, 'ada'));
    expect(root.createScope().resolve(User)).toBeUndefined();
  });

  test('offers observe and the diagnostics for the current container', () => {
    const listener = vi.fn();
    root.run(() => {
      UnifiedDI.observe(A, listener);
      UnifiedDI.registerInstance(A, 1);
      UnifiedDI.setLogLevel('off');
      UnifiedDI.validate([A]);
      expect(UnifiedDI.stats().map(({ name }) => name)).toEqual(['A']);
      expect(UnifiedDI.autoGraph('json').nodes).toHaveLength(1);
      expect(UnifiedDI.enableStaticOptimization()).toBe(plans !== 'forbidden');
    });
    expect(listener.mock.calls).toEqual([[1]]);
  });
});
