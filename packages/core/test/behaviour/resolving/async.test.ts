import { Container, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection, fails } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, settle } from '../../support/timing.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

class Pair {
  constructor(
    readonly a: unknown,
    readonly b: unknown,
  ) {}
}

onBothRoots(() => {
  test('registerAsync starts on the next microtask, and sees what was registered after it', async () => {
    const factory = vi.fn();
    const promise = root.registerAsync(A, async (r) => (factory(), r.requireResolve(B)));
    root.registerInstance(B, 'later');
    expect(factory).not.toHaveBeenCalled();
    await Promise.resolve();
    expect(factory).toHaveBeenCalledOnce();
    expect(await promise).toBe('later');
  });

  test('registerLazyAsync is started by the first resolveAsync only', async () => {
    const factory = vi.fn(async () => 1);
    root.registerLazyAsync(A, factory);
    expectFault(() => root.resolve(A), 'NOT_READY');
    await settle();
    expect(factory).not.toHaveBeenCalled();
    expect(await root.resolveAsync(A)).toBe(1);
  });

  test.each(['registerAsync', 'registerLazyAsync'] as const)(
    'ten callers share one build of %s, which then resolves synchronously',
    async (method) => {
      const slow = gate<object>();
      const factory = vi.fn(() => slow.promise);
      void root[method](A, factory);
      const calls = Array.from({ length: 10 }, () => root.createScope().requireResolveAsync(A));
      await settle();
      expectFault(() => root.resolve(A, { default: () => 1 }), 'NOT_READY', {
        path: ['A'],
        words: ['resolveAsync'],
      });
      expectFault(() => root.requireResolve(A), 'NOT_READY');
      slow.open({});
      expect(new Set([...(await Promise.all(calls)), root.resolve(A)]).size).toBe(1);
      expect(factory).toHaveBeenCalledOnce();
    },
  );

  test('NOT_READY carries the key to wait for', async () => {
    root.registerLazyAsync(A, async () => 1);
    root.registerClass(Pair, [A, A]);
    const { key } = expectFault(() => root.resolve(Pair), 'NOT_READY');
    expect(key).toBe(A);
    await root.resolveAsync(key!);
    expect(root.resolve(Pair)).toEqual({ a: 1, b: 1 });
  });

  test('an async transient is never ready for a synchronous read', async () => {
    root.registerLazyAsync(A, async () => ({}), { lifetime: 'transient' });
    expect(await root.resolveAsync(A)).not.toBe(await root.resolveAsync(A));
    expectFault(() => root.resolve(A), 'NOT_READY');
  });

  test('a failure reaches every caller by its own path, and is not cached', async () => {
    const cause = new Error('refused');
    root.registerLazyAsync(C, vi.fn(async () => 'c').mockRejectedValueOnce(cause));
    root.registerLazyAsync(A, (r) => r.resolveAsync(C));
    root.registerLazyAsync(B, (r) => r.resolveAsync(C));
    const errors = await Promise.all(
      [A, B, C].map((key) =>
        expectRejection(root.resolveAsync(key), 'FACTORY_FAILED', { words: ['refused'] }),
      ),
    );
    expect(errors.map(({ path }) => path)).toEqual([['A', 'C'], ['B', 'C'], ['C']]);
    for (const error of errors) expect(error.cause).toBe(cause);
    expect(await root.resolveAsync(B)).toBe('c');
  });

  test('an async factory may throw, or give a value, without a promise', async () => {
    await expectRejection(root.registerAsync(A, fails()), 'FACTORY_FAILED', { path: ['A'] });
    expect(await root.registerAsync(B, () => undefined)).toBeUndefined();
    expect(root.resolve(B, { default: () => 1 })).toBeUndefined();
  });

  test('a lazy thenable is started in the building container', async () => {
    const child = root.createChild();
    const thenable = { then: (ok: (value: unknown) => void) => ok(Container.current) };
    expect(await child.registerAsync(A, () => thenable)).toBe(child);
  });

  test('a failed registerAsync puts the old registration back, or else stays for a retry', async () => {
    const old = root.register(A, () => ({}));
    await expectRejection(root.registerAsync(A, fails()), 'FACTORY_FAILED');
    expect(root.resolve(A)).toBe(old);
    void root.registerAsync(B, vi.fn(async () => 'b').mockRejectedValueOnce(new Error()));
    await settle();
    expect(await root.resolveAsync(B)).toBe('b');
  });

  test.each([
    [0, 1],
    [1, 0],
  ])('two failed replacements, failing as %i then %i, leave the original', async (...order) => {
    const gates = [gate(), gate()];
    root.registerInstance(A, 'original');
    for (const { promise } of gates) void root.registerAsync(A, () => promise);
    for (const index of order) {
      await settle();
      gates[index]!.fail(new Error());
    }
    await settle();
    expect(root.resolve(A)).toBe('original');
  });

  test.each(['open', 'fail'] as const)(
    'a build that ends late (%s) undoes no replacement or release',
    async (end) => {
      const slow = gate<unknown>();
      root.registerInstance(A, 'oldest');
      root.registerInstance(B, 'oldest');
      for (const key of [A, B]) void root.registerAsync(key, () => slow.promise);
      await settle();
      root.registerInstance(A, 'newest');
      root.release(B);
      slow[end]('late');
      await settle();
      expect([root.resolve(A), root.has(B)]).toEqual(['newest', false]);
    },
  );

  test('a registration released while its replacement is building does not come back', async () => {
    const release = root.registerLazy(A, () => 'released');
    const replacement = root.registerAsync(
      A,
      vi.fn(async () => 'new').mockRejectedValueOnce(new Error()),
    );
    release();
    await expectRejection(replacement, 'FACTORY_FAILED');
    expect(await root.resolveAsync(A)).not.toBe('released');
  });

  test('resetInstances forgets a build in flight', async () => {
    const slow = gate<number>();
    root.registerLazyAsync(A, vi.fn(async () => 2).mockReturnValueOnce(slow.promise));
    const first = root.resolveAsync(A);
    root.resetInstances();
    expect(await root.resolveAsync(A)).toBe(2);
    slow.open(1);
    expect([await first, root.resolve(A)]).toEqual([1, 2]);
  });

  test("a class's deps are awaited concurrently, through aliases and other classes", async () => {
    const both = gate();
    let started = 0;
    const meet = async () => {
      const order = ++started;
      if (order === 2) both.open();
      await both.promise;
      return order;
    };
    root.registerLazyAsync(A, meet);
    root.registerLazyAsync(B, meet);
    root.alias(C, B);
    const Outer = token<Pair>('Outer');
    root.registerClass(Pair, [A, C]);
    root.registerClass(Pair, [Pair, A], { as: Outer });
    expectFault(() => root.resolve(Outer), 'NOT_READY', { path: ['Outer', 'Pair', 'A'] });
    const calls = [root.resolveAsync(Outer), root.resolveAsync(Outer)];
    expectFault(() => root.resolve(Outer), 'NOT_READY');
    const [first, second] = await Promise.all(calls);
    expect(first).toEqual({ a: { a: 1, b: 2 }, b: 1 });
    expect(second).toBe(first);
    expect(root.resolve(Outer)).toBe(first);
  });

  test('a class that need not wait can be read at once beside a resolveAsync', async () => {
    root.registerInstance(A, 1);
    root.registerClass(Pair, [A, A]);
    const promise = root.resolveAsync(Pair);
    expect(root.resolve(Pair)).toBe(await promise);
  });

  test('a stored promise reaches a constructor as that promise', async () => {
    const stored = root.registerInstance(A, gate().promise);
    root.registerLazyAsync(B, async () => 1);
    root.registerClass(Pair, [A, B]);
    expect((await root.requireResolveAsync(Pair)).a).toBe(stored);
  });

  test('when deps fail, one error comes and none is left unhandled', async () => {
    root.registerLazyAsync(A, () => settle().then(fails()));
    root.registerClass(Pair, [A, B]);
    await expectRejection(root.resolveAsync(Pair), 'NOT_REGISTERED', { path: ['Pair', 'B'] });
    root.registerLazyAsync(B, () => settle().then(fails()));
    await expectRejection(root.resolveAsync(Pair), 'FACTORY_FAILED', { path: ['Pair', 'A'] });
    await settle();
    for (const key of [A, B]) root.registerInstance(key, 1);
    expect(await root.resolveAsync(Pair)).toEqual({ a: 1, b: 1 });
  });

  test('a constructor that throws after its deps arrive is tried again', async () => {
    const work = vi.fn().mockImplementationOnce(fails());
    class Flaky extends Pair {
      done = work();
    }
    root.registerLazyAsync(A, async () => 1);
    root.registerClass(Flaky, [A, A]);
    await expectRejection(root.resolveAsync(Flaky), 'FACTORY_FAILED', { path: ['Flaky'] });
    expect(root.resolve(Flaky)).toBeInstanceOf(Flaky);
  });

  test('background work of a finished factory may resolve that key and its dependents', async () => {
    const background = gate<unknown>();
    root.registerLazyAsync(B, async (r) => {
      void settle()
        .then(() => r.resolveAsync(A))
        .then(background.open, background.fail);
      return 'b';
    });
    root.registerLazyAsync(A, async (r) => {
      const b = await r.resolveAsync(B);
      await settle();
      await settle();
      return [b];
    });
    expect(await root.resolveAsync(A)).toBe(await background.promise);
  });
});
