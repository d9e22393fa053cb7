// Libraries that wrap, copy or freeze the objects that have members.
import { Container, Injected, type Resolver, token, UnifiedDI } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { freeze, immerable, produce } from 'immer';
import { autorun, makeAutoObservable, observable, runInAction, toJS } from 'mobx';
import { beforeEach, describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { newContainer } from '../support/containers.js';
import { decorateLegacy } from '../support/legacy.js';

const Tax = token<number>('Tax');
const Receipt = token<object>('Receipt');

beforeEach(() => {
  UnifiedDI.registerInstance(Tax, 2);
  UnifiedDI.registerLazy(Receipt, () => new (class Receipt {})(), { lifetime: 'transient' });
});

describe('MobX', () => {
  // MobX remembers the keys of a class's first instance, so each test needs a new class.
  const STORES = {
    'an accessor': () =>
      class Store {
        @Injected(Tax) accessor tax!: number;
        total = 10;
        constructor() {
          makeAutoObservable(this);
        }
      },
    'a field': () =>
      class Store {
        @Injected(Tax) tax!: number;
        total = 10;
        constructor() {
          makeAutoObservable(this);
        }
      },
    'a member that the constructor reads': () =>
      class Store {
        @Injected(Tax) accessor tax!: number;
        total = this.tax * 0 + 10;
        constructor() {
          makeAutoObservable(this);
        }
      },
    'a legacy member': () =>
      decorateLegacy(
        class Store {
          declare tax: number;
          total = 10;
          constructor() {
            makeAutoObservable(this);
          }
        },
        { tax: Injected(Tax) },
      ),
  };
  type Store = new () => { tax: number; total: number };

  const WAYS = {
    plain: (Store: Store) => new Store().tax,
    overridden: (Store: Store) =>
      withOverrides(
        (fork) => fork.registerInstance(Tax, 3),
        () => new Store().tax,
      ),
    isolated(Store: Store) {
      const root = newContainer();
      root.registerInstance(Tax, 4);
      root.registerClass(Store);
      return root.requireResolve(Store).tax;
    },
    shared(Store: Store) {
      Container.shared.registerClass(Store);
      return Container.shared.requireResolve(Store).tax;
    },
  };
  const TAXES = { plain: 2, overridden: 3, isolated: 4, shared: 2 };
  const ways = Object.keys(WAYS) as (keyof typeof WAYS)[];

  describe.each(Object.entries(STORES))('a store with %s', (_name, define) => {
    test.each(ways)('can be made in every way, after a first that is %s', async (first) => {
      const Store = define();
      for (const way of [first, ...ways]) expect(await WAYS[way](Store), way).toBe(TAXES[way]);
    });

    test('stays observable', () => {
      const store = new (define())();
      const totals: number[] = [];
      const stop = autorun(() => totals.push(store.total + store.tax));
      runInAction(() => (store.total = 20));
      stop();
      expect(totals).toEqual([12, 22]);
      expect(Object.entries(toJS(store))).toEqual([['total', 20]]);
    });
  });
});

describe.each<[string, <State extends object>(state: State) => State]>([
  ['Vue', (state) => reactive(state) as typeof state],
  ['MobX', (state) => observable(state)],
  ['Immer', (state) => freeze(state, true)],
])('in state that %s manages', (_name, manage) => {
  test('a token, a container and a resolver work as they do outside', () => {
    const Rate = token<object>('Rate');
    const root = newContainer();
    const rate = root.registerInstance(Rate, {});
    const state = root.register(token<{ resolver: Resolver }>('State'), (resolver) =>
      manage({ resolver }),
    );
    const { keys, container } = manage({ keys: [Rate], container: root });
    expect(container.resolve(keys[0]!)).toBe(rate);
    expect(state.resolver.resolve(Rate)).toBe(rate);
  });
});

describe('Immer', () => {
  const CARTS = {
    'an accessor': () =>
      class Cart {
        [immerable] = true;
        @Injected(Tax) accessor tax!: number;
        @Injected(Receipt) accessor receipt!: object;
        total = 10;
      },
    'a legacy member': () =>
      decorateLegacy(
        class Cart {
          [immerable] = true;
          declare tax: number;
          declare receipt: object;
          total = 10;
        },
        { tax: Injected(Tax), receipt: Injected(Receipt) },
      ),
  };

  describe.each(Object.entries(CARTS))('a draft of an object with %s', (_name, define) => {
    test('reads its members, and so do the copies', () => {
      const cart = new (define())();
      const once = produce(cart, (draft) => void (draft.total += draft.tax));
      const twice = produce(once, (draft) => void (draft.total += draft.tax));
      expect([cart.total, once.total, twice.total, twice.tax]).toEqual([10, 12, 14, 2]);
    });

    test('is not changed by a read, and gives one transient', () => {
      const cart = new (define())();
      const next = produce(cart, (draft) => {
        expect(draft.receipt).toBe(draft.receipt);
      });
      expect(next).toBe(cart);
    });

    test('works when the original has been read, and frozen', () => {
      const cart = new (define())();
      void cart.receipt;
      freeze(cart, true);
      const next = produce(cart, (draft) => void (draft.total += draft.tax));
      UnifiedDI.registerInstance(Tax, 5);
      expect([next.total, cart.tax, next.tax]).toEqual([12, 5, 5]);
    });
  });
});

describe('copies and freezing', () => {
  class Cart {
    @Injected(Tax) accessor tax!: number;
    @Injected(Receipt) accessor receipt!: object;
    total = 10;
  }

  function built() {
    const root = newContainer();
    root.registerInstance(Tax, 4);
    root.registerLazy(Receipt, () => ({}), { lifetime: 'transient' });
    root.registerClass(Cart);
    return { root, cart: root.requireResolve(Cart) };
  }

  test('structuredClone, a spread and JSON hold the data alone', () => {
    const { cart } = built();
    void cart.receipt;
    for (const copy of [structuredClone(cart), { ...cart }, JSON.parse(JSON.stringify(cart))]) {
      expect(Reflect.ownKeys(copy)).toEqual(['total']);
    }
  });

  test('a deep freeze of an object does not reach its container', () => {
    const seen = new Set<unknown>();
    function deepFreeze(value) {
      if (Object(value) !== value || seen.has(value)) return;
      seen.add(value);
      for (const name of Reflect.ownKeys(value)) {
        if (name !== 'prototype') deepFreeze(Object.getOwnPropertyDescriptor(value, name)!.value);
      }
      Object.freeze(value);
    }
    const { root, cart } = built();
    void cart.tax;
    deepFreeze(cart);
    root.registerInstance(Tax, 5);
    expect([cart.tax, cart.receipt === cart.receipt]).toEqual([5, true]);
  });

  test('frozen keys work', () => {
    const Frozen = Object.freeze(token('Frozen', { live: () => 'default' }));
    class Sealed {
      constructor(readonly text: string) {}
    }
    Object.freeze(Sealed);
    for (const root of [Container.shared, newContainer()]) {
      expect([root.resolve(Frozen), root.resolve(Frozen)]).toEqual(['default', 'default']);
      root.registerInstance(Frozen, 'stored');
      root.registerClass(Sealed, [Frozen]);
      expect(root.requireResolve(Sealed)).toBe(root.requireResolve(Sealed));
      expect([root.resolve(Frozen), root.requireResolve(Sealed).text]).toEqual([
        'stored',
        'stored',
      ]);
    }
  });

  test('a mixin gives its members to each class that it is applied to', () => {
    const Taxed = <Base extends new (...args: never[]) => object>(Base: Base) => {
      class Taxed extends (Base as new () => object) {
        @Injected(Tax) accessor tax!: number;
      }
      return Taxed;
    };
    class Order extends Taxed(class {}) {}
    class Refund extends Taxed(Error) {}
    const { root } = built();
    root.registerClass(Order);
    expect([root.requireResolve(Order).tax, new Order().tax, new Refund().tax]).toEqual([4, 2, 2]);
  });

  test('a constructor may return a proxy of its object, as Prisma does', () => {
    class Client {
      @Injected(Tax) accessor tax!: number;
      constructor() {
        return new Proxy(this, { get: (target, name, self) => Reflect.get(target, name, self) });
      }
    }
    const { root } = built();
    root.registerClass(Client);
    expect([root.requireResolve(Client).tax, new Client().tax]).toEqual([4, 2]);
  });
});
