import { type Container, Factory, Injected, injectLazy, token, validate } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { newContainer } from '../support/containers.js';
import { growthOf } from './heap.js';

const MB = 1024 * 1024;
const User = token<{ id: number }>('User');
const Session = token<object>('Session');

class Clock {}
class Connection {
  [Symbol.dispose]() {}
}
class Handler {
  @Injected(User) accessor user!: { id: number };
  constructor(readonly clock: Clock) {}
}
class Audit {
  @Injected(User) accessor user!: { id: number };
  @Factory(Handler) accessor handler!: Handler;
}

function newApp() {
  const root = newContainer();
  root.declareScoped(User);
  root.registerClass(Clock);
  root.registerClass(Audit);
  root.registerClass(Connection, [], { lifetime: 'scoped' });
  root.registerClass(Handler, [Clock], { lifetime: 'scoped' });
  root.registerLazyAsync(Session, async () => ({}), { lifetime: 'scoped', dispose() {} });
  return root;
}

function openRequest(root: Container, id: number) {
  const scope = root.createScope();
  scope.registerInstance(User, { id });
  const audit = scope.requireResolve(Audit);
  const users = scope.run(() => [
    audit.user,
    audit.handler.user,
    scope.requireResolve(Handler).user,
  ]);
  if (users.some((user) => user.id !== id)) throw new Error(`Request ${id} saw another's user.`);
  return scope;
}

/** The growth over `count` rounds, after some that let caches fill. */
async function growthOver(count: number, round: (root: Container, id: number) => unknown) {
  const root = newApp();
  const repeat = async (times: number) => {
    for (let id = 0; id < times; id++) {
      const result = round(root, id);
      if (result instanceof Promise) await result;
      // A weak table keeps the size that it reached between two collections, and that is no leak.
      if (id % 5000 === 4999) globalThis.gc!();
    }
  };
  await repeat(200);
  const growth = await growthOf(() => repeat(count));
  // Also keeps the root alive through the measurement.
  await root.dispose();
  return growth;
}

test('the measurement sees scopes that are kept', async () => {
  const growth = await growthOver(20_000, (root, id) => openRequest(root, id).resolve(Connection));
  expect(growth).toBeGreaterThan(3 * MB);
});

describe('the heap stays flat', { timeout: 300_000 }, () => {
  test('over 200,000 scopes that each dispose a connection', async () => {
    const growth = await growthOver(200_000, (root, id) => {
      const scope = openRequest(root, id);
      scope.requireResolve(Connection);
      return scope.dispose();
    });
    expect(growth).toBeLessThan(3 * MB);
  });

  test('over 100,000 scopes with nothing disposable, half of them never disposed', async () => {
    const growth = await growthOver(100_000, (root, id) => {
      const scope = openRequest(root, id);
      if (id % 2 === 0) void scope.dispose();
    });
    expect(growth).toBeLessThan(MB);
  });

  const rounds: Record<string, (root: Container) => unknown> = {
    'scopes with an async build': async (root) => {
      await using scope = root.createScope();
      await scope.requireResolveAsync(Session);
    },
    'disposed scopes under dropped children': (root) => {
      const scope = root.createChild().createScope();
      scope.requireResolve(Connection);
      return scope.dispose();
    },
    'dropped forks': (root) => root.fork().requireResolve(Audit),
    'cancelled observers': (root) => root.observe(Clock, () => {})(),
    'replaced registrations': (root) => {
      root.registerClass(Clock);
      root.requireResolve(Clock);
    },
    'resets of instances': (root) => {
      root.resetInstances();
      root.requireResolve(Clock);
    },
    'released decorators': (root) => {
      const release = root.decorate(Clock, (inner) => inner);
      root.requireResolve(Clock);
      release();
    },
    'tokens that are registered and released': (root) => {
      const key = token<object>('Temporary');
      const release = root.registerLazy(key, (resolver) => resolver.requireResolve(Clock));
      root.requireResolve(key);
      release();
    },
    'tokens that only a scope registers': (root) => {
      const [scope, key] = [root.createScope(), token<object>('Temporary')];
      scope.registerLazy(key, () => ({}), { lifetime: 'scoped' });
      scope.requireResolve(key);
    },
    'disposable objects that belong to the caller': (root) => root.create(Connection),
    'functions from injectLazy': (root) => root.run(() => injectLazy(Clock))(),
  };

  // 20 bytes a round: less than any one object that was kept.
  test.each(Object.entries(rounds))('over 50,000 %s', async (_, round) => {
    expect(await growthOver(50_000, round)).toBeLessThan(MB);
  });
});

test('tokens that were made and dropped do not make later containers larger', async () => {
  const kept: Container[] = [];
  const addContainers = () =>
    growthOf(() => {
      for (let count = 0; count < 500; count++) {
        const [root, key] = [newContainer(), token<object>('Fresh')];
        root.registerLazy(key, () => ({}), { lifetime: 'scoped' });
        const scope = root.createScope();
        scope.requireResolve(key);
        kept.push(scope);
      }
    });
  // A weak table doubles at a moment of its own, once. Larger containers would show both times.
  const sizeOfContainers = async () => Math.min(await addContainers(), await addContainers());

  const before = await sizeOfContainers();
  for (let count = 0; count < 50_000; count++) newContainer().register(token('Dropped'), () => 1);
  expect(await sizeOfContainers()).toBeLessThan(before + MB / 2);
  expect(kept).toHaveLength(2000);
});

test('thirty layers of diamonds are built once each, and validated and disposed at all', async () => {
  const root = newContainer();
  const log = { built: 0, disposed: 0 };
  class Part {
    constructor(..._below: Part[]) {
      log.built++;
    }
    [Symbol.dispose]() {
      log.disposed++;
    }
  }
  let layer: ReturnType<typeof token<Part>>[] = [];
  for (let depth = 0; depth < 30; depth++) {
    const below = layer;
    layer = [token<Part>(`Left${depth}`), token<Part>(`Right${depth}`)];
    for (const as of layer) root.registerClass(Part, below, { as });
  }

  // A walk along every path would take 2^30 steps, and not end within the timeout.
  validate(root);
  expect(log.built).toBe(0);
  for (const key of layer) root.requireResolve(key);
  await root.dispose();
  expect(log).toEqual({ built: 60, disposed: 60 });
});
