import { named, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const Steps = token.list<string>('Steps');

onBothRoots(() => {
  test.each(['auth', 'cache'])('order holds though the module of %s is slower', async (slow) => {
    await root.bootstrap((c) =>
      ['auth', 'cache'].forEach((name, order) =>
        c.addModule({
          name,
          async register(c) {
            if (name === slow) await settle();
            c.contribute(Steps, () => name, { order });
          },
        }),
      ),
    );
    expect(root.resolve(Steps)).toEqual(['auth', 'cache']);
  });

  test("a child's items go between its parent's, and equal ones keep their order", () => {
    const child = root.createChild();
    root.registerInstance(Steps, ['base']);
    child.contribute(Steps, () => 'child 0');
    child.contribute(Steps, () => 'child -1', { order: -1 });
    root.contribute(Steps, () => 'root 5', { order: 5 });
    const release = root.contribute(
      Steps,
      { key: token('Z', { live: () => 'root -2' }) },
      { order: -2 },
    );
    root.contribute(Steps, () => 'root 0');
    const all = ['root -2', 'child -1', 'base', 'root 0', 'child 0', 'root 5'];
    expect([child.resolve(Steps), child.fork().resolve(Steps)]).toEqual([all, all]);
    expect(child.resolve(Steps)).toBe(child.resolve(Steps));
    release();
    expect(child.resolve(Steps)).toEqual(all.slice(1));
  });

  test('an order has to be a number', () => {
    for (const order of ['1', NaN]) {
      expectFault(() => root.contribute(Steps, () => '', { order } as never), 'INVALID_ARGUMENT', {
        words: ['order', 'Steps'],
      });
    }
  });
});

test('named takes numbers and symbols, each a key of its own', () => {
  const main = Symbol('main');
  const names = [1, '1', main, Symbol('main'), 'main'];
  const keys = names.map((name) => named(Steps, name));
  expect(new Set(keys).size).toBe(5);
  names.forEach((name, index) => expect(named(Steps, name)).toBe(keys[index]));
  expect([keys[0]!.name, keys[2]!.name]).toEqual(['Steps(1)', 'Steps(main)']);
  expectFault(() => named(Steps, {} as never), 'INVALID_ARGUMENT');
});
