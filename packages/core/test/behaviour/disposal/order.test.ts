import { Injected, injectLazy, type Resolver, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { disposals, type Resource } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const [A, B, Db] = [token<unknown>('A'), token<unknown>('B'), token<Resource>('Db')];

onBothRoots(() => {
  test('children go first, then the newest', async () => {
    const { disposed, resource } = disposals();
    root
      .createChild()
      .createScope()
      .register(A, () => resource('grandchild'));
    root.registerLazy(A, () => resource('newest'));
    root.register(B, () => resource('oldest'));
    root.register(Db, () => resource('middle'));
    root.resolve(A);
    await root.dispose();
    expect(disposed).toEqual(['grandchild', 'newest', 'middle', 'oldest']);
  });

  class Repo {
    @Injected(Db) accessor db!: Resource;
  }
  class Helper {
    @Injected(Repo) accessor repo!: Repo;
  }
  const Make = token<() => unknown>('Make');

  test.each<[string, (r: Resolver) => () => unknown]>([
    [
      'a member',
      () =>
        (
          (repo) => () =>
            repo.db
        )(new Repo()),
    ],
    ['injectLazy', () => injectLazy(Db)],
    ['a kept resolver', (r) => () => r.resolve(Db)],
    ['a kept resolver, async', (r) => () => r.resolveAsync(Db)],
    ['an alias', () => injectLazy(B)],
    ['a maker', (r) => r.requireResolve(Make)],
    [
      "a transient's member",
      (r) =>
        (
          (repo) => () =>
            repo.db
        )(r.requireResolve(Repo)),
    ],
    [
      "a member's member",
      () =>
        (
          (helper) => () =>
            helper.repo.db
        )(new Helper()),
    ],
  ])('a dependency read late through %s outlives its reader', async (_how, makeReader) => {
    const { disposed, resource } = disposals();
    root.registerLazy(Db, () => resource('db'));
    root.registerClass(Repo, [], { lifetime: 'transient' });
    root.registerMaker(Make, (r) => r.resolve(Db));
    root.alias(B, Db);
    const read = root.register(A, makeReader, {
      dispose: () => disposed.push('reader'),
    }) as () => unknown;
    await read();
    await read();
    await root.dispose();
    expect(disposed).toEqual(['reader', 'db']);
  });

  test('a member counts though never read, and a disposer may still read it', async () => {
    const { disposed, resource } = disposals();
    root.registerClass(Repo, [], {
      dispose: async (repo) => (await settle(), disposed.push(`repo used ${repo.db.name}`)),
    });
    root.resolve(Repo);
    root.register(Db, () => resource('db'));
    await root.dispose();
    expect(disposed).toEqual(['repo used db', 'db']);
  });

  test('a member counts through services that need no disposal, built or not', async () => {
    const { disposed, resource } = disposals();
    root.registerClass(Repo);
    root.register(Helper, () => new Helper(), {
      dispose: (helper) => disposed.push(`helper used ${helper.repo.db.name}`),
    });
    root.register(Db, () => resource('db'));
    await root.dispose();
    expect(disposed).toEqual(['helper used db', 'db']);
  });

  test("a stored value's members count", async () => {
    const { disposed, resource } = disposals();
    root.registerInstance(
      Repo,
      root.run(() => new Repo()),
      { dispose: () => disposed.push('repo') },
    );
    root.register(Db, () => resource('db'));
    await root.dispose();
    expect(disposed).toEqual(['repo', 'db']);
  });

  test('what a disposer first builds is disposed too, before its own dependencies', async () => {
    const { disposed, resource } = disposals();
    class Database {
      name = 'db';
      constructor(readonly socket: unknown) {}
      [Symbol.dispose] = () => void disposed.push('db');
    }
    root.registerClass(Database, [A], { as: Db });
    root.register(Repo, () => new Repo(), {
      dispose: (repo) => disposed.push(`repo used ${repo.db.name}`),
    });
    root.register(A, () => resource('socket'));
    await root.dispose();
    expect(disposed).toEqual(['repo used db', 'db', 'socket']);
  });

  test('every instance that a reader has had outlives it, replaced ones too', async () => {
    const { disposed, resource } = disposals();
    const repo = root.register(Repo, () => new Repo(), { dispose: () => disposed.push('repo') });
    for (const name of ['first', 'second', 'third']) {
      root.register(Db, () => resource(name));
      expect([repo.db.name, repo.db.name]).toEqual([name, name]);
    }
    await root.dispose();
    expect(disposed).toEqual(['repo', 'third', 'second', 'first']);
  });

  test('in a cycle, constructor edges win', async () => {
    const { disposed, resource } = disposals();
    root.registerClass(Repo, [], { dispose: () => disposed.push('argument') });
    root.registerLazy(Db, (r) => (r.resolve(Repo), resource('taker')));
    expect(root.requireResolve(Repo).db.name).toBe('taker');
    await root.dispose();
    expect(disposed).toEqual(['taker', 'argument']);
  });

  test('what a hook reads outlives its instance', async () => {
    const { disposed, resource } = disposals();
    root.registerLazy(Db, () => resource('db'));
    root.register(A, () => resource('a'), { initCompleted: (_a, r) => void r.resolve(Db) });
    await root.dispose();
    expect(disposed).toEqual(['a', 'db']);
  });

  test('an async dependent goes first, though it started first', async () => {
    const { disposed, resource } = disposals();
    await Promise.all([
      root.registerAsync(A, async (r) => (await r.resolveAsync(Db), resource('a'))),
      root.registerAsync(Db, () => settle().then(() => resource('db'))),
    ]);
    await root.dispose();
    expect(disposed).toEqual(['a', 'db']);
  });

  test('a scope orders its own instances by their lazy reads', async () => {
    const { disposed, resource } = disposals();
    root.registerClass(Repo, [], { lifetime: 'transient', dispose: () => disposed.push('repo') });
    root.registerLazy(Db, () => resource('db'), { lifetime: 'scoped' });
    const scope = root.createScope();
    expect(scope.requireResolve(Repo).db.name).toBe('db');
    await scope.dispose();
    expect(disposed).toEqual(['repo', 'db']);
  });

  test("a root singleton's member is not taken to have read a child's replaced instance", async () => {
    const order: string[] = [];
    const Old = token<{ tool: unknown }>('Old');
    class Watcher {
      @Injected(Old) accessor old!: unknown;
    }
    class Host {
      @Injected(Watcher) accessor watcher!: Watcher;
    }
    class User {
      @Injected(A) accessor tool!: unknown;
    }
    root.registerClass(Watcher);
    root.registerClass(Host, [], { lifetime: 'hierarchy', dispose: () => order.push('host') });
    root.registerLazy(A, (r) => [r.resolve(Host)], { lifetime: 'transient' });
    const child = root.createChild();
    child.registerClass(User, [], { as: Old, dispose: () => order.push('user') });
    expect(child.requireResolve(Old).tool).toHaveLength(1);
    expect(child.requireResolve(Host).watcher).toBeInstanceOf(Watcher);
    child.registerInstance(Old, { tool: 0 });
    await child.dispose();
    expect(order).toEqual(['user', 'host']);
  });

  test('a dependency counts through a graph instance that was first built for the caller', async () => {
    const order: string[] = [];
    class Host {
      @Injected(B) accessor user!: unknown;
    }
    class Shared {
      @Injected(Host) accessor host!: Host;
      constructor(readonly resolver: Resolver) {}
    }
    root.registerLazy(A, () => ({}), { dispose: () => order.push('base') });
    root.registerLazy(Shared, (r) => new Shared(r), { lifetime: 'graph' });
    root.registerClass(Host, [], { lifetime: 'hierarchy' });
    root.registerLazy(B, (r) => [r.resolve(Shared)], {
      lifetime: 'graph',
      dispose: () => order.push('user'),
    });
    const [shared] = root.create(B) as [Shared];
    expect(shared.host.user).toEqual([shared]);
    shared.resolver.resolve(A);
    await root.dispose();
    expect(order).toEqual(['user', 'base']);
  });

  test('a chain of thousands is ordered without overflowing the stack', async () => {
    const order: number[] = [];
    const keys = Array.from({ length: 12_000 }, (_, i) => token(`K${i}`));
    keys.forEach((key, i) =>
      root.register(key, () => injectLazy(keys[i + 1] ?? A), { dispose: () => order.push(i) }),
    );
    await root.dispose();
    expect(order).toEqual(keys.map((_, i) => i));
  });
});
