import { autoGraph, inject, Injected, injectLazy, token, validate } from '@heddle/core';
import { withOverrides } from '@heddle/core/testing';
import { describe, expect, test } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { decorateLegacy } from '../../support/legacy.js';
import { onBothRoots, root } from '../../support/roots.js';

const Cache = token<unknown>('Cache');
const Other = token<unknown>('Other');

type Page = new () => { cache: unknown };

const FORMS: Record<string, (make: () => unknown) => Page> = {
  'an accessor': (make) => {
    return class Page {
      @Injected(Cache, { default: make }) accessor cache: unknown;
    };
  },
  'a field': (make) => {
    return class Page {
      @Injected(Cache, { default: make }) cache: unknown;
    };
  },
  'a legacy member': (make) =>
    decorateLegacy(
      class Page {
        declare cache: unknown;
      },
      { cache: Injected(Cache, { default: make }) },
    ),
  injectLazy: (make) =>
    class Page {
      read = injectLazy(Cache, { default: make });
      get cache() {
        return this.read();
      }
    },
};

onBothRoots(() => {
  describe.each(Object.entries(FORMS))('the default of %s', (_form, define) => {
    /** Gives a function that builds pages with this default. */
    function pagesWith(make: () => unknown) {
      const Page = define(make);
      root.registerClass(Page, [], { lifetime: 'transient' });
      return () => root.requireResolve(Page);
    }

    test('is made on the first read, once for each object', () => {
      let made = 0;
      const newPage = pagesWith(() => ({ id: ++made }));
      const [first, second] = [newPage(), newPage()];
      expect(made).toBe(0);
      expect(first.cache).toBe(first.cache);
      root.registerInstance(Other, 'an unrelated change');
      expect([first.cache, second.cache, first.cache]).toEqual([{ id: 1 }, { id: 2 }, { id: 1 }]);
    });

    test('gives way to the key, and is the same when the key has gone', () => {
      const page = pagesWith(() => ({}))();
      const fallback = page.cache;
      const release = root.registerLazy(Cache, () => 'real');
      expect([page.cache, page.cache]).toEqual(['real', 'real']);
      release();
      expect(page.cache).toBe(fallback);
    });

    test.each([undefined, null, 0])('is not made for a key whose value is %s', (value) => {
      root.registerInstance(Cache, value);
      expect(pagesWith(fails())().cache).toBe(value);
    });

    test('is made once even if it is undefined', () => {
      let made = 0;
      const page = pagesWith(() => void made++)();
      expect([page.cache, page.cache, made]).toEqual([undefined, undefined, 1]);
    });

    test('is tried again after it has thrown', () => {
      let made = 0;
      const page = pagesWith(() => (made++ === 0 ? fails()() : 'second'))();
      expect(() => page.cache).toThrow('boom');
      expect(page.cache).toBe('second');
    });

    test('hides no fault further down', () => {
      root.registerLazy(Cache, (r) => r.requireResolve(Other));
      expectFault(() => pagesWith(() => 'default')().cache, 'NOT_REGISTERED', { words: ['Other'] });
    });

    test('applies outside a scope, and in one that does not supply the key', () => {
      root.declareScoped(Cache);
      const page = pagesWith(() => ({}))();
      const [bare, supplied] = [root.createScope(), root.createScope()];
      supplied.registerInstance(Cache, 'supplied');
      const fallback = page.cache;
      expect(supplied.run(() => page.cache)).toBe('supplied');
      expect(bare.run(() => page.cache)).toBe(fallback);
      expect(page.cache).toBe(fallback);
    });

    test("gives way to a fork's key, and is the same in a fork without it", async () => {
      const page = pagesWith(() => ({}))();
      const fallback = page.cache;
      const readIn = (setup: Parameters<typeof withOverrides>[0]) =>
        root.run(() => withOverrides(setup, () => page.cache));
      expect(await readIn((fork) => fork.registerInstance(Cache, 'fake'))).toBe('fake');
      expect(await readIn(() => {})).toBe(fallback);
      expect(page.cache).toBe(fallback);
    });

    test('is left to its object to dispose', async () => {
      let disposed = false;
      void pagesWith(() => ({ [Symbol.dispose]: () => (disposed = true) }))().cache;
      await root.dispose();
      expect(disposed).toBe(false);
    });

    test('must be a function', () => {
      expectFault(() => new (define('text' as never))(), 'INVALID_ARGUMENT', {
        words: ['default'],
      });
    });
  });

  test('a default that is made at home while an override lasts holds in it too', async () => {
    class Page {
      @Injected(Cache, { default: () => ({}) }) accessor cache: unknown;
      @Injected(Other, { optional: true }) accessor other: unknown;
    }
    const page = root.run(() => new Page());
    await root.run(() =>
      withOverrides(
        () => {},
        () => {
          void page.other;
          const atHome = root.run(() => page.cache);
          expect(page.cache).toBe(atHome);
        },
      ),
    );
  });

  test('an assigned value wins', () => {
    const page = root.run(() => new (FORMS['an accessor']!(fails()))());
    page.cache = 'assigned';
    expect(page.cache).toBe('assigned');
  });

  test('validation and the graph take the member to be optional', () => {
    root.registerClass(FORMS['an accessor']!(fails()));
    validate(root);
    expect(autoGraph(root, 'json').edges).toEqual([
      { from: 'Page', to: 'Cache', lazy: true, member: 'cache', optional: true },
    ]);
  });

  test('inject makes its default each time that the key is absent', () =>
    root.run(() => {
      let made = 0;
      const read = () => inject(Cache, { default: () => ++made });
      expect([read(), read()]).toEqual([1, 2]);
      root.registerInstance(Cache, undefined);
      expect([read(), made]).toEqual([undefined, 2]);
      expectFault(() => inject(Other, { default: 1 as never }), 'INVALID_ARGUMENT');
    }));
});
