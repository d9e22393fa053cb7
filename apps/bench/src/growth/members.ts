import { Container, Factory, inject, Injected, injectLazy, token } from '@heddle/core';
import { Component, expose, Shared } from '@heddle/core/component';
import {
  Closable,
  empty,
  forEachKey,
  type GrowthCase,
  KEEPS,
  line,
  range,
  tokens,
} from './case.js';

const Clock = token<object>('Clock');

class Order {
  @Injected(Clock) accessor clock!: object;
}

class Product {
  readonly clock = injectLazy(Clock);
}

class Connection {
  @Factory(Closable) accessor span!: Closable;
}

class Shop extends Component {
  @Shared get cart(): object {
    return {};
  }
}

function withClock(): Container {
  const c = new Container();
  c.registerInstance(Clock, {});
  return c;
}

export const members: GrowthCase[] = [
  line(
    'N objects read an `Injected` member',
    (n) => {
      const c = withClock();
      return () => c.run(() => range(n, () => new Order()).filter((order) => order.clock));
    },
    KEEPS,
  ),
  line(
    'N singletons read an `Injected` member',
    (n) => {
      const c = withClock();
      const keys = tokens(n);
      for (const as of keys) c.registerClass(Order, [], { as });
      return () => keys.forEach((key) => (c.requireResolve(key) as Order).clock);
    },
    KEEPS,
  ),
  line(
    'A factory makes N objects that call `inject`',
    (n) => {
      const c = withClock();
      return () =>
        c.register(token<object>('Catalog'), () => range(n, () => ({ clock: inject(Clock) })));
    },
    KEEPS,
  ),
  line(
    'An async factory makes N objects that call `injectLazy`',
    (n) => {
      const c = withClock();
      return () =>
        c.bootstrap(() =>
          c.registerAsync(token<object>('Catalog'), async () => {
            await Promise.resolve();
            return range(n, () => new Product());
          }),
        );
    },
    KEEPS,
  ),
  line(
    'Read a disposable `Factory` member N times in one scope',
    (n) => {
      const c = new Container();
      c.registerClass(Closable, [], { lifetime: 'transient' });
      c.registerClass(Connection, [], { lifetime: 'scoped' });
      const connection = c.createScope().requireResolve(Connection);
      return () => void range(n, () => connection.span);
    },
    { keeps: true, size: 100 },
  ),
  line(
    'Reload a class that has members N times',
    (n) => {
      const c = Container.shared;
      const as = token<Order>('Reloaded');
      if (!c.has(Clock)) c.registerInstance(Clock, {});
      return () =>
        void range(n, () => {
          class Reloaded {
            @Injected(Clock) accessor clock!: object;
          }
          c.registerClass(Reloaded, [], { as });
          return c.requireResolve(as).clock;
        });
    },
    { keeps: true, size: 100 },
  ),
  line(
    'N of a `Component` with a `Shared` getter, each given to `expose`',
    forEachKey(empty, (c, key) => {
      expose(Shop.create(), c, { cart: key });
      c.requireResolve(key);
    }),
    KEEPS,
  ),
];
