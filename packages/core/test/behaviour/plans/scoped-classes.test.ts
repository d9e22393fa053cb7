import { forwardRef, stats, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

// With plans off these take the plain path, and otherwise the fast one: the results are the same.
class Part {
  readonly parts: unknown[];
  constructor(...parts: unknown[]) {
    this.parts = parts;
  }
}
const scoped = { lifetime: 'scoped' } as const;

onBothRoots(() => {
  test('more scoped classes than a scope lists are each built once, and counted', () => {
    const keys = Array.from({ length: 30 }, (_, i) => token<Part>(`K${i}`));
    keys.forEach((as, i) => root.registerClass(Part, keys.slice(i + 1, i + 4), { ...scoped, as }));
    const scope = root.createScope();
    const first = scope.requireResolve(keys[0]!);
    keys.slice(1, 4).forEach((key, i) => expect(first.parts[i]).toBe(scope.resolve(key)));
    expect(stats(root).map(({ builds }) => builds)).toEqual(keys.map(() => 1));
    expect(stats(root)[3]).toMatchObject({ name: 'K3', resolves: 4 });
    // Not `not.toBe`, which would compare the two as trees.
    expect(root.createScope().resolve(keys[0]!) === first).toBe(false);
  });

  test('a cycle among scoped classes is named, and leaves the scope usable', () => {
    const [A, B] = [token<Part>('A'), token<Part>('B')];
    root.registerClass(Part, [forwardRef(() => B)], { ...scoped, as: A });
    root.registerClass(Part, [A], { ...scoped, as: B });
    const scope = root.createScope();
    expectFault(() => scope.resolve(A), 'CYCLE', { path: ['A', 'B', 'A'] });
    scope.registerInstance(B, new Part());
    expect(scope.requireResolve(A).parts).toEqual([new Part()]);
  });

  test('a constructor that throws is not cached, and what it needed is still disposed', async () => {
    const events: string[] = [];
    class Connection {
      [Symbol.dispose]() {
        events.push('closed');
      }
    }
    class Flaky {
      constructor(readonly connection: Connection) {
        if (events.push('tried') === 1) throw new Error('once');
      }
    }
    root.registerClass(Connection, [], scoped);
    root.registerClass(Flaky, [Connection], scoped);
    const scope = root.createScope();
    expectFault(() => scope.resolve(Flaky), 'FACTORY_FAILED', { path: ['Flaky'] });
    expect(scope.requireResolve(Flaky).connection).toBe(scope.resolve(Connection));
    await scope.dispose();
    expect(events).toEqual(['tried', 'tried', 'closed']);
    expectFault(() => scope.resolve(Flaky), 'DISPOSED');
  });
});
