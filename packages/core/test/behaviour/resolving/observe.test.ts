import { type Container, type Key, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { fails } from '../../support/expect-fault.js';
import { captureLog } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, settle } from '../../support/timing.js';

const [A, B] = [token<unknown>('A'), token<unknown>('B')];

function watch(container: Container, key: Key<unknown> = A) {
  const seen: unknown[] = [];
  container.observe(key, (value) => seen.push(value));
  return seen;
}

onBothRoots(() => {
  test('tells of each change at once, building a lazy key, and not on subscribing', () => {
    const factory = vi.fn();
    root.registerLazy(A, factory);
    const seen = watch(root);
    root.registerInstance(B, 'unrelated');
    expect(factory).not.toHaveBeenCalled();
    root.register(A, () => 1);
    root.registerLazy(A, () => 2);
    const undo = root.decorate(A, (n) => [n]);
    undo();
    root.release(A);
    expect(seen).toEqual([1, 2, [2], 2, undefined]);
  });

  test('is silent when the key gives what it gave', () => {
    root.registerInstance(A, NaN);
    const seen = watch(root);
    root.registerInstance(A, NaN);
    expect(() => root.register(A, fails())).toThrow();
    expect(seen).toEqual([]);
  });

  test("sees a parent's changes unless they are shadowed, and never a child's", () => {
    const child = root.createChild();
    const [inRoot, inChild] = [watch(root), watch(child)];
    root.registerInstance(A, 1);
    child.registerInstance(A, 2);
    root.registerInstance(A, 3);
    child.releaseAll();
    expect([inRoot, inChild]).toEqual([
      [1, 3],
      [1, 2, 3],
    ]);
  });

  test('follows aliases, lists and the environment', () => {
    const List = token<readonly number[]>('List');
    const Mode = token('Mode', { live: () => 'live', test: () => 'test' });
    root.registerInstance(B, 0);
    root.alias(A, B);
    const seen = [A, List, Mode].map((key) => watch(root, key));
    root.registerInstance(B, 1);
    const release = root.contribute(List, () => 1);
    root.contribute(List, () => 2);
    release();
    root.environment = 'test';
    expect(seen).toEqual([[1], [[1], [1, 2], [2]], ['test']]);
  });

  test('reports an async value when ready, unless it was overtaken or cancelled', async () => {
    const slow = gate<string>();
    const seen = watch(root);
    root.registerLazyAsync(A, async () => 'ready');
    expect(seen).toEqual([]);
    await settle();
    const cancelled = vi.fn();
    const cancel = root.observe(B, cancelled);
    for (const key of [A, B]) void root.registerAsync(key, () => slow.promise);
    root.registerInstance(A, 'newer');
    cancel();
    slow.open('stale');
    await settle();
    expect(seen).toEqual(['ready', 'newer']);
    expect(cancelled).not.toHaveBeenCalled();
  });

  test('reports an async value that was building when it subscribed', async () => {
    void root.registerAsync(A, async () => 'ready');
    const seen = watch(root);
    await settle();
    expect(seen).toEqual(['ready']);
  });

  test('a listener that throws, or a build that fails, is logged and stops nothing', async () => {
    const log = captureLog();
    root.observe(A, fails(new Error('thrown')));
    root.observe(A, (): unknown => Promise.reject(new Error('rejected')));
    const seen = watch(root);
    root.registerInstance(A, 1);
    watch(root, B);
    root.registerLazy(B, fails(new Error('unbuildable')));
    await settle();
    expect(seen).toEqual([1]);
    expect(log).toHaveLength(3);
    for (const word of ['thrown', 'rejected', 'unbuildable']) expect(log.join()).toContain(word);
  });

  test('a listener may cancel another, or register again: the last word is the present value', () => {
    const cancelled = vi.fn();
    root.observe(A, (value) => {
      cancel();
      if (value === 1) root.registerInstance(A, 2);
    });
    const cancel = root.observe(A, cancelled);
    const seen = watch(root);
    root.registerInstance(A, 1);
    expect(seen.at(-1)).toBe(2);
    expect(cancelled).not.toHaveBeenCalled();
  });

  test('a registration made by the factory that register is running is no false cycle', () => {
    const log = captureLog();
    const seen = watch(root);
    root.register(A, () => root.registerInstance(B, 'b'));
    expect([seen, log]).toEqual([['b'], []]);
  });

  test('hears of a rollback, and nothing once its container is disposed', async () => {
    root.registerInstance(A, 'old');
    const child = root.createChild();
    const seen = watch(child);
    await root.bootstrap((c) => (c.registerInstance(A, 'new'), fails()())).catch(() => {});
    expect(seen).toEqual(['new', 'old']);
    await child.dispose();
    root.registerInstance(A, 'after');
    expect(seen).toHaveLength(2);
  });
});
