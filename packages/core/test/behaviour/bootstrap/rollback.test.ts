import { type Container, Injected, token } from '@heddle/core';
import { getEventListeners } from 'node:events';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection, fails, reasonOf } from '../../support/expect-fault.js';
import { captureLog, disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, never, settle } from '../../support/timing.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];
const Bad = token<unknown>('Bad');

onBothRoots(() => {
  const error = new Error('first');

  test.each<[string, (c: Container) => unknown]>([
    ['setup throws', fails(error)],
    ['setup rejects', () => settle().then(fails(error))],
    ['register fails', (c) => c.register(Bad, fails(error))],
    ['an unawaited registerAsync fails', (c) => void c.registerAsync(Bad, fails(error))],
    ['a caught registerAsync fails', (c) => c.registerAsync(Bad, fails(error)).catch(() => {})],
    [
      'a registerAsync fails while setup hangs',
      (c) => (void c.registerAsync(Bad, fails(error)), never()),
    ],
    ['two fail', (c) => (void c.registerAsync(Bad, fails(error)), settle().then(fails()))],
    ['a module fails', (c) => c.addModule({ name: 'M', register: fails(error) })],
    ['a loaded hook fails', (c) => c.addModule({ name: 'M', register() {}, loaded: fails(error) })],
  ])('when %s, all is put back, and a retry works', async (_when, fail) => {
    const { disposed, resource } = disposals();
    const List = token<readonly number[]>('List');
    const [a, b] = [A, B].map((key) => root.register(key, () => resource('old')));
    root.contribute(List, () => 1);
    const setup = (c: Container) => {
      c.register(A, () => resource('a'));
      c.decorate(A, (it) => it);
      c.release(B);
      c.register(C, () => resource('c'));
      c.contribute(List, () => 2);
    };
    const reason = (await reasonOf(root.bootstrap((c) => (setup(c), fail(c))))) as Error;
    expect(reason.cause ?? reason).toBe(error);
    expect(disposed).toEqual(['c', 'a']);
    expect(root.resolve(A)).toBe(a);
    expect(root.resolve(B)).toBe(b);
    expect([root.has(C), root.has(Bad), root.resolve(List), root.isEmpty]).toEqual([
      false,
      false,
      [1],
      true,
    ]);
    await root.bootstrap(setup);
    await settle();
    expect(root.resolve(List)).toEqual([1, 2]);
  });

  test('an older singleton built meanwhile stays, unless it rests on a new registration', async () => {
    const { disposed, resource } = disposals();
    root.registerLazy(A, () => resource('independent'));
    root.registerLazy(B, (r) => resource(`on ${String(r.resolve(C))}`));
    root.registerInstance(C, 'old');
    let a: unknown;
    await reasonOf(
      root.bootstrap((c) => {
        c.registerInstance(C, 'new');
        a = c.resolve(A);
        c.resolve(B);
        throw error;
      }),
    );
    expect(disposed).toEqual(['on new']);
    expect(root.resolve(A)).toBe(a);
    expect(root.resolve(B)).toMatchObject({ name: 'on old' });
  });

  test('an older singleton that read a new value after an await, through the container, goes too', async () => {
    root.registerInstance(C, 'old');
    root.registerLazyAsync(A, async () => (await settle(), root.resolve(C)));
    await reasonOf(
      root.bootstrap(async (c) => {
        c.registerInstance(C, 'new');
        await c.resolveAsync(A);
        throw error;
      }),
    );
    expect(await root.resolveAsync(A)).toBe('old');
  });

  test("an older object's member forgets what the attempt gave it", async () => {
    class Page {
      @Injected(A) accessor a: unknown;
    }
    root.registerLazy(A, (r) => [r.resolve(C)], { lifetime: 'transient' });
    root.registerInstance(C, 'old');
    const page = root.register(Page, () => new Page());
    await reasonOf(
      root.bootstrap((c) => {
        c.registerInstance(C, 'new');
        expect(page.a).toEqual(['new']);
        throw error;
      }),
    );
    expect(page.a).toEqual(['old']);
  });

  test("an older transient built for the attempt's singleton is disposed with it", async () => {
    const { disposed, resource } = disposals();
    root.registerLazy(A, () => resource('part'), { lifetime: 'transient' });
    await reasonOf(
      root.bootstrap((c) => (c.register(B, (r) => (r.resolve(A), resource('whole'))), fails()())),
    );
    expect(disposed).toEqual(['whole', 'part']);
  });

  test('builds in flight are not awaited, by it or by dispose, and are disposed on arrival', async () => {
    const { disposed, resource } = disposals();
    const slow = gate();
    const constructed = vi.fn();
    class Needy {
      made = constructed();
      constructor(readonly a: unknown) {}
    }
    let builds!: Promise<unknown>[];
    await reasonOf(
      root.bootstrap(async (c) => {
        c.registerClass(Needy, [A]);
        builds = [
          c.registerAsync(A, () => slow.promise.then(() => resource('late'))),
          c.registerAsync(B, () => slow.promise),
          c.resolveAsync(Needy),
        ].map(reasonOf);
        await settle();
        throw error;
      }),
    );
    await root.dispose();
    slow.open();
    await Promise.all(builds);
    await settle();
    expect(disposed).toEqual(['late']);
    expect(constructed).not.toHaveBeenCalled();
  });

  test('a factory that had not begun never does', async () => {
    const factory = vi.fn();
    await reasonOf(root.bootstrap((c) => (void c.registerAsync(A, factory), fails()())));
    await settle();
    expect(factory).not.toHaveBeenCalled();
  });

  test("a late arrival or failure does not touch the retry's registrations", async () => {
    const slow = gate();
    root.registerInstance(B, 'oldest');
    await reasonOf(
      root.bootstrap(async (c) => {
        void c.registerAsync(A, () => slow.promise);
        void c.registerAsync(B, () => slow.promise.then(fails()));
        await settle();
        throw error;
      }),
    );
    await root.bootstrap(async (c) => {
      for (const key of [A, B]) await c.registerAsync(key, async () => 'retry');
      slow.open();
      await settle();
    });
    expect([root.resolve(A), root.resolve(B)]).toEqual(['retry', 'retry']);
  });

  test('what the failed setup registers later is refused, during a retry too', async () => {
    const [slow, refused] = [gate(), gate<unknown>()];
    const first = root.bootstrap(async (c) => {
      void c.registerAsync(Bad, fails());
      await slow.promise;
      try {
        refused.open(c.registerInstance(A, 'stray'));
      } catch (refusal) {
        refused.fail(refusal);
      }
    });
    await reasonOf(first);
    root.registerInstance(B, 'outsider');
    await root.bootstrap(async (c) => {
      slow.open();
      await expectRejection(refused.promise, 'BOOTSTRAP_FAILED', { words: ['A'] });
      c.registerInstance(C, 'retry');
    });
    expect([A, B, C].map((key) => root.resolve(key))).toEqual([undefined, 'outsider', 'retry']);
  });

  test('so is what it registers from a callback that it did not await', async () => {
    const slow = gate();
    let late!: Promise<unknown>;
    await reasonOf(
      root.bootstrap((c) => {
        late = slow.promise.then(() => c.registerInstance(A, 'stray'));
        throw error;
      }),
    );
    slow.open();
    await expectRejection(late, 'BOOTSTRAP_FAILED');
    expect(root.has(A)).toBe(false);
  });

  test('a disposer that throws during the rollback is logged, and the first error stands', async () => {
    const log = captureLog();
    const reason = await reasonOf(
      root.bootstrap((c) => {
        c.register(A, () => 1, { dispose: fails(new Error('in disposer')) });
        throw error;
      }),
    );
    expect(reason).toBe(error);
    expect(log).toEqual([expect.stringContaining('in disposer')]);
  });

  test('a disposer may read its members during the rollback', async () => {
    const { disposed, resource } = disposals();
    captureLog();
    class Repo {
      @Injected(A) accessor db: unknown;
    }
    await reasonOf(
      root.bootstrap((c) => {
        c.register(A, () => resource('db'));
        const repo = c.register(Repo, () => new Repo(), {
          dispose: (it) => it.db && disposed.push('repo flushed'),
        });
        expect(repo.db).toBeDefined();
        throw error;
      }),
    );
    expect(disposed).toEqual(['repo flushed', 'db']);
  });

  test('timeoutMs names only what is pending, and a hanging disposer does not hold it up', async () => {
    const done = root.bootstrap(
      (c) => {
        c.register(A, () => 1, { dispose: never });
        void c.registerAsync(token('Quick'), async () => 1);
        void c.registerAsync(token('Waiting'), (r) => r.resolveAsync(Bad));
        c.registerLazyAsync(Bad, never);
        c.addModule({ name: 'Stuck', register: never });
      },
      { timeoutMs: 20 },
    );
    const { message } = await expectRejection(done, 'TIMEOUT', {
      words: ['Waiting', 'Bad', 'Stuck'],
    });
    expect(message).not.toContain('Quick');
    expect(root.has(A)).toBe(false);
  });

  test('a signal rejects with its reason, before or during, and is let go afterwards', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    await root.bootstrap(() => {}, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    const done = root.bootstrap((c) => c.registerAsync(A, never), { signal });
    controller.abort(error);
    expect(await reasonOf(done)).toBe(error);
    expect(await reasonOf(root.bootstrap(fails(), { signal }))).toBe(error);
    expectFault(() => root.requireResolve(A), 'NOT_REGISTERED');
  });

  test('validate: true fails on a wiring fault', async () => {
    const done = root.bootstrap((c) => c.alias(A, Bad), { validate: true });
    await expectRejection(done, 'INVALID_GRAPH', { words: ['Bad'] });
    expect([root.has(A), root.isBootstrapped]).toEqual([false, false]);
  });

  test("a child's failed bootstrap uncovers its parent's keys again", async () => {
    root.registerInstance(A, 'root');
    const child = root.createChild();
    await reasonOf(child.bootstrap((c) => (c.registerInstance(A, 'child'), fails()())));
    expect(child.resolve(A)).toBe('root');
  });

  test("a child's fork is rolled back in every layer", async () => {
    root.registerInstance(A, 'root');
    const fork = root.createChild().fork();
    await reasonOf(fork.bootstrap((c) => (c.registerInstance(A, 'fake'), fails()())));
    expect(fork.resolve(A)).toBe('root');
  });
});
