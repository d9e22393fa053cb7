import {
  autoGraph,
  configureOptimization,
  Container,
  DIError,
  inject,
  Injected,
  injectLazy,
  type Key,
  optimizedTypes,
  resetStats,
  type Resolver,
  stats,
  token,
  UnifiedDI,
} from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { newContainer, plans } from '../../support/containers.js';
import { expectFault, fails } from '../../support/expect-fault.js';
import { disposals } from '../../support/recording.js';
import { fromTimer } from '../../support/timing.js';

// One app is run twice, with plans and without. Once it is hot, one of its builds does something
// new, and all that a user can see has to be the same both times.

const [Top, Left, Right, Leaf] = [token('Top'), token('Left'), token('Right'), token('Leaf')];
const [Name, Missing, Extra, Holder] = [
  token('Name'),
  token('Missing'),
  token('Extra'),
  token('Holder'),
];
const WIRING: [Key<unknown>, Key<unknown>[]][] = [
  [Leaf, [Name]],
  [Left, [Leaf, Name]],
  [Right, [Leaf]],
  [Top, [Left, Name, Right]],
];

/** `from` is the factory's resolver, or for a class the root. */
type Turn = (root: Container, from: Resolver) => unknown;

class Page {
  @Injected(Name) accessor name: unknown;
}

const TURNS: Record<string, Turn> = {
  'does nothing new': () => {},
  throws: fails(),
  'throws a fault with no path': (root) => root.ensureBootstrapped(),
  injects: () => inject(Name),
  'injects what is missing': () => inject(Missing),
  'injects the top': () => inject(Top),
  'injects the leaf': () => inject(Leaf),
  'catches a fault': () => attempt(() => inject(Missing)),
  'injects, then throws': () => (inject(Name), fails()()),
  'asks for the current container': (root) => [
    Container.current === root,
    Container.current.resolve(Name),
  ],
  'uses UnifiedDI': () => UnifiedDI.resolve(Name),
  'uses its resolver': (_root, from) => [
    from.has(Name),
    from.resolve(Missing),
    from.resolve(Name),
    from.resolve(Extra),
  ],
  'requires what is missing': (_root, from) => from.requireResolve(Missing),
  'requires the top': (_root, from) => from.requireResolve(Top),
  'requires the leaf twice': (_root, from) => [
    from.requireResolve(Leaf),
    from.requireResolve(Leaf),
  ],
  'creates the top': (root) => root.create(Top),
  'shares a graph instance': () => inject(Extra) === inject(Extra),
  'reads a member': (root) => new Page().name ?? root,
  'reads lazily': () => injectLazy(Name)(),
  'runs in a child': (root) => root.createChild().run(() => inject(Leaf)),
  'replaces a dependency': (root) => root.registerInstance(Name, 'replaced'),
  'replaces the leaf': (root) => void root.registerLazy(Leaf, () => 'new leaf'),
  'releases a dependency': (root) => root.release(Name),
  'resets instances': (root) => root.resetInstances(),
  'reads the statistics': (root) => stats(root).length,
};

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof DIError)) throw error;
    return { code: error.code, path: error.path, message: error.message };
  }
}

const ASKERS: Record<string, (root: Container) => unknown> = {
  root: (root) => root.resolve(Top),
  child: (root) => root.createChild().requireResolve(Top),
  scope: (root) => root.createScope().resolve(Top),
  run: (root) => root.run(() => UnifiedDI.resolve(Top)),
  create: (root) => root.create(Top),
  factory: (root) => root.resolve(Holder),
};

function play(
  root: Container,
  style: string,
  turn: Turn,
  at: Key<unknown>,
  ask: (root: Container) => unknown,
) {
  const events: unknown[] = [];
  let isTurning = false;
  let serial = 0;
  const build = (key: Key<unknown>, args: unknown[], from: Resolver) => {
    events.push(key.name);
    if (isTurning && key === at) {
      isTurning = false;
      events.push(turn(root, from));
    }
    return args;
  };
  root.registerLazy(Name, () => `name ${serial++}`);
  root.registerLazy(Extra, () => ({ serial: serial++ }), {
    lifetime: 'graph',
    initCompleted: () => void events.push('hook'),
  });
  root.registerLazy(Holder, (r) => (Container.current, r.resolve(Top)), { lifetime: 'transient' });
  WIRING.forEach(([key, deps], index) => {
    class Node {
      readonly args: unknown[];
      constructor(...args: unknown[]) {
        this.args = build(key, args, root);
      }
    }
    if (style === 'classes' || (style === 'a mix' && index < 2)) {
      root.registerClass(Node, deps, { as: key, lifetime: 'transient' });
    } else {
      root.registerLazy(
        key,
        (r) =>
          build(
            key,
            deps.map((dep) => r.requireResolve(dep)),
            r,
          ),
        { lifetime: 'transient' },
      );
    }
  });
  for (let i = 0; i < 4; i++) root.resolve(Top);
  const hot = optimizedTypes(root);
  events.length = 0;
  isTurning = true;
  const results = [1, 2, 3].map(() => attempt(() => ask(root)));
  return {
    hot,
    seen: JSON.parse(
      JSON.stringify({ results, events, stats: stats(root), edges: autoGraph(root, 'json').edges }),
    ),
  };
}

function plainContainer() {
  const container = new Container();
  configureOptimization(container, { enabled: false });
  return container;
}

describe.skipIf(plans === 'off').each(['classes', 'factories', 'a mix'])(
  'a hot tree of %s',
  (style) => {
    test.each(Object.keys(TURNS))('behaves like a plain one when a build %s', (name) => {
      for (const [at] of WIRING) {
        for (const [asker, ask] of Object.entries(ASKERS)) {
          const planned = play(newContainer(), style, TURNS[name]!, at, ask);
          const plain = play(plainContainer(), style, TURNS[name]!, at, ask);
          expect([planned.hot.includes('Top'), plain.hot]).toEqual([true, []]);
          expect(planned.seen, `at ${at.name}, asked by ${asker}`).toEqual(plain.seen);
        }
      }
    });
  },
);

class Node {
  readonly args: unknown[];
  constructor(...args: unknown[]) {
    this.args = args;
  }
}

describe.each(['class', 'factory'])('a hot %s', (style) => {
  function transient(root: Container, as: Key<unknown>, deps: Key<unknown>[], Class = Node) {
    const lifetime = 'transient';
    if (style === 'class') root.registerClass(Class, deps, { as, lifetime });
    else
      root.registerLazy(as, (r) => new Class(...deps.map((dep) => r.resolve(dep))), { lifetime });
    for (let i = 0; i < 3; i++) attempt(() => root.resolve(as));
  }

  test('chain that grew from the bottom has the same depth limit', () => {
    const root = newContainer();
    const keys = Array.from({ length: 258 }, (_, i) => token(`N${i + 1}`));
    keys.forEach((key, i) => transient(root, key, keys.slice(Math.max(0, i - 1), i)));
    expect(root.resolve(keys[255]!)).toBeInstanceOf(Node);
    expectFault(() => root.resolve(keys[256]!), 'TOO_DEEP');
    root.registerLazy(Top, () => inject(keys[255]!), { lifetime: 'transient' });
    expectFault(() => root.resolve(Top), 'TOO_DEEP');
  });

  test("sees a child's override, made after it became hot", () => {
    const root = newContainer();
    root.registerInstance(Name, 'root');
    transient(root, Leaf, [Name]);
    transient(root, Top, [Leaf]);
    const child = root.createChild();
    child.registerInstance(Name, 'child');
    for (let i = 0; i < 3; i++) {
      expect([root, child].map((it) => it.resolve(Top))).toEqual(
        ['root', 'child'].map((name) => ({ args: [{ args: [name] }] })),
      );
    }
  });

  test('is still disposed by a scope, or with the singleton that it was built for', async () => {
    const { disposed, resource } = disposals();
    class Part extends Node {
      [Symbol.dispose] = resource('part')[Symbol.dispose];
    }
    const root = newContainer();
    transient(root, Leaf, [], Part);
    transient(root, Top, [Leaf]);
    root.createScope().resolve(Top);
    root.register(Holder, (r) => r.resolve(Top));
    await root.registerAsync(Extra, () => fromTimer(() => [root.resolve(Top)]));
    await root.dispose();
    expect(disposed).toHaveLength(3);
  });

  test('is counted from zero after resetStats', () => {
    const root = newContainer();
    transient(root, Leaf, []);
    transient(root, Top, [Leaf, Leaf]);
    resetStats(root);
    root.resolve(Top);
    expect(stats(root).map(({ resolves, builds }) => [resolves, builds])).toEqual([
      [2, 2],
      [1, 1],
    ]);
  });

  test('sees a key that was absent while it became hot', () => {
    const root = newContainer();
    transient(root, Top, [Name]);
    root.registerInstance(Name, 'late');
    expect(root.resolve(Top)).toEqual({ args: ['late'] });
  });
});

test("an earlier build's kept resolver is not taken for the running one's", () => {
  const root = newContainer();
  let kept: Resolver | undefined;
  let isUsingKept = false;
  root.registerLazy(Extra, () => ({}), { lifetime: 'graph' });
  root.registerLazy(Top, (r) => (isUsingKept ? kept!.requireResolve(Missing) : void (kept = r)), {
    lifetime: 'transient',
  });
  for (let i = 0; i < 4; i++) root.resolve(Top);
  expect(kept!.resolve(Extra)).not.toBe(kept!.resolve(Extra));
  expectFault(() => kept!.requireResolve(Missing), 'NOT_REGISTERED', { path: ['Top', 'Missing'] });
  isUsingKept = true;
  expectFault(() => root.resolve(Top), 'NOT_REGISTERED', { path: ['Top', 'Missing'] });
});
