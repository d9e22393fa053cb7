import { Container, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog, disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, never, settle, stateOf } from '../../support/timing.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

test('the static forms act on shared', async () => {
  const add = (c: Container) => c.contribute(A as never, () => 1);
  expectFault(() => Container.ensureBootstrapped(), 'NOT_BOOTSTRAPPED');
  const ready = Container.whenBootstrapped();
  await Container.bootstrapIfNeeded(add);
  await ready;
  await Container.bootstrap(add);
  await Container.bootstrapAsync(add);
  await Container.bootstrapMixed({ sync: add });
  await Container.registerAllDependencies({ registerDi: add });
  expect(Container.shared.resolve(A)).toHaveLength(5);
  expect(Container.isBootstrapped).toBe(true);
});

onBothRoots(() => {
  test('setup starts at once, and a later bootstrap adds to what is there', async () => {
    root.registerInstance(A, 1);
    const first = root.bootstrap((c) => c.registerInstance(B, c));
    expect(root.resolve(B)).toBe(root);
    await first;
    await root.bootstrap((c) => c.registerInstance(C, 3));
    expect([A, B, C].every((key) => root.has(key))).toBe(true);
  });

  test('waits for every registerAsync, runs them concurrently, and leaves them synchronous', async () => {
    const slow = gate();
    const factory = vi.fn(() => slow.promise.then(() => 'ready'));
    const done = root.bootstrap(async (c) => {
      void c.registerAsync(A, factory);
      await Promise.resolve();
      void c.registerAsync(B, async () => {
        await factory();
        void c.registerAsync(C, () => settle().then(factory));
        return 'ready';
      });
    });
    expect(await stateOf(done)).toBe('pending');
    expect(factory).toHaveBeenCalledTimes(2);
    expect(root.isBootstrapped).toBe(false);
    slow.open();
    await done;
    expect([A, B, C].map((key) => root.resolve(key))).toEqual(['ready', 'ready', 'ready']);
  });

  test('does not wait for a stored promise, a lazy async key or an older build', async () => {
    const [stored, older] = [never(), gate()];
    void root.registerAsync(C, () => older.promise);
    await root.bootstrap((c) => {
      void c.registerInstance(A, stored);
      c.registerLazyAsync(B, never);
    });
    expect(root.resolve(A)).toBe(stored);
    older.open();
  });

  test('a cycle through an alias rejects at once with the path', async () => {
    const done = root.bootstrap((c) => {
      void c.registerAsync(A, (r) => r.requireResolveAsync(C));
      c.alias(C, B);
      void c.registerAsync(B, (r) => r.requireResolveAsync(A));
    });
    const { path } = await expectRejection(done, 'CYCLE');
    expect([
      ['A', 'C', 'B', 'A'],
      ['B', 'A', 'C', 'B'],
    ]).toContainEqual(path);
  });

  test('only a success counts as bootstrapped, and a later failure does not undo it', async () => {
    const ready = root.whenBootstrapped();
    await reasonOf(root.bootstrap(fails()));
    expectFault(() => root.ensureBootstrapped(), 'NOT_BOOTSTRAPPED', { words: ['bootstrap'] });
    expect(await stateOf(ready)).toBe('pending');
    await root.bootstrap(() => {});
    await ready;
    await reasonOf(root.bootstrap(fails()));
    root.ensureBootstrapped();
    await root.whenBootstrapped();
    expect(root.isBootstrapped).toBe(true);
  });

  test("bootstrapState tells of the container's attempts and its ancestors'", async () => {
    const scope = root.createScope();
    const error = new Error();
    expect(scope.bootstrapState).toEqual({ status: 'idle' });
    void reasonOf(root.bootstrap(() => settle().then(fails(error))));
    const running = scope.bootstrapState;
    if (running.status !== 'running') expect.fail(running.status);
    expect(await running.done.catch(() => scope.bootstrapState)).toEqual({
      status: 'failed',
      error,
    });
    await root.bootstrap(() => {});
    await reasonOf(scope.bootstrap(fails()));
    expect([root.bootstrapState.status, scope.bootstrapState.status]).toEqual(['idle', 'failed']);
  });

  test('a bootstrap during another rejects, and does that one no harm', async () => {
    const second = vi.fn();
    const first = root.bootstrap(async (c) => {
      await expectRejection(c.bootstrap(second), 'BOOTSTRAP_IN_PROGRESS');
      await c.createChild().bootstrap(settle);
    });
    await expectRejection(root.bootstrap(second), 'BOOTSTRAP_IN_PROGRESS', {
      words: ['bootstrapIfNeeded'],
    });
    await first;
    expect(second).not.toHaveBeenCalled();
  });

  test('bootstrapIfNeeded joins, shares a failure, retries, and then does nothing', async () => {
    const error = new Error();
    const setup = vi.fn(settle).mockImplementationOnce(() => settle().then(fails(error)));
    const three = () => [1, 2, 3].map(() => root.bootstrapIfNeeded(setup));
    expect(await Promise.all(three().map(reasonOf))).toEqual([error, error, error]);
    await Promise.all(three());
    await root.bootstrapIfNeeded(setup);
    expect(setup).toHaveBeenCalledTimes(2);
  });

  test('bootstrapIfNeeded gives up on the one it joined when its own signal aborts', async () => {
    const slow = gate();
    const first = root.bootstrap(() => slow.promise);
    const controller = new AbortController();
    const joined = root.bootstrapIfNeeded(() => {}, { signal: controller.signal });
    controller.abort();
    const state = await stateOf(joined);
    slow.open();
    await first;
    expect(state).toBe('rejected');
  });

  test.each<[string, () => Promise<void>]>([
    ['whenBootstrapped', () => root.whenBootstrapped()],
    ['bootstrapIfNeeded', () => root.bootstrapIfNeeded(() => {})],
    ['resetForTesting', () => root.resetForTesting()],
  ])('%s from inside the attempt rejects instead of hanging', async (_name, wait) => {
    const later = async () => {
      await settle();
      await wait();
    };
    for (const setup of [
      wait,
      later,
      (c: Container) => void c.registerAsync(A, later),
      (c: Container) => c.addModule({ name: 'M', register: later }),
    ]) {
      await expectRejection(root.bootstrap(setup, { timeoutMs: 5000 }), 'BOOTSTRAP_IN_PROGRESS');
    }
  });

  test('bootstrapAsync logs the error and gives false', async () => {
    const log = captureLog();
    expect(await root.bootstrapAsync(fails(new Error('no disk')))).toBe(false);
    expect(await root.bootstrapAsync(() => {})).toBe(true);
    expect(log).toEqual([expect.stringContaining('no disk')]);
  });

  test('bootstrapMixed registers the sync part before it returns, and undoes both together', async () => {
    const sync = (c: Container) => void c.registerInstance(A, 1);
    await reasonOf(root.bootstrapMixed({ sync, async: () => settle().then(fails()) }));
    expect(root.has(A)).toBe(false);
    const done = root.bootstrapMixed({
      sync,
      async: (c) => settle().then(() => c.registerInstance(B, 2)),
    });
    expect([root.has(A), root.has(B)]).toEqual([true, false]);
    await done;
    expect(root.resolve(B)).toBe(2);
  });

  test('registerAllDependencies awaits its hooks in order, and stops at a failure', async () => {
    const events: string[] = [];
    const step = (name: string) => async () => {
      events.push(name);
      await settle();
      events.push('done');
    };
    await root.registerAllDependencies({
      registerUseCases: step('use'),
      registerRepositories: step('repo'),
      registerDi: step('di'),
    });
    expect(events.splice(0)).toEqual(['di', 'done', 'repo', 'done', 'use', 'done']);
    await reasonOf(
      root.registerAllDependencies({
        registerDi: (c) => (void c.registerAsync(A, fails()), settle()),
        registerUseCases: step('use'),
      }),
    );
    await settle();
    await root.registerAllDependencies();
    expect(events).toEqual([]);
  });

  test('resetForTesting disposes, clears all state, and leaves a usable test container', async () => {
    const { disposed, resource } = disposals();
    const listener = vi.fn();
    const Mode = token('Mode', { live: () => 'live', test: () => 'test' });
    const module = {
      name: 'M',
      register: (c: Container) => void c.register(A, () => resource('a')),
    };
    await root.bootstrap((c) => c.addModule(module));
    root.addModule({ name: 'Queued', register: fails() });
    const release = root.registerLazy(B, () => 1);
    root.observe(B, listener);
    expect([root.resolve(Mode), root.resolve(B)]).toEqual(['live', 1]);
    await root.resetForTesting();
    expect(disposed).toEqual(['a']);
    expect([
      root.has(A),
      root.has(B),
      root.isBootstrapped,
      root.isEmpty,
      root.resolve(Mode),
    ]).toEqual([false, false, false, true, 'test']);
    root.registerInstance(B, 2);
    release();
    await root.bootstrap((c) => c.addModule(module));
    expect([root.has(A), root.resolve(B)]).toEqual([true, 2]);
    expect(listener).not.toHaveBeenCalled();
  });

  test('resetForTesting ends a hanging bootstrap, and resets even when a disposer throws', async () => {
    root.register(A, () => 1, { dispose: fails() });
    const hanging = reasonOf(root.bootstrap((c) => c.registerAsync(B, never)));
    expect(await reasonOf(root.resetForTesting())).toBeInstanceOf(AggregateError);
    await hanging;
    await root.bootstrap(() => {});
    expect([root.has(A), root.has(B)]).toEqual([false, false]);
  });

  test('after resetForTesting an older scope gives nothing from before', async () => {
    const scope = root.createScope();
    root.registerLazy(A, () => 'old', { lifetime: 'scoped' });
    scope.resolve(A);
    await root.resetForTesting();
    expect(scope.resolve(A)).toBeUndefined();
  });

  test("resetForTesting on a child, or on its fork, leaves the root's registrations", async () => {
    root.registerInstance(A, 'root');
    const child = root.createChild();
    child.registerInstance(A, 'child');
    const fork = child.fork();
    await Promise.all([child.resetForTesting(), fork.resetForTesting()]);
    fork.registerInstance(B, 1);
    expect([child.resolve(A), fork.resolve(A), fork.resolve(B)]).toEqual(['root', undefined, 1]);
  });

  test('a container disposed during its bootstrap is not bootstrapped', async () => {
    const done = root.bootstrap(settle);
    await root.dispose();
    await expectRejection(done, 'DISPOSED');
    expect(root.isBootstrapped).toBe(false);
  });
});
