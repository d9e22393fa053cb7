import { type Key, token, UnifiedDI, validate } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, expectRejection } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const [A, B, C] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('C')];

class Node {
  readonly deps: unknown[];
  constructor(...deps: unknown[]) {
    this.deps = deps;
  }
}

/** Registers `length` keys, each of which needs the one before, and gives the last. */
function chain(length: number, lifetime: 'singleton' | 'transient') {
  let deps: Key<Node>[] = [];
  for (let i = 0; i < length; i++) {
    const as = token<Node>(`N${i}`);
    root.registerClass(Node, deps, { as, lifetime });
    deps = [as];
  }
  return deps[0]!;
}

onBothRoots(() => {
  test.each(['singleton', 'transient', 'graph', 'hierarchy', 'scoped', 'weak'] as const)(
    'a %s cycle throws with its path, each time, until it is mended',
    async (lifetime) => {
      root.registerLazy(A, (r) => r.resolve(B), { lifetime });
      root.registerClass(Node, [C], { as: B, lifetime });
      root.registerClass(Node, [B], { as: C, lifetime });
      const scope = root.createScope();
      expectFault(() => scope.resolve(A), 'CYCLE', { path: ['A', 'B', 'C', 'B'] });
      expectFault(() => scope.resolve(C), 'CYCLE', { path: ['C', 'B', 'C'] });
      await expectRejection(scope.resolveAsync(C), 'CYCLE', { path: ['C', 'B', 'C'] });
      root.registerInstance(C, 1);
      expect(scope.resolve(A)).toBeInstanceOf(Node);
    },
  );

  test('is found when a factory goes round its resolver', () => {
    root.registerLazy(A, () => UnifiedDI.resolve(B));
    root.registerLazy(B, () => root.run(() => root.resolve(A)), { lifetime: 'transient' });
    expectFault(() => root.resolve(A), 'CYCLE', { path: ['A', 'B', 'A'] });
  });

  test('is found among aliases, and through create', () => {
    root.alias(A, B);
    root.alias(B, A);
    expectFault(() => root.resolve(A), 'CYCLE', { path: ['A', 'B', 'A'] });
    expectFault(() => root.create(A), 'CYCLE');
    root.registerLazy(C, () => root.create(C));
    expectFault(() => root.resolve(C), 'CYCLE', { path: ['C', 'C'] });
  });

  test('one key built in a child and then in its parent is no cycle', () => {
    const child = root.createChild();
    root.registerLazy(A, (r) => [r.resolve(B)], { lifetime: 'transient' });
    root.registerInstance(B, 'root');
    child.registerLazy(B, () => root.resolve(A));
    expect(child.resolve(A)).toEqual([['root']]);
  });

  test.each(['singleton', 'transient', 'scoped'] as const)(
    'is found between %s async factories',
    async (lifetime) => {
      root.registerLazyAsync(A, (r) => settle().then(() => r.resolveAsync(B)), { lifetime });
      root.registerLazyAsync(B, (r) => settle().then(() => r.resolveAsync(A)), { lifetime });
      await expectRejection(root.createScope().resolveAsync(A), 'CYCLE', { path: ['A', 'B', 'A'] });
    },
  );

  test('is found when each async factory was started by a different caller', async () => {
    const needs = (key: Key<unknown>, next: Key<unknown>) =>
      root.registerAsync(key, (r) => settle().then(() => r.resolveAsync(next)));
    const errors = await Promise.all(
      [needs(A, B), needs(B, C), needs(C, A)].map((build) => expectRejection(build, 'CYCLE')),
    );
    for (const { path } of errors) expect('ABCABCABC').toContain(path.join(''));
    for (const { path } of errors) expect(path.length).toBeGreaterThanOrEqual(4);
  });

  test('an async factory that reads its own key is a cycle, not a wait', async () => {
    root.registerLazyAsync(A, async (r) => r.resolve(A));
    await expectRejection(root.resolveAsync(A), 'CYCLE', { path: ['A', 'A'] });
    await expectRejection(
      root.registerAsync(B, (r) => r.resolveAsync(B)),
      'CYCLE',
      { path: ['B', 'B'] },
    );
  });

  test('overlapping builds that share a slow dependency are no cycle', async () => {
    const slow = vi.fn(() => settle().then(() => 'c'));
    root.registerLazyAsync(C, slow);
    root.registerLazyAsync(B, (r) => Promise.all([r.resolveAsync(C), r.resolveAsync(C)]), {
      lifetime: 'transient',
    });
    root.registerLazyAsync(A, (r) =>
      Promise.all([r.resolveAsync(B), r.resolveAsync(B), r.resolveAsync(C)]),
    );
    const b = ['c', 'c'];
    expect(await Promise.all([root.resolveAsync(A), root.resolveAsync(B)])).toEqual([
      [b, b, 'c'],
      b,
    ]);
    expect(slow).toHaveBeenCalledOnce();
  });

  test.each(['singleton', 'transient'] as const)(
    '%ss nest 256 deep, and no deeper',
    async (lifetime) => {
      const fits = chain(256, lifetime);
      for (let i = 0; i < 3; i++) expect(root.resolve(fits)).toBeInstanceOf(Node);
      for (const length of [257, 5000]) {
        const top = chain(length, lifetime);
        const { path, message } = expectFault(() => root.resolve(top), 'TOO_DEEP', {
          words: ['256'],
        });
        expect(path[0]).toBe(top.name);
        expect(path.length).toBeLessThan(40);
        expect(message.length).toBeLessThan(1000);
        await expectRejection(root.resolveAsync(top), 'TOO_DEEP');
      }
    },
  );

  test('async factories that nest without end are too deep', async () => {
    const endless = (): Key<unknown> => {
      const key = token('Endless');
      root.registerLazyAsync(
        key,
        async (r) => (await Promise.resolve(), r.resolveAsync(endless())),
      );
      return key;
    };
    await expectRejection(root.resolveAsync(endless()), 'TOO_DEEP');
  });

  test.each(['resolve', 'resolveAsync'] as const)(
    '%s, validation and disposal visit thirty layers of diamonds once',
    async (method) => {
      let builds = 0;
      class Counted extends Node {
        count = ++builds;
        [Symbol.dispose]() {
          builds--;
        }
      }
      root.registerLazyAsync(A, async () => 0);
      if (method === 'resolve') await root.resolveAsync(A);
      let layer: Key<unknown>[] = [A];
      for (let i = 0; i < 30; i++) {
        const next = [token<unknown>(`L${i}`), token<unknown>(`R${i}`)];
        for (const as of next) root.registerClass(Counted, layer, { as });
        layer = next;
      }
      validate(root);
      await (method === 'resolve' ? root.resolve(layer[0]!) : root.resolveAsync(layer[0]!));
      expect(builds).toBe(59);
      await root.dispose();
      expect(builds).toBe(0);
    },
  );
});
