import { token } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { onBothRoots, root } from '../../support/roots.js';

class Db {
  closes = 0;
  [Symbol.dispose]() {
    this.closes++;
  }
}

const FORWARDERS: Record<string, (db: Db) => Db> = {
  'a proxy': (db) => new Proxy(db, {}),
  'a proxy that binds methods': (db) =>
    new Proxy(db, { get: (_, name) => db[name]?.bind?.(db) ?? db[name] }),
  'a proxy of another target': (db) => new Proxy({} as Db, { get: (_, name) => db[name] }),
  'an object that inherits from it': (db) => Object.create(db),
  'a proxy of a proxy': (db) => new Proxy(new Proxy(db, {}), {}),
};

onBothRoots(() => {
  describe.each(Object.entries(FORWARDERS))('%s', (_, wrap) => {
    test('closes an own instance once', async () => {
      const db = root.register(Db, () => new Db());
      root.decorate(Db, wrap);
      root.decorate(Db, wrap);
      const wrapper = root.requireResolve(Db);
      await root.dispose();
      expect([db.closes, wrapper.closes]).toEqual([1, 1]);
      expect(Reflect.ownKeys(db)).toEqual(['closes']);
    });

    test.each<[string, (db: Db) => unknown]>([
      ['a stored value', (db) => root.registerInstance(Db, db)],
      ['a borrowed one', (db) => root.registerLazy(Db, () => db, { dispose: false })],
      ["the root's singleton", (db) => root.register(Db, () => db)],
    ])('does not close %s with a scope or a fork', async (kind, register) => {
      const db = new Db();
      register(db);
      for (const container of [
        root.createScope(),
        ...(kind.includes('root') ? [] : [root.fork()]),
      ]) {
        container.decorate(Db, wrap);
        const wrapper = container.requireResolve(Db);
        await container.dispose();
        expect([db.closes, wrapper.closes]).toEqual([0, 0]);
      }
    });
  });

  test.each([false, true])(
    'a second object of the class is closed (frozen inner: %s)',
    async (isFrozen) => {
      const db = root.registerInstance(Db, isFrozen ? Object.freeze(new Db()) : new Db());
      root.decorate(Db, () => new Db());
      const other = root.requireResolve(Db);
      await root.dispose();
      expect([db.closes, other.closes]).toEqual([0, 1]);
    },
  );

  test.each(['singleton', 'weak'] as const)(
    'a wrapper of another class is closed (%s)',
    async (lifetime) => {
      class Cached extends Db {}
      const db = new Db();
      root.registerLazy(Db, () => db, { lifetime });
      root.decorate(Db, () => new Cached());
      const cached = root.requireResolve(Db);
      await root.dispose();
      expect([db.closes, cached.closes]).toEqual([1, 1]);
    },
  );

  test('an own async method is hidden from a proxy or a copy, and then put back', async () => {
    let closes = 0;
    const close = async () => void closes++;
    const Client = token<AsyncDisposable>('Client');
    const client = root.register(Client, () => ({ [Symbol.asyncDispose]: close }));
    const binding = { get: (it: object, name: symbol) => it[name]?.bind(it) };
    let copy: object | undefined;
    root.decorate(Client, (it) => (copy = { ...it }));
    root.resolve(Client);
    root.decorate(Client, (it) => new Proxy(it, binding) as AsyncDisposable);
    root.resolve(Client);
    await root.dispose();
    expect([closes, copy]).toEqual([1, client]);
  });

  test("a proxy's own dispose method runs", async () => {
    const events: string[] = [];
    const db = root.register(Db, () => new Db());
    const flush = () => (events.push('flushed'), db[Symbol.dispose]());
    root.decorate(
      Db,
      () => new Proxy(db, { get: (_, name) => (name === Symbol.dispose ? flush : db[name]) }),
    );
    root.resolve(Db);
    await root.dispose();
    expect([events, db.closes]).toEqual([['flushed'], 1]);
  });

  test('the dispose option replaces the method, or says that there is nothing to close', async () => {
    const seen: Db[] = [];
    root.registerInstance(Db, new Db());
    root.decorate(Db, () => new Db(), { dispose: (db) => seen.push(db) });
    root.decorate(Db, () => new Db(), { dispose: false });
    const outer = root.requireResolve(Db);
    await root.dispose();
    expect([outer.closes, seen]).toEqual([0, [{ closes: 0 }]]);
  });
});
