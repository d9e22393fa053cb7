import { Injected, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog, disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, settle, stateOf } from '../../support/timing.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

onBothRoots(() => {
  test('a throwing disposer stops nothing, and a second call disposes nothing again', async () => {
    const { disposed, resource } = disposals();
    const errors = [new Error('in child'), new Error('second')];
    root.register(A, () => resource('third'));
    root.register(B, () => 1, { dispose: fails(errors[1]) });
    root.register(C, () => resource('first'));
    root.createChild().register(A, () => 1, { dispose: () => Promise.reject(errors[0]!) });
    const error = (await reasonOf(root.dispose())) as AggregateError;
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors).toEqual(errors);
    expect(error.message).toMatch(/\bB\b.*second/);
    await root.dispose();
    expect(disposed).toEqual(['first', 'third']);
  });

  test("a second call, and the parent's, wait for the first", async () => {
    const { disposed, resource } = disposals();
    const slow = gate();
    const dispose = vi.fn(() => slow.promise);
    const child = root.createChild();
    root.register(A, () => resource('root'));
    child.register(A, () => 1, { dispose });
    const calls = [child.dispose(), child.dispose(), root.dispose()];
    expect(await stateOf(Promise.race(calls))).toBe('pending');
    expect(disposed).toEqual([]);
    slow.open();
    await Promise.all(calls);
    expect(dispose).toHaveBeenCalledOnce();
    expect(disposed).toEqual(['root']);
  });

  test('a disposer that awaits dispose does not hang', async () => {
    root.register(A, () => 1, { dispose: async () => (await settle(), await root.dispose()) });
    expect(await root.dispose({ timeoutMs: 2000 })).toBeUndefined();
  });

  test("a child's disposer that awaits the root's dispose does not hang", async () => {
    const child = root.createChild();
    const escape = gate();
    child.register(A, () => 1, { dispose: () => Promise.race([root.dispose(), escape.promise]) });
    const disposal = child.dispose();
    await settle();
    const state = await stateOf(disposal);
    escape.open();
    expect(state).toBe('fulfilled');
  });

  test('builds in flight are awaited and disposed too, and may still read their dependencies', async () => {
    const { disposed, resource } = disposals();
    const slow = gate();
    root.registerLazy(B, () => resource('dependency'));
    root.registerLazyAsync(A, async (r) => (await slow.promise, r.resolve(B), resource('late')), {
      lifetime: 'scoped',
    });
    void root.registerAsync(C, () => slow.promise.then(fails()));
    const build = root.createScope().resolveAsync(A);
    const disposal = root.dispose();
    expect(await stateOf(disposal)).toBe('pending');
    slow.open();
    await Promise.all([disposal, build]);
    expect(disposed).toEqual(['late', 'dependency']);
  });

  test('timeoutMs names a hanging disposer, and disposal goes on if it ends', async () => {
    const { disposed, resource } = disposals();
    const log = captureLog();
    const slow = gate();
    root.register(A, () => resource('a'));
    root.createScope().register(token('Stuck'), () => 1, { dispose: () => slow.promise });
    for (let i = 0; i < 2; i++)
      await expectRejection(root.dispose({ timeoutMs: 1 }), 'TIMEOUT', { words: ['Stuck'] });
    slow.fail(new Error('too late'));
    await root.dispose({ timeoutMs: Infinity });
    await settle();
    expect(disposed).toEqual(['a']);
    expect(log).toEqual([expect.stringContaining('too late')]);
  });

  test('timeoutMs names a hanging build', async () => {
    const slow = gate();
    void root.registerAsync(token('Stuck'), () => slow.promise);
    await expectRejection(root.dispose({ timeoutMs: 1 }), 'TIMEOUT', { words: ['Stuck'] });
    slow.open();
  });

  test('a disposal that ends in time leaves no timer', async ({ onTestFinished }) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    await root.dispose({ timeoutMs: 60_000 });
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a disposed container refuses registrations, and whatever was its own', async () => {
    class Draft {}
    const Default = token('Default', { live: () => 1 });
    root.registerInstance(A, 1);
    const release = root.registerLazy(B, () => 1);
    root.registerClass(Draft, [], { lifetime: 'transient' });
    const keys = [A, B, Draft, Default] as (typeof A)[];
    for (const key of [...keys, ...keys, ...keys]) root.resolve(key);
    const child = root.createChild();
    await root.dispose();
    release();
    for (const asker of [root, child]) {
      for (const key of keys) {
        expectFault(() => asker.resolve(key), 'DISPOSED', { words: [key.name] });
        await expectRejection(asker.resolveAsync(key), 'DISPOSED');
      }
      expectFault(() => asker.create(Draft), 'DISPOSED');
      expectFault(() => asker.registerInstance(C, 1), 'DISPOSED', { words: ['C'] });
      expectFault(() => asker.registerAsync(C, () => 1), 'DISPOSED');
      await expectRejection(
        asker.bootstrap(() => {}),
        'DISPOSED',
      );
    }
  });

  test('registrations are refused while it is being disposed', async () => {
    const dispose = vi.fn(() => expectFault(() => root.registerInstance(B, 1), 'DISPOSED'));
    root.register(A, () => 1, { dispose });
    await root.dispose();
    expect(dispose).toHaveReturned();
  });

  test('work that outlives a request keeps its singletons, and nothing of the request', async () => {
    class Handler {
      @Injected(A) accessor singleton: unknown;
      @Injected(B) accessor session: unknown;
    }
    root.registerLazy(A, () => 'singleton');
    root.registerLazy(B, () => 'session', { lifetime: 'scoped' });
    root.registerClass(Handler, [], { lifetime: 'transient' });
    const scope = root.createScope();
    scope.registerInstance(C, 'user');
    const handler = scope.requireResolve(Handler);
    expect(handler.session).toBe('session');
    await scope.dispose();
    expect([handler.singleton, scope.resolve(A), scope.requireResolve(Handler).singleton]).toEqual(
      Array(3).fill('singleton'),
    );
    expectFault(() => handler.session, 'DISPOSED');
    expectFault(() => scope.resolve(B), 'DISPOSED');
    expectFault(() => scope.resolve(C), 'DISPOSED');
    expectFault(() => scope.createScope().resolve(B), 'DISPOSED');
  });

  test('a disposed scope refuses what it would have to dispose, and leaks none', async () => {
    const { disposed, resource } = disposals();
    const factory = vi.fn(() => resource('late'));
    root.registerLazy(A, factory, { lifetime: 'transient' });
    root.registerLazy(B, factory, {
      lifetime: 'transient',
      dispose: () => (disposed.push('late'), fails()()),
    });
    captureLog();
    const scope = root.createScope();
    await scope.dispose();
    for (const key of [A, B])
      expectFault(() => scope.resolve(key), 'DISPOSED', { path: [key.name] });
    await settle();
    expect(disposed).toHaveLength(factory.mock.calls.length);
  });
});
