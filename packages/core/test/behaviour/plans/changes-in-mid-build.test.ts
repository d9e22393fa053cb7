import { type Container, Injected, type Lifetime, token } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { onBothRoots, root } from '../../support/roots.js';

// A constructor changes a key that its sibling is about to be given. The sibling gets the new
// value, however often the tree has been built before.

const [Name, Shown] = [token<string>('Name'), token<string>('Shown')];

const CHANGES: Record<string, (container: Container) => unknown> = {
  replaces: (container) => container.registerInstance(Name, 'new'),
  decorates: (container) => container.decorate(Name, () => 'new'),
  resets: (container) => container.resetInstances(),
  'turns an alias from': (container) => container.alias(Shown, token('New', { live: () => 'new' })),
};

onBothRoots(() => {
  describe.each(Object.entries(CHANGES))("a constructor that %s a sibling's key", (how, change) => {
    function setUp(lifetime: Lifetime) {
      let isArmed = false;
      class Meddler {
        constructor() {
          if (isArmed) change(root);
        }
      }
      class Sibling {
        constructor(readonly name: string) {}
      }
      class Page {
        @Injected(Shown) accessor member!: string;
        readonly names: string[];
        constructor(before: string, _meddler: Meddler, after: string, sibling: Sibling) {
          this.names = [before, after, sibling.name, this.member];
        }
      }
      class Plain {
        readonly names: string[];
        constructor(before: string, _meddler: Meddler, after: string, sibling: Sibling) {
          this.names = [before, after, sibling.name];
        }
      }
      root.registerLazy(Name, () => (isArmed ? 'new' : 'old'));
      root.alias(Shown, Name);
      root.registerClass(Meddler, [], { lifetime });
      return { Meddler, Sibling, Page, Plain, arm: () => (isArmed = true) };
    }

    describe.each(['transient', 'scoped'] as const)('in a %s tree', (lifetime) => {
      const asker = () => (lifetime === 'scoped' ? root.createScope() : root);

      test.each([0, 1, 2, 300])('is seen at once, after %i builds', (builds) => {
        const { Meddler, Sibling, Plain, arm } = setUp(lifetime);
        const key = how.includes('alias') ? Shown : Name;
        root.registerClass(Sibling, [key], { lifetime });
        root.registerClass(Plain, [key, Meddler, key, Sibling], { lifetime });
        for (let i = 0; i < builds; i++) asker().resolve(Plain);
        root.resolve(Name);
        arm();
        expect(asker().requireResolve(Plain).names).toEqual(['old', 'new', 'new']);
      });

      test.each([0, 1, 2, 300])('is seen by a member too, after %i builds', (builds) => {
        const { Meddler, Sibling, Page, arm } = setUp(lifetime);
        root.registerClass(Sibling, [Shown], { lifetime });
        root.registerClass(Page, [Shown, Meddler, Shown, Sibling], { lifetime });
        for (let i = 0; i < builds; i++) asker().resolve(Page);
        root.resolve(Name);
        arm();
        expect(asker().requireResolve(Page).names).toEqual(['old', 'new', 'new', 'new']);
      });
    });
  });
});
