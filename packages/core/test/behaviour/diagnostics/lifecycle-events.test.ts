import { asyncPerformanceStats, type LifecycleEvent, onLifecycle, token } from '@heddle/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { never } from '../../support/timing.js';

const [Vault, Db, Model] = [token('Vault'), token('Db'), token('Model')];

// A clock that moves only when told makes every figure exact.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const finish = async <T>(work: Promise<T>) =>
  (await Promise.all([work, vi.runAllTimersAsync()]))[0];

onBothRoots(() => {
  function listen() {
    const events: LifecycleEvent[] = [];
    const cancel = onLifecycle(root, (event) => events.push(event));
    const lines = () =>
      events.map((it) => `${it.kind} ${it.name} ${it.durationMs} ${it.waitedFor.join()}`.trim());
    return { events, lines, cancel };
  }

  test('reports each step with its time and what it waited for, but none of a request', async () => {
    const { events, lines } = listen();
    const config = { name: 'config', register: () => sleep(10) };
    const done = root.bootstrap((c) => {
      c.addModule({ name: 'app', dependsOn: [config], register() {}, loaded: () => sleep(5) });
      void c.registerAsync(Vault, () => sleep(20), { dispose: () => sleep(3) });
      void c.registerAsync(Db, (r) => r.resolveAsync(Vault).then(() => sleep(5)));
      c.registerLazy(Model, () => 1, { start: () => sleep(7), stop: () => sleep(2) });
      c.register(token('Port'), () => 1, { initCompleted() {} });
    });
    await finish(done);
    root.createScope().register(Db, () => 1, { dispose() {} });
    await finish(root.dispose());
    expect(lines()).toEqual([
      ...['factory Port 0', 'initCompleted Port 0', 'setup setup 0'],
      ...['module config 10', 'module app 0 config', 'factory Vault 20', 'factory Db 25 Vault'],
      ...['loaded app 5', 'factory Model 0', 'start Model 7', 'stop Model 2', 'dispose Vault 3'],
    ]);
    expect(events.filter((event) => 'error' in event)).toEqual([]);
    expect(Math.round(events.at(-1)!.endTime - events[0]!.startTime)).toBe(42);
  });

  test('a failed start reports what failed and what was still running, and keeps its figures', async () => {
    const { events } = listen();
    const done = root.bootstrap(
      (c) => {
        void c.registerAsync(Vault, () => sleep(450));
        void c.registerAsync(Db, (r) => r.resolveAsync(Vault).then(never));
      },
      { timeoutMs: 500 },
    );
    const error = await finish(reasonOf(done));
    expect(events.at(-1)).toMatchObject({ name: 'Db', waitedFor: ['Vault'], error });
    const { factories, criticalPath } = asyncPerformanceStats(root);
    expect(factories[1]).toEqual({ name: 'Vault', durationMs: 450, ownMs: 450 });
    expect(criticalPath).toEqual(['Db', 'Vault']);

    const failure = new Error('refused');
    await finish(reasonOf(root.bootstrap((c) => c.register(Model, fails(failure)))));
    expect(events.at(-2)).toMatchObject({ kind: 'factory', name: 'Model', error: failure });
  });

  test('the figures explain a start-up that modules and synchronous factories hold up', async () => {
    const done = root.bootstrap((c) => {
      c.addModule({ name: 'config', register: () => sleep(600), loaded: () => sleep(500) });
      c.register(Model, () => void vi.advanceTimersByTime(300));
      void c.registerAsync(Db, () => sleep(20));
    });
    await finish(done);
    const { factories, criticalPath, criticalPathMs } = asyncPerformanceStats(root);
    expect(factories.map(({ name, ownMs }) => `${name} ${ownMs}`)).toEqual([
      'module config 600',
      'module config (loaded) 500',
      'Model 300',
      'Db 20',
    ]);
    expect(criticalPath).toEqual(['module config (loaded)', 'module config', 'Model']);
    expect(criticalPathMs).toBe(1400);
  });

  test('a listener that fails is logged, and one that is cancelled hears no more', () => {
    const log = captureLog();
    const { events, cancel } = listen();
    cancel();
    onLifecycle(root, fails());
    expect(root.register(Db, () => 1)).toBe(1);
    expect([events, log]).toEqual([[], [expect.stringContaining('boom')]]);
  });
});
