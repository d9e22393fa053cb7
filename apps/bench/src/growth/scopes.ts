import { Container, token } from '@heddle/core';
import {
  built,
  Closable,
  empty,
  forEachKey,
  type GrowthCase,
  inTurn,
  KEEPS,
  line,
  once,
  range,
} from './case.js';

const User = token<object>('User');

class Transaction extends Closable {
  constructor(readonly user: object) {
    super();
  }
}

function server(): Container {
  const c = new Container();
  c.declareScoped(User);
  c.registerClass(Transaction, [User], { lifetime: 'scoped' });
  return c;
}

function openRequest(c: Container): Container {
  const scope = c.createScope();
  scope.registerInstance(User, {});
  scope.requireResolve(Transaction);
  return scope;
}

export const scopes: GrowthCase[] = [
  line(
    '`createScope` N times, all left open',
    (n) => {
      const c = server();
      return () => range(n, () => openRequest(c));
    },
    KEEPS,
  ),
  line(
    'N requests, each disposed',
    (n) => {
      const c = server();
      return () => inTurn(n, () => openRequest(c).dispose());
    },
    KEEPS,
  ),
  line('Dispose N open scopes, oldest first', (n) => {
    const c = server();
    const open = range(n, () => openRequest(c));
    return () => inTurn(n, (i) => open[i]!.dispose());
  }),
  line('Dispose a root with N open scopes', (n) => {
    const c = server();
    range(n, () => openRequest(c));
    return () => c.dispose();
  }),
  line(
    '`createChild` N times, each shadowing one of N keys',
    forEachKey(built, (c, key) => c.createChild().register(key, () => new Closable())),
    KEEPS,
  ),
  line(
    '`dispose` N singletons',
    once(built, (c) => c.dispose()),
  ),
  line(
    '`disposeInstances` of N singletons',
    once(built, (c, { keys }) => c.disposeInstances(keys)),
  ),
  line(
    'Dispose N singletons that hot transients use',
    (n) => {
      const { c, keys } = empty(n);
      for (const as of keys) {
        const job = token<object>('Job');
        c.registerClass(Closable, [], { as });
        c.registerClass(Transaction, [as], { as: job, lifetime: 'transient', dispose: false });
        range(20, () => c.requireResolve(job));
      }
      return () => c.dispose();
    },
    { size: 100 },
  ),
  line(
    'Dispose N singletons whose disposers build others',
    (n) => {
      const { c, keys } = empty(n);
      keys.forEach((as, i) => {
        c.registerClass(Closable, [], { as });
        c.register(token<object>('Owner'), () => ({}), {
          dispose: () => void (i % 10 || c.requireResolve(as)),
        });
      });
      return () => c.dispose();
    },
    { size: 150 },
  ),
];
