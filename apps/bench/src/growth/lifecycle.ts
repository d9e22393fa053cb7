import { checkHealth, Container, onLifecycle, Service } from '@heddle/core';
import { stopFirst } from '@heddle/core/integration';
import { isolate, testContainer } from '@heddle/core/testing';
import {
  built,
  Closable,
  empty,
  forEachKey,
  type GrowthCase,
  line,
  once,
  range,
  tokens,
} from './case.js';

const hook = (): Promise<void> => Promise.resolve();

/** Registers a binary tree of services that each have every hook. */
function registerServices(c: Container, keys: ReturnType<typeof tokens>): void {
  class Node extends Closable {
    constructor(...children: object[]) {
      super();
      Object.assign(this, children);
    }
  }
  keys.forEach((as, i) => {
    const hooks = { start: hook, stop: hook, check: hook };
    c.registerClass(Node, keys.slice(2 * i + 1, 2 * i + 3), { as, ...hooks });
  });
}

export const lifecycle: GrowthCase[] = [
  line(
    'Start and stop N services, with `onLifecycle`, `checkHealth` and `reset`',
    once(empty, async (c, { keys }) => {
      onLifecycle(c, () => {});
      await c.bootstrap(() => registerServices(c, keys));
      await checkHealth(c);
      await c.reset();
    }),
    { size: 100 },
  ),
  line(
    'Dispose N tenants side by side, each with its `signal`, after one with `stopFirst`',
    once(empty, (c, { keys }) => {
      stopFirst(c.createChild());
      for (const key of keys) c.createChild().register(key, (r) => r.signal, { stop: hook });
      return c.dispose({ concurrent: true });
    }),
    { size: 100 },
  ),
  line(
    '`bind` and call N functions',
    forEachKey(built, (c, key) => c.bind(() => c.resolve(key))()),
  ),
  line('Define and resolve N classes with `Service`', (n) => () => {
    const c = new Container();
    return range(n, () => c.resolve(Service()(class {})));
  }),
  line(
    '`testContainer` and `isolate` with a setup of N services',
    (n) => {
      const keys = tokens(n);
      const setup = (c: Container): void => registerServices(c, keys);
      return async () => {
        await testContainer(setup, (c) => c.registerInstance(keys[0]!, {}));
        await isolate(Closable, { fn: () => hook, from: setup });
      };
    },
    { size: 100 },
  ),
];
