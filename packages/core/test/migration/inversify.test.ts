import { Container, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { Container as Inversify } from 'inversify';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { bridge } from './bridge.js';
import { Basket, Billing, Checkout, events, Orders, Pool, Queue, User } from './fixtures/shop.js';

let legacy: Inversify;
let link: ReturnType<typeof bridge>;

beforeEach(() => {
  events.length = 0;
  // The default scope that a bridge would suffer from, if it let inversify keep anything.
  legacy = new Inversify({ defaultScope: 'Singleton' });
  link = bridge(legacy);
});

function wireShop() {
  link.adopt(Pool, Pool, (bind) => bind.toSelf().inSingletonScope());
  UnifiedDI.registerClass(Orders, [Pool]);
  link.toInversify(Orders, 'Orders');
  link.adopt(Billing, 'Billing', (bind) => bind.to(Billing).inSingletonScope());
  UnifiedDI.registerClass(Checkout);
  link.toInversify(Checkout, 'Checkout');
  UnifiedDI.declareScoped(User);
  link.toInversify(User, 'User');
}

async function inRequest<T>(user: string, handle: () => T) {
  await using scope = Container.shared.createScope();
  scope.registerInstance(User, user);
  return await scope.run(async () => {
    await Promise.resolve();
    return handle();
  });
}

/** Disposes all that `shared` built, and leaves it usable for the next test. */
const shutDown = () => Container.resetForTesting();

const closedInTurn = (...names: string[]) =>
  names.flatMap((name) => [`closing ${name}`, `closed ${name}`]);

test('the manual shows the bridge that is tested here', () => {
  const read = (path: string) =>
    readFileSync(new URL(path, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  expect(read('../../../../docs/guide/coming-from.md')).toContain(read('bridge.ts'));
});

describe('toInversify', () => {
  const Thing = token<object>('Thing');

  test('keeps a singleton single and a transient fresh', () => {
    link.toInversify(Thing, 'Thing');
    UnifiedDI.registerLazy(Thing, () => ({}));
    expect(legacy.get('Thing')).toBe(UnifiedDI.requireResolve(Thing));
    UnifiedDI.registerLazy(Thing, () => ({}), { lifetime: 'transient' });
    expect(legacy.get('Thing')).not.toBe(legacy.get('Thing'));
  });

  test('gives concurrent requests their own scoped values', async () => {
    wireShop();
    legacy.bind(Basket).toSelf().inTransientScope();
    const users = ['Ada', 'Lin'].map((user) => inRequest(user, () => legacy.get(Basket).user));
    expect(await Promise.all(users)).toEqual(['Ada', 'Lin']);
    expect(() => legacy.get(Basket)).toThrow(expect.objectContaining({ code: 'NO_SCOPE' }));
  });

  test('leaves disposal to Heddle', async () => {
    const dispose = vi.fn();
    UnifiedDI.registerLazy(Thing, () => ({}), { dispose });
    link.toInversify(Thing, 'Thing');
    legacy.onDeactivation('Thing', dispose);
    legacy.get('Thing');
    await legacy.unbindAllAsync();
    expect(dispose).not.toHaveBeenCalled();
    await shutDown();
    expect(dispose).toHaveBeenCalledOnce();
  });

  test('gives an async value once the bootstrap has built it', async () => {
    const value = {};
    link.toInversify(Thing, 'Thing');
    await Container.bootstrap((c) => c.registerAsync(Thing, () => Promise.resolve(value)));
    expect(legacy.get('Thing')).toBe(value);
  });

  test('lets getAsync start a lazy async value', async () => {
    link.toInversify(Thing, 'Thing');
    UnifiedDI.registerLazyAsync(Thing, () => Promise.resolve({}));
    expect(await legacy.getAsync('Thing')).toBe(UnifiedDI.requireResolve(Thing));
  });
});

describe('toHeddle', () => {
  test('keeps a singleton single and a transient fresh, and follows a rebind', () => {
    link.toHeddle(Pool, 'Pool');
    legacy.bind('Pool').to(Pool).inSingletonScope();
    expect(UnifiedDI.requireResolve(Pool)).toBe(legacy.get('Pool'));
    const Draft = token<object>('Draft');
    link.toHeddle(Draft, 'Draft');
    legacy.bind('Draft').to(Pool).inTransientScope();
    expect(UnifiedDI.requireResolve(Draft)).not.toBe(UnifiedDI.requireResolve(Draft));
    const fixed = {};
    legacy.rebind('Draft').toConstantValue(fixed);
    expect(UnifiedDI.requireResolve(Draft)).toBe(fixed);
  });

  test('is disposed by no scope, fork or dependent', async () => {
    const orders = new Orders(new Pool());
    legacy.bind('Orders').toConstantValue(orders);
    link.toHeddle(Orders, 'Orders');
    UnifiedDI.declareScoped(User);
    const read = () => UnifiedDI.requireResolve(Orders);

    expect(await inRequest('Ada', read)).toBe(orders);
    expect(await withOverrides(() => {}, read)).toBe(orders);
    UnifiedDI.registerClass(Billing, [Orders]);
    expect(UnifiedDI.requireResolve(Billing).orders).toBe(orders);
    await shutDown();
    expect(events).toEqual([]);
  });
});

describe('adopt', () => {
  beforeEach(wireShop);

  test('builds one instance for both containers, when it is first needed', () => {
    expect(events).toEqual([]);
    const { billing } = legacy.get<Checkout>('Checkout');
    expect(billing).toBe(legacy.get('Billing'));
    expect(billing.orders).toBe(UnifiedDI.requireResolve(Orders));
    expect(billing.orders.pool).toBe(legacy.get(Pool));
    expect(events).toEqual(['opened pool']);
  });

  // Checkout's member is lazy, so in some of these it is older than what it depends on.
  const starts = {
    'Heddle asks first': () => UnifiedDI.requireResolve(Checkout).billing,
    'inversify asks first': () => legacy.get<Checkout>('Checkout').billing,
    'the leaves come first': () => [
      legacy.get(Pool),
      legacy.get('Billing'),
      legacy.get('Checkout'),
    ],
    'the root comes first': () => [legacy.get('Checkout'), legacy.get(Pool), legacy.get('Billing')],
    'a request asks first': () => inRequest('Ada', () => legacy.get<Checkout>('Checkout').billing),
  };
  test.each(Object.entries(starts))('closes dependents first, once: %s', async (_, start) => {
    await start();
    await shutDown();
    await legacy.unbindAllAsync();
    expect(events).toEqual([
      'opened pool',
      ...closedInTurn('checkout', 'billing', 'orders', 'pool'),
    ]);
  });

  test("runs the binding's own deactivation", async () => {
    const Socket = token<{ port: number }>('Socket');
    link.adopt(Socket, 'Socket', (bind) =>
      bind
        .toDynamicValue(() => ({ port: 80 }))
        .onDeactivation(({ port }) => void events.push(`closed ${port}`)),
    );
    expect(UnifiedDI.requireResolve(Socket).port).toBe(80);
    await shutDown();
    expect(events).toEqual(['closed 80']);
  });

  test('gives each request its own scoped instance, and closes it with the request', async () => {
    link.adopt(Basket, Basket, (bind) => bind.toSelf(), 'scoped');
    const shop = (user: string) =>
      inRequest(user, () => {
        expect(legacy.get(Basket)).toBe(UnifiedDI.requireResolve(Basket));
        return legacy.get(Basket).user;
      });
    expect(await Promise.all([shop('Ada'), shop('Lin')])).toEqual(['Ada', 'Lin']);
    expect(events.sort()).toEqual(closedInTurn('basket of Ada', 'basket of Lin').sort());
  });

  test('refuses a singleton that would keep a request', async () => {
    link.adopt(Basket, Basket, (bind) => bind.toSelf());
    await expect(inRequest('Ada', () => legacy.get(Basket))).rejects.toMatchObject({
      code: 'CAPTIVE',
      path: ['Basket', 'User'],
    });
  });

  test('reports a cycle that crosses the containers', () => {
    UnifiedDI.registerLazy(Orders, (resolver) => resolver.requireResolve(Billing).orders);
    expect(() => legacy.get('Billing')).toThrow(
      expect.objectContaining({ code: 'CYCLE', path: ['Billing', 'Orders', 'Billing'] }),
    );
  });

  test('is built anew in a fork, which closes only its own', async () => {
    const live = legacy.get<Billing>('Billing');
    const fake = new Orders(new Pool());
    const forked = await withOverrides(
      (fork) => fork.registerInstance(Orders, fake),
      () => legacy.get<Billing>('Billing'),
    );
    expect(forked.orders).toBe(fake);
    expect(legacy.get('Billing')).toBe(live);
    expect(events).toEqual(['opened pool', ...closedInTurn('billing')]);
  });

  test('an async service is ready after the bootstrap, and closes before what it needs', async () => {
    await Container.bootstrap(() => link.adoptAsync(Queue, Queue, (bind) => bind.toSelf()));
    expect(legacy.get(Queue).isConnected).toBe(true);
    expect(legacy.get(Queue)).toBe(UnifiedDI.requireResolve(Queue));
    await shutDown();
    expect(events).toEqual(['opened pool', ...closedInTurn('queue', 'orders', 'pool')]);
  });

  test('an async service that fails rejects the bootstrap', async () => {
    const refuse = () => Promise.reject(new Error('refused'));
    await expect(
      Container.bootstrap(() =>
        link.adoptAsync(Queue, Queue, (bind) => bind.toDynamicValue(refuse)),
      ),
    ).rejects.toThrow('refused');
    expect(UnifiedDI.has(Queue)).toBe(false);
  });

  test('an async service can wait for another', async () => {
    const Broker = token<{ queue: Queue }>('Broker');
    await Container.bootstrap(() => {
      link.adoptAsync(Broker, 'Broker', (bind) =>
        bind
          .toResolvedValue((queue: Queue) => ({ queue }), [Queue])
          .onDeactivation(() => void events.push('closed broker')),
      );
      link.adoptAsync(Queue, Queue, (bind) => bind.toSelf());
    });
    expect(legacy.get<{ queue: Queue }>('Broker').queue.isConnected).toBe(true);
    await shutDown();
    expect(events).toEqual([
      'opened pool',
      'closed broker',
      ...closedInTurn('queue', 'orders', 'pool'),
    ]);
  });

  test('a service moves over without its users changing', () => {
    legacy.unbind('Billing');
    UnifiedDI.registerClass(Billing, [Orders]);
    link.toInversify(Billing, 'Billing');
    expect(legacy.get<Checkout>('Checkout').billing).toBe(legacy.get('Billing'));
    expect(legacy.get<Billing>('Billing').orders).toBe(legacy.get('Orders'));
  });
});
