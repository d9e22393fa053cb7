import { checkHealth, performHealthCheck, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate } from '../../support/timing.js';
import { aborted } from './services.js';

const [Db, Consumer, Pdf] = [token('Db'), token('Consumer'), token('Pdf')];

onBothRoots(() => {
  const summary = async (container = root) => {
    const { healthy, phase, checks } = await checkHealth(container, { timeoutMs: 20 });
    return [healthy, phase, ...checks.map((each) => `${each.name} ${each.healthy}`)];
  };

  test('only a running container is healthy', async () => {
    const [starting, stopping] = [gate(), gate()];
    expect(await summary()).toEqual([false, 'idle']);
    await reasonOf(root.bootstrap(fails()));
    expect(await summary()).toEqual([false, 'failed']);
    root.registerInstance(Db, 1, { check: () => {}, stop: () => stopping.promise });
    const started = root.bootstrap(() => starting.promise);
    expect(await summary()).toEqual([false, 'starting']);
    starting.open();
    await started;
    const scope = root.createScope();
    expect(await summary(scope)).toEqual([true, 'running', 'Db true']);
    const stopped = root.dispose();
    expect(await summary(scope)).toEqual([false, 'stopping']);
    stopping.open();
    await stopped;
    expect(await summary()).toEqual([false, 'stopped']);
  });

  test('checks run side by side, and fail by throwing, by false or by taking too long', async () => {
    const [first, told] = [gate(), gate()];
    const checks = {
      Waits: () => first.promise,
      Opens: () => first.open(),
      Throws: fails(),
      Denies: async () => false,
      Hangs: (_, { signal }) => aborted(signal).then(() => told.open()),
    };
    await root.bootstrap((c) => {
      for (const [name, check] of Object.entries(checks))
        c.register(token(name), () => 1, { check });
      c.registerLazy(Pdf, fails(), { check: fails() });
    });
    expect(await summary()).toEqual([
      ...[false, 'running', 'Waits true', 'Opens true'],
      ...['Throws false', 'Denies false', 'Hangs false'],
    ]);
    await told.promise;
  });

  test('a lazy service that is building or has failed is no reason to be unhealthy', async () => {
    const building = gate();
    await root.bootstrap((c) => c.registerLazyAsync(Pdf, () => building.promise));
    const build = reasonOf(root.resolveAsync(Pdf));
    const both = async () => [performHealthCheck(root).healthy, (await checkHealth(root)).healthy];
    expect(await both()).toEqual([true, true]);
    building.fail(new Error('a passing fault'));
    await build;
    expect(await both()).toEqual([true, true]);
  });

  test('a stopped service is unhealthy until it runs again', async () => {
    await root.bootstrap((c) => {
      void c.registerAsync(Db, async () => ({}));
      void c.registerAsync(Consumer, async (r) => [await r.resolveAsync(Db)]);
    });
    await root.disposeInstances([Db]);
    await root.resolveAsync(Db);
    expect(await summary()).toEqual([false, 'running', 'Consumer false']);
    expect(performHealthCheck(root)).toMatchObject({ healthy: false, failed: ['Consumer'] });
    await root.resolveAsync(Consumer);
    await root.disposeInstances([Db], { restart: true });
    expect(await summary()).toEqual([true, 'running']);
  });

  test('refuses bad input', async () => {
    await expectRejection(checkHealth(root, { timeoutMs: -1 }), 'INVALID_ARGUMENT');
    await expectRejection(checkHealth(1 as never), 'INVALID_ARGUMENT');
  });
});
