import { inject, Injected, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault } from '../support/expect-fault.js';
import { disposals } from '../support/recording.js';
import { onBothRoots, root } from '../support/roots.js';
import { gate } from '../support/timing.js';

const [Url, Other] = [token<string>('Url'), token<string>('Other')];
const Db = token<{ url?: string }>('Db');

class Repo {
  constructor(readonly url: string) {}
}

onBothRoots(() => {
  test('rebuilds singletons against what is replaced, and leaves the original untouched', () => {
    root.registerInstance(Url, 'live');
    root.registerClass(Repo, [Url]);
    const original = root.requireResolve(Repo);
    const fork = root.fork();
    fork.registerInstance(Url, 'fake');
    root.registerInstance(Other, 'later');
    expect(fork.requireResolve(Repo).url).toBe('fake');
    expect(fork.has(Other)).toBe(false);
    expect(root.resolve(Repo)).toBe(original);
    expect(root.resolve(Url)).toBe('live');
  });

  test('copies every kind of registration, and the environment', () => {
    const List = token<readonly object[]>('List');
    const Mode = token('Mode', { live: () => 'live', preview: () => 'preview' });
    root.environment = 'preview';
    root.decorate(Mode, (mode) => `(${mode})`);
    root.alias(Url, Mode);
    const release = root.contribute(List, () => ({}));
    const [item] = root.requireResolve(List);
    const eager = root.register(Db, () => ({}));
    const fork = root.fork();
    release();
    root.environment = 'live';
    expect([fork.environment, fork.resolve(Url)]).toEqual(['preview', '(preview)']);
    expect(fork.requireResolve(List)).toEqual([{}]);
    expect(fork.requireResolve(List)[0]).not.toBe(item);
    expect(fork.requireResolve(Db)).not.toBe(eager);
  });

  test('keeps the layers of a child, and replaces a key where it stands', () => {
    const Zone = token('Zone', { live: () => 'live' });
    root.registerInstance(Url, 'root');
    root.declareScoped(Other);
    root.registerClass(Repo, [Url]);
    root.registerLazy(Db, (r) => ({ url: r.resolve(Zone) }));
    const shadowing = root.createChild();
    shadowing.registerInstance(Url, 'child');
    const copy = shadowing.fork();
    expect([copy.resolve(Url), copy.requireResolve(Repo).url]).toEqual(['child', 'root']);

    const fork = root.createScope().fork();
    fork.registerInstance(Url, 'fake');
    fork.registerInstance(Zone, 'fake');
    fork.registerInstance(Other, 'mine');
    expect([fork.requireResolve(Repo).url, fork.requireResolve(Db).url]).toEqual(['fake', 'fake']);
    expect([fork.resolve(Other), fork.root.resolve(Other)]).toEqual(['mine', undefined]);
  });

  test('borrows stored and finished async values, and disposes only what it built', async () => {
    const { disposed, resource } = disposals();
    const initCompleted = vi.fn();
    const [Stored, Built, Passed] = [token('Stored'), token('Built'), token('Passed')];
    root.registerInstance(Stored, {}, { initCompleted, dispose: () => disposed.push('stored') });
    const db = await root.registerAsync(Db, async () => resource('db') as object, {
      initCompleted,
    });
    root.registerLazy(Built, () => resource('built'));
    root.registerLazy(Passed, (r) => r.resolve(Db));
    const fork = root.createChild().fork();
    expect(fork.resolve(Stored)).toBe(root.resolve(Stored));
    expect(fork.resolve(Passed)).toBe(db);
    fork.resolve(Built);
    await fork.dispose();
    expect(disposed).toEqual(['built']);
    expect(initCompleted).toHaveBeenCalledTimes(2);
  });

  test('builds its own where the original was still building', async () => {
    const slow = gate<object>();
    void root.registerAsync(
      Db,
      vi.fn(async () => ({ url: 'own' })).mockReturnValueOnce(slow.promise as never),
    );
    await Promise.resolve();
    const fork = root.fork();
    slow.open({});
    expect(await fork.resolveAsync(Db)).toEqual({ url: 'own' });
  });

  class Lazy {
    @Injected(Url) accessor url!: string;
  }

  test.each<[string, Parameters<typeof root.registerAsync<{ url?: string }>>[1]]>([
    ['directly', async (r) => ({ url: r.resolve(Url) })],
    ['after an await', async (r) => (await Promise.resolve(), { url: r.resolve(Url) })],
    ['through inject, after an await', async () => (await Promise.resolve(), { url: inject(Url) })],
    ['through a singleton', async (r) => ({ url: r.requireResolve(Repo).url })],
    ['through an alias', async (r) => ({ url: r.resolve(Other) })],
    ['through a member', async () => new Lazy()],
  ])('drops a borrowed value that read a replaced key %s', async (_how, factory) => {
    root.registerInstance(Url, 'live');
    root.registerClass(Repo, [Url]);
    root.alias(Other, Url);
    const live = await root.registerAsync(Db, factory);
    for (const fork of [root.fork(), root.fork().fork()]) {
      fork.registerInstance(token('Unrelated'), 1);
      expect(fork.resolve(Db)).toBe(live);
      fork.registerInstance(Url, 'fake');
      expect((await fork.requireResolveAsync(Db)).url).toBe('fake');
    }
    expect(root.requireResolve(Db).url).toBe('live');
  });

  test('does not borrow a value that read a replaced key through the container itself', async () => {
    root.registerInstance(Url, 'live');
    const live = await root.registerAsync(
      Db,
      async () => (await Promise.resolve(), { url: root.resolve(Url) }),
    );
    const fork = root.fork();
    fork.registerInstance(Url, 'fake');
    expect(await fork.resolveAsync(Db)).not.toBe(live);
  });

  test('drops a borrowed value that found the key absent, and those built on it', async () => {
    await root.registerAsync(Db, async (r) => ({ url: r.resolve(Url) }));
    await root.registerAsync(Other, async (r) => String(r.requireResolve(Db).url));
    const fork = root.fork();
    fork.registerInstance(Url, 'fake');
    expectFault(() => fork.resolve(Other), 'NOT_READY');
    expect(await fork.resolveAsync(Db)).toEqual({ url: 'fake' });
    expect(await fork.resolveAsync(Other)).toBe('fake');
  });

  test('drops a borrowed value built on a live default when the environment changes', async () => {
    const Zone = token('Zone', { live: () => 'live', test: () => 'test' });
    await root.registerAsync(Db, async (r) => ({ url: r.resolve(Zone) }));
    const fork = root.fork();
    fork.environment = 'test';
    expect(await fork.resolveAsync(Db)).toEqual({ url: 'test' });
  });

  test('a disposed container has no fork', async () => {
    await root.dispose();
    expectFault(() => root.fork(), 'DISPOSED');
  });
});
