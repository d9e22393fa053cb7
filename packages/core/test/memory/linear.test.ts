import { Container, forwardRef, Injected, injectLazy, named, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { newContainer } from '../support/containers.js';
import { collectGarbage, growthOf, survivorsOf } from './heap.js';

const Log = token<object>('Log');
class Db {}

test.each([
  ['a key', () => Log],
  ['a forwardRef', () => forwardRef(() => Log)],
])('objects that use injectLazy with %s each keep under a kilobyte', async (_, keyOf) => {
  class Product {
    log = injectLazy(keyOf());
  }
  const root = newContainer();
  const Catalog = token<Product[]>('Catalog');
  const build = () =>
    root.register(Catalog, () => Array.from({ length: 5000 }, () => new Product()));
  expect(await growthOf(build)).toBeLessThan(5000 * 1024);
  expect(root.requireResolve(Catalog)).toHaveLength(5000);
});

test('named keys that nothing holds are collected, and one that is registered stays', async () => {
  const root = newContainer();
  const Tenant = token<string>('Tenant');
  const Current = token<Db | undefined>('Current');
  root.registerClass(Db, [], { as: named(Db, 'main') });
  root.registerLazy(Current, (r) => r.resolve(named(Db, r.requireResolve(Tenant))), {
    lifetime: 'scoped',
  });
  const visit = (tenant: string) => {
    const scope = root.createScope();
    scope.registerInstance(Tenant, tenant);
    return scope.resolve(Current);
  };
  const growth = await growthOf(async () => {
    for (let id = 0; id < 50_000; id++) visit(`tenant ${id}`);
    await collectGarbage();
  });
  expect(growth).toBeLessThan(2 * 1024 * 1024);
  expect(visit('main')).toBeInstanceOf(Db);
});

test('a class that has been replaced is collected, though it read a member', async () => {
  const root = Container.shared;
  const Service = token<{ log: object }>('Service');
  root.registerInstance(Log, {});
  const load = () => {
    class Reloaded {
      @Injected(Log) accessor log!: object;
    }
    root.registerClass(Reloaded, [], { as: Service });
    void [root.requireResolve(Service).log, new Reloaded().log];
    return Reloaded;
  };
  expect(await survivorsOf(() => ({ first: load(), second: load(), last: load() }))).toEqual([
    'last',
  ]);
});
