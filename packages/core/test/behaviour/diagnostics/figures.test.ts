import {
  asyncPerformanceStats,
  getOptimizationTips,
  Injected,
  resetStats,
  stats,
  token,
  UnifiedDI,
} from '@heddle/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fails } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

// A clock that moves only when told makes every figure exact.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const counts = () =>
  stats(root).map(({ name, resolves, builds }) => `${name} ${resolves}/${builds}`);
const tips = (wanted: string) =>
  getOptimizationTips(root)
    .filter(({ code }) => code === wanted)
    .map(({ name }) => name);

async function boot(setup: () => unknown) {
  await Promise.all([root.bootstrap(setup), vi.runAllTimersAsync()]);
}

onBothRoots(() => {
  test('stats counts the resolves and builds of each key, until reset', async () => {
    root.registerInstance(A, 1);
    root.registerLazy(B, (r) => [r.resolve(A)]);
    root.registerLazy(C, (r) => [r.resolve(B)], { lifetime: 'transient' });
    const use = async () => {
      for (let i = 0; i < 3; i++) root.resolve(C);
      await root.createScope().resolveAsync(C);
      root.run(() => UnifiedDI.resolve(B));
    };
    await use();
    expect(stats(root)).toEqual([
      { name: 'A', lifetime: 'singleton', resolves: 1, builds: 0 },
      { name: 'B', lifetime: 'singleton', resolves: 5, builds: 1 },
      { name: 'C', lifetime: 'transient', resolves: 4, builds: 4 },
    ]);
    resetStats(root);
    expect(counts()).toEqual(['A 0/0', 'B 0/0', 'C 0/0']);
    await use();
    expect(counts()).toEqual(['A 0/0', 'B 5/0', 'C 4/4']);
  });

  test("a failed build is none, a list's are its items', and a maker's are its calls", () => {
    const [List, Make] = [token<readonly number[]>('List'), token<() => number>('Make')];
    root.registerLazy(A, fails());
    root.contribute(List, () => 1);
    root.contribute(List, () => 2);
    root.registerMaker(Make, () => 1);
    root.alias(B, List);
    expect(() => root.resolve(A)).toThrow();
    const make = root.requireResolve(Make);
    for (let i = 0; i < 3; i++) [root.resolve(B), make()].pop();
    expect(counts()).toEqual(['A 1/0', 'List 3/2', 'Make 1/3', 'B 3/0']);
    resetStats(root);
    expect(counts()).toEqual(['A 0/0', 'List 0/0', 'Make 0/0', 'B 0/0']);
  });

  test("a member's cached read is no resolve", () => {
    class Page {
      @Injected(A) accessor a: unknown;
    }
    root.registerLazy(A, () => 1);
    const page = root.run(() => new Page());
    expect([page.a, page.a, page.a]).toEqual([1, 1, 1]);
    expect(counts()).toEqual(['A 1/1']);
  });

  test('async figures give each factory its time, the critical path and needless awaits', async () => {
    expect(asyncPerformanceStats(root)).toEqual({
      factories: [],
      criticalPath: [],
      criticalPathMs: 0,
      needlessAwaits: [],
    });
    await boot(() => {
      void root.registerAsync(
        A,
        async (r) => (await Promise.all([r.resolveAsync(C), r.resolveAsync(B)]), sleep(5)),
      );
      void root.registerAsync(B, () => sleep(30));
      root.registerLazyAsync(C, () => sleep(10));
    });
    await root.resolveAsync(B);
    await root.resolveAsync(B);
    expect(asyncPerformanceStats(root)).toEqual({
      factories: [
        { name: 'A', durationMs: 35, ownMs: 5 },
        { name: 'B', durationMs: 30, ownMs: 30 },
        { name: 'C', durationMs: 10, ownMs: 10 },
      ],
      criticalPath: ['A', 'B'],
      criticalPathMs: 35,
      needlessAwaits: [{ name: 'B', count: 2 }],
    });
    resetStats(root);
    expect(asyncPerformanceStats(root).needlessAwaits).toEqual([]);
  });

  test('the critical path runs through classes and aliases', async () => {
    class Repo {
      constructor(readonly db: unknown) {}
    }
    await boot(() => {
      void root.registerAsync(A, async (r) => (await r.resolveAsync(Repo), sleep(5)));
      root.registerClass(Repo, [C]);
      root.alias(C, B);
      root.registerLazyAsync(B, () => sleep(30));
    });
    const { factories, criticalPath } = asyncPerformanceStats(root);
    expect(factories[0]).toEqual({ name: 'A', durationMs: 35, ownMs: 5 });
    expect([criticalPath[0], criticalPath.at(-1)]).toEqual(['A', 'B']);
  });

  test('tips name keys never used, and costly transients', () => {
    root.registerLazy(A, () => 1);
    root.registerLazy(B, () => vi.advanceTimersByTime(2), { lifetime: 'transient' });
    root.registerLazy(C, () => 1, { lifetime: 'transient' });
    root.declareScoped(token('User'));
    for (let i = 0; i < 10; i++) [root.resolve(B), root.resolve(C)].pop();
    expect([tips('NEVER_USED'), tips('COSTLY_TRANSIENT')]).toEqual([['A'], ['B']]);
  });

  test('tips name a start-up that is serial without need, and no other', async () => {
    await boot(async () => {
      await root.registerAsync(A, () => sleep(20));
      void root.registerAsync(B, () => sleep(20));
      void root.registerAsync(C, (r) => (r.resolve(A), sleep(20)));
    });
    expect(tips('SERIAL_STARTUP')).toEqual(['B']);
  });
});
