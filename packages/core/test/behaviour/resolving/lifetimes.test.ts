import { Container, Injected, token } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { onBothRoots, root } from '../../support/roots.js';
import { settle } from '../../support/timing.js';

const Client = token<string>('Client');
const Thing = token<{ client?: string; home?: Container }>('Thing');
const Pair = token<unknown[]>('Pair');

onBothRoots(() => {
  test.each([
    ['singleton', 'root', 1],
    ['weak', 'root', 1],
    ['scoped', 'scope', 1],
    ['hierarchy', 'asker', 2],
    ['graph', 'asker', 3],
    ['transient', 'asker', 3],
  ] as const)('a %s is built in the %s, sync or async', async (lifetime, where, count) => {
    const scope = root.createScope();
    const homes = { root, scope, asker: scope.createChild() };
    for (const [name, home] of Object.entries(homes)) home.registerInstance(Client, name);
    const askers = [homes.asker, homes.asker, scope];

    root.registerLazy(Thing, (r) => ({ client: r.resolve(Client), home: Container.current }), {
      lifetime,
    });
    const things = askers.map((asker) => asker.requireResolve(Thing));
    root.registerLazyAsync(
      Thing,
      async (r) => {
        await settle();
        return { client: r.resolve(Client), home: Container.current };
      },
      { lifetime },
    );
    const later = await Promise.all(askers.map((asker) => asker.requireResolveAsync(Thing)));

    for (const made of [things, later]) {
      expect(made[0]!.client).toBe(where);
      expect(made[0]!.home).toBe(homes[where]);
      expect(new Set(made).size).toBe(count);
    }
  });

  test("each tenant's hierarchy instance has its own client", () => {
    class Billing {
      constructor(readonly client: string) {}
    }
    root.registerClass(Billing, [Client], { lifetime: 'hierarchy' });
    const tenants = ['a', 'b'].map((name) => {
      const tenant = root.createChild();
      tenant.registerInstance(Client, name);
      return tenant;
    });
    expect(tenants.map((tenant) => tenant.requireResolve(Billing).client)).toEqual(['a', 'b']);
    expect(tenants[0]!.resolve(Billing)).toBe(tenants[0]!.resolve(Billing));
  });

  test("a singleton's transient is built in the singleton's container too", () => {
    root.registerInstance(Client, 'root');
    root.registerLazy(Thing, (r) => ({ client: r.resolve(Client) }), { lifetime: 'transient' });
    root.registerLazy(Pair, (r) => [r.resolve(Thing)]);
    const child = root.createChild();
    child.registerInstance(Client, 'child');
    expect(child.resolve(Pair)).toEqual([{ client: 'root' }]);
  });

  test('a weak instance is shared while held, and built anew once collected', async () => {
    let builds = 0;
    root.registerLazy(Thing, () => ({ client: String(++builds) }), { lifetime: 'weak' });
    const held = [root.resolve(Thing)];
    await settle();
    gc!();
    expect(root.resolve(Thing) === held.pop()).toBe(true);
    await settle();
    gc!();
    expect(root.requireResolve(Thing).client).toBe('2');
  });

  test('a weak primitive is kept', () => {
    let builds = 0;
    root.registerLazy(Client, () => String(++builds), { lifetime: 'weak' });
    expect([root.resolve(Client), root.resolve(Client)]).toEqual(['1', '1']);
  });

  describe('graph', () => {
    const register = () => root.registerLazy(Thing, () => ({}), { lifetime: 'graph' });

    test('is shared within one outermost resolve, however it is asked for', () => {
      register();
      root.registerLazy(Pair, (r) => [r.resolve(Thing), root.resolve(Thing)], {
        lifetime: 'transient',
      });
      const pairs = [1, 2, 3].map(() => root.requireResolve(Pair));
      for (const [a, b] of pairs) expect(a).toBe(b);
      expect(new Set(pairs.flat()).size).toBe(3);
    });

    test('is not shared by the resolves of one run', () => {
      register();
      expect(root.run(() => root.resolve(Thing) === root.resolve(Thing))).toBe(false);
    });

    test('takes in lazy members read later', () => {
      class Part {
        @Injected(Thing) accessor thing!: object;
      }
      class Whole {
        @Injected(Part) accessor late!: Part;
        constructor(
          readonly thing: object,
          readonly part: Part,
        ) {}
      }
      register();
      root.registerClass(Part, [], { lifetime: 'transient' });
      root.registerClass(Whole, [Thing, Part], { lifetime: 'transient' });
      const wholes = [1, 2, 3].map(() => root.requireResolve(Whole));
      for (const { thing, part, late } of wholes) {
        expect(part.thing).toBe(thing);
        expect(late.thing).toBe(thing);
      }
      expect(wholes[0]!.thing).not.toBe(wholes[1]!.thing);
    });

    test("starts anew in a singleton's build", () => {
      const Single = token('Single', { live: (r) => r.resolve(Thing) });
      register();
      root.registerLazy(Pair, (r) => [r.resolve(Thing), r.resolve(Single), r.resolve(Thing)], {
        lifetime: 'transient',
      });
      const [before, inSingleton, after] = root.requireResolve(Pair);
      expect(inSingleton).not.toBe(before);
      expect(after).toBe(before);
    });

    test('lasts across awaits, and overlapping resolves have their own', async () => {
      register();
      root.registerLazyAsync(
        Pair,
        async (r) => [r.resolve(Thing), await settle().then(() => r.resolve(Thing))],
        { lifetime: 'transient' },
      );
      const pairs = await Promise.all([1, 2].map(() => root.requireResolveAsync(Pair)));
      for (const [a, b] of pairs) expect(a).toBe(b);
      expect(new Set(pairs.flat()).size).toBe(2);
    });

    test('does not keep an instance whose build failed', () => {
      let tries = 0;
      root.registerLazy(Thing, () => (tries++ ? {} : JSON.parse('')), { lifetime: 'graph' });
      root.registerLazy(Pair, (r) => {
        expect(() => r.resolve(Thing)).toThrow();
        return [r.resolve(Thing)];
      });
      expect(root.resolve(Pair)).toEqual([{}]);
    });
  });
});
