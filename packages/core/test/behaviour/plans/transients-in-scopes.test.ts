import { forwardRef, stats, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';

// A transient's 1st, 2nd, 4th, 8th… builds take the plain path, so each test goes round often
// enough to meet the fast one too.
const ROUNDS = 7;
const transient = { lifetime: 'transient' } as const;

class Part {
  readonly parts: unknown[];
  constructor(...parts: unknown[]) {
    this.parts = parts;
  }
}

onBothRoots(() => {
  test('each is new, shares the scoped and graph instances, and is counted', () => {
    const [Top, Leaf, Session, Unit] = ['Top', 'Leaf', 'Session', 'Unit'].map((name) =>
      token<Part>(name),
    );
    root.registerClass(Part, [Leaf!, Leaf!], { ...transient, as: Top! });
    root.registerClass(Part, [Session!, Unit!], { ...transient, as: Leaf! });
    root.registerClass(Part, [], { lifetime: 'scoped', as: Session! });
    root.registerClass(Part, [], { lifetime: 'graph', as: Unit! });
    const scope = root.createScope();
    for (let round = 0; round < ROUNDS; round++) {
      const [left, right] = scope.requireResolve(Top!).parts as [Part, Part];
      expect(left).not.toBe(right);
      expect(left.parts[0]).toBe(right.parts[0]);
      expect(left.parts[1]).toBe(right.parts[1]);
    }
    expect(stats(root).map(({ resolves, builds }) => [resolves, builds])).toEqual([
      [ROUNDS, ROUNDS],
      [2 * ROUNDS, 2 * ROUNDS],
      [2 * ROUNDS, 1],
      [2 * ROUNDS, ROUNDS],
    ]);
  });

  test('the scope disposes them, each before what it was built from', async () => {
    const disposed: string[] = [];
    class Connection {
      [Symbol.dispose]() {
        disposed.push('connection');
      }
    }
    class Query {
      constructor(readonly connection: Connection) {}
      [Symbol.dispose]() {
        disposed.push('query');
      }
    }
    root.registerClass(Connection, [], transient);
    root.registerClass(Query, [Connection], transient);
    const scope = root.createScope();
    for (let round = 0; round < ROUNDS; round++) scope.resolve(Query);
    await scope.dispose();
    expect(disposed).toEqual(Array.from({ length: ROUNDS }, () => ['query', 'connection']).flat());
    expectFault(() => scope.resolve(Query), 'DISPOSED');
  });

  test('a cycle that arises later is named', () => {
    const [A, B] = [token<Part>('A'), token<Part>('B')];
    root.registerClass(Part, [forwardRef(() => B)], { ...transient, as: A });
    const scope = root.createScope();
    for (let round = 0; round < ROUNDS; round++) {
      root.registerClass(Part, [], { ...transient, as: B });
      expect(scope.requireResolve(A).parts).toEqual([new Part()]);
      root.registerClass(Part, [A], { ...transient, as: B });
      expectFault(() => scope.resolve(A), 'CYCLE', { path: ['A', 'B', 'A'] });
    }
  });

  test('they nest 256 deep and no deeper', () => {
    const keys = Array.from({ length: 257 }, (_, i) => token<Part>(`K${i}`));
    keys.forEach((as, i) =>
      root.registerClass(Part, keys.slice(i + 1, i + 2), { ...transient, as }),
    );
    const scope = root.createScope();
    // The head of a chain that is too deep is never built, so it gets its history from a short one.
    root.registerClass(Part, [], { ...transient, as: keys[1]! });
    for (let round = 0; round < 5; round++) scope.resolve(keys[0]!);
    root.registerClass(Part, [keys[2]!], { ...transient, as: keys[1]! });
    for (let round = 0; round < ROUNDS; round++) {
      expect(scope.resolve(keys[1]!)).toBeInstanceOf(Part);
      expectFault(() => scope.resolve(keys[0]!), 'TOO_DEEP');
    }
  });

  test('a constructor that throws names its path, and the next resolve works', () => {
    let fails = false;
    class Flaky {
      constructor() {
        if (fails) throw new Error('now');
      }
    }
    root.registerClass(Flaky, [], transient);
    root.registerClass(Part, [Flaky], transient);
    const scope = root.createScope();
    for (let round = 0; round < ROUNDS; round++) {
      expect(scope.requireResolve(Part).parts).toEqual([expect.any(Flaky)]);
      fails = true;
      expectFault(() => scope.resolve(Part), 'FACTORY_FAILED', { path: ['Part', 'Flaky'] });
      fails = false;
    }
  });
});
