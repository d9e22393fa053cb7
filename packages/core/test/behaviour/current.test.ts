import { Container, inject, token, UnifiedDI } from '@heddle/core';
import { AsyncResource } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { newContainer } from '../support/containers.js';
import { expectFault, fails } from '../support/expect-fault.js';
import { onBothRoots, root } from '../support/roots.js';
import { fromTimer, gate, settle } from '../support/timing.js';

const [A, B] = [token<unknown>('A'), token<unknown>('B')];
const current = () => Container.current;

test('shared keeps its identity, is current by default, and is apart from other roots', async () => {
  const { shared } = Container;
  shared.registerInstance(A, 1);
  expect(newContainer().has(A)).toBe(false);
  await shared.dispose();
  await Container.resetForTesting();
  expect(Container.shared).toBe(shared);
  expect(Container.current).toBe(shared);
});

onBothRoots(() => {
  test('root is the top of the tree', () => {
    expect(root.root).toBe(root);
    expect(root.createScope().createChild().root).toBe(root);
    expect(root.createChild().fork().root).not.toBe(root);
  });

  test('run nests, gives the result, and ends on a throw too', () => {
    const child = root.createChild();
    const seen = child.run(() => [
      current(),
      root.run(current),
      Container.shared.run(current),
      current(),
    ]);
    expect(seen.map((it) => [child, root, Container.shared].indexOf(it))).toEqual([
      0,
      1,
      root === Container.shared ? 1 : 2,
      0,
    ]);
    const error = new Error();
    expect(() => child.run(fails(error))).toThrow(error);
    expect(current()).toBe(Container.shared);
  });

  test('run follows awaits and timers, and interleaved runs stay apart', async () => {
    const scopes = [root.createScope(), root.createScope(), root];
    const runs = scopes.map((scope) => scope.run(async () => (await settle(), fromTimer(current))));
    expect(current()).toBe(Container.shared);
    expect((await Promise.all(runs)).map((it) => scopes.indexOf(it))).toEqual([0, 1, 2]);
  });

  test('a callback bound to one run keeps its container inside another', () => {
    const [first, second] = [root.createScope(), root.createScope()];
    const bound = first.run(() => AsyncResource.bind(current));
    expect(second.run(bound)).toBe(first);
  });

  test('factories, hooks, setups and disposers have their container current', async () => {
    const child = root.createChild();
    const seen: Container[] = [];
    const note = () => void seen.push(current());
    const noteTwice = async () => (note(), await settle(), note());
    await child.bootstrap(async (c) => {
      await noteTwice();
      c.register(A, note, { initCompleted: note, dispose: noteTwice });
      void c.registerAsync(B, noteTwice);
    });
    await newContainer().run(() => child.dispose());
    expect(seen.map((it) => it === child)).toEqual(Array(8).fill(true));
  });

  test.each(['registerLazy', 'registerLazyAsync'] as const)(
    'a timer started by a %s singleton never sees the request',
    async (method) => {
      const timer = gate<Container>();
      root[method](A, () => void setTimeout(() => timer.open(current())));
      const scope = root.createScope();
      await scope.run(async () => {
        await scope.resolveAsync(A);
        expect(current()).toBe(scope);
      });
      expect(await timer.promise).toBe(root);
    },
  );

  test('nor does one started by a transient that was built for a singleton', async () => {
    root.registerLazy(B, () => [fromTimer(current)], { lifetime: 'transient' });
    root.registerLazy(A, (r) => r.resolve(B));
    const [timer] = root.createScope().run(() => UnifiedDI.resolve(A)) as [Promise<Container>];
    expect(await timer).toBe(root);
  });

  test('inject resolves now, from the current container', () => {
    class Service {
      a = inject(A);
      b = inject(B, { optional: true });
    }
    const child = root.createChild();
    child.registerInstance(A, 'child');
    root.registerClass(Service, [], { lifetime: 'transient' });
    expectFault(() => root.resolve(Service), 'NOT_REGISTERED', { path: ['Service', 'A'] });
    expect(child.resolve(Service)).toEqual({ a: 'child', b: undefined });
    expect(child.run(() => new Service()).a).toBe('child');
  });
});
