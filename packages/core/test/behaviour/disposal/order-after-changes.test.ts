import { Factory, Injected, injectLazy, type Resolver, token } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { disposals, type Resource } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

// In each test the reader is older than the pool, so "newest first" alone gives the wrong order.

const [Db, Pool] = [token<Resource>('Db'), token<Resource>('Pool')];
const [Reader, Middle] = [token<() => unknown>('Reader'), token<{ db: Resource }>('Middle')];

/** Each test has a class of its own, as a member remembers how it has been used. */
const classWithDb = () =>
  class Job {
    @Injected(Db) accessor db!: Resource;
  };

const CHANGES: Record<string, () => unknown> = {
  'the pool is replaced': () => root.registerLazy(Pool, () => ({}) as Resource),
  'the pool is released': () => root.release(Pool),
  'the alias is turned elsewhere': () => root.alias(Db, token('Elsewhere')),
  'the pool is decorated': () => root.decorate(Pool, () => ({}) as Resource),
  'instances are reset': () => root.resetInstances(),
  'everything is released': () => root.releaseAll(),
};

onBothRoots(() => {
  function setUp() {
    const { disposed, resource } = disposals();
    root.registerLazy(Pool, () => resource('pool'));
    root.alias(Db, Pool);
    return { disposed, resource, asReader: { dispose: () => void disposed.push('reader') } };
  }

  describe.each(Object.entries(CHANGES))('once %s', (_name, change) => {
    test.each([0, 1, 300])(
      'a member behind an alias counts, after %i reads by other objects',
      async (reads) => {
        const { disposed, asReader } = setUp();
        const Job = classWithDb();
        root.registerClass(Job, [], asReader);
        const job = root.requireResolve(Job);
        for (let i = 0; i < reads; i++) expect(root.run(() => new Job()).db.name).toBe('pool');
        expect(job.db.name).toBe('pool');
        change();
        await root.dispose();
        expect(disposed).toEqual(['reader', 'pool']);
      },
    );

    test.each<[string, (resolver: Resolver) => () => unknown]>([
      ['injectLazy', () => injectLazy(Db)],
      ['a kept resolver', (resolver) => () => resolver.resolve(Db)],
    ])('a read through %s counts', async (_how, makeReader) => {
      const { disposed, asReader } = setUp();
      const read = root.register(Reader, makeReader, asReader);
      root.resolve(Db);
      expect([read(), read()]).toMatchObject([{ name: 'pool' }, { name: 'pool' }]);
      change();
      await root.dispose();
      expect(disposed).toEqual(['reader', 'pool']);
    });

    test('what @Factory made counts', async () => {
      const { disposed, asReader } = setUp();
      class Shop {
        @Factory(Middle) accessor middle!: { db: Resource };
      }
      root.registerClass(classWithDb(), [], { as: Middle, lifetime: 'transient' });
      const shop = root.register(Shop, () => new Shop(), asReader);
      root.resolve(Db);
      expect(shop.middle.db.name).toBe('pool');
      change();
      await root.dispose();
      expect(disposed).toEqual(['reader', 'pool']);
    });
  });

  test.each<[string, () => unknown]>([
    ['replaced', () => root.registerLazy(Middle, () => ({ db: {} as Resource }))],
    ['reset', () => root.resetInstances()],
  ])('what a %s instance reads afterwards counts for those that had it', async (_how, change) => {
    const { disposed, asReader } = setUp();
    class Host {
      @Injected(Middle) accessor middle!: { db: Resource };
    }
    root.registerClass(classWithDb(), [], { as: Middle });
    const host = root.register(Host, () => new Host(), asReader);
    const old = host.middle;
    change();
    expect(host.middle).not.toBe(old);
    expect(old.db.name).toBe('pool');
    root.release(Db);
    await root.dispose();
    expect(disposed).toEqual(['reader', 'pool']);
  });

  test('a real read wins over one that could still be made', async () => {
    const disposed: string[] = [];
    const Job = classWithDb();
    class Database {
      @Injected(Job) accessor job!: object;
    }
    const job = root.register(Job, () => new Job(), { dispose: () => disposed.push('job') });
    root.registerClass(Database, [], { as: Db as never, dispose: () => disposed.push('db') });
    expect(job.db).toBeInstanceOf(Database);
    await root.dispose();
    expect(disposed).toEqual(['job', 'db']);
  });

  test('an instance that was replaced before anyone read it holds no place', async () => {
    const { disposed, resource, asReader } = setUp();
    const Job = classWithDb();
    root.register(Job, () => new Job(), asReader);
    root.register(Db, () => resource('unread'));
    root.register(Db, () => resource('present'));
    await root.dispose();
    expect(disposed).toEqual(['unread', 'reader', 'present']);
  });
});
