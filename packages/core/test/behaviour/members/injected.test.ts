import { Container, Factory, forwardRef, Injected, injectLazy, token } from '@heddle/core';
import { describe, expect, test, vi } from 'vitest';
import { isReactive, reactive, readonly } from 'vue';
import { newContainer } from '../../support/containers.js';
import { expectFault, fails } from '../../support/expect-fault.js';
import { decorateLegacy } from '../../support/legacy.js';
import { onBothRoots, root } from '../../support/roots.js';
import { fromTimer, settle } from '../../support/timing.js';

const [Theme, Other] = [token<unknown>('Theme'), token<unknown>('Other')];

type PageClass = new () => { theme: unknown; maybe: unknown; fresh: unknown };

// Each test has classes of its own, as a member remembers how it has been used.
const FORMS: Record<string, () => PageClass> = {
  accessors: () =>
    class Page {
      @Injected(Theme) accessor theme: unknown;
      @Injected(Theme, { optional: true }) accessor maybe: unknown;
      @Factory(Theme) accessor fresh: unknown;
    },
  'plain fields': () =>
    class Page {
      @Injected(Theme) theme: unknown;
      @Injected(Theme, { optional: true }) maybe: unknown;
      @Factory(Theme) fresh: unknown;
    },
  experimentalDecorators: () =>
    decorateLegacy(class Page {} as PageClass, {
      theme: Injected(Theme),
      maybe: Injected(Theme, { optional: true }),
      fresh: Factory(Theme),
    }),
};

onBothRoots(() => {
  describe.each(Object.keys(FORMS))('with %s', (form) => {
    function setUp() {
      const Page = FORMS[form]!();
      root.registerClass(Page, [], { lifetime: 'transient' });
      return { Page, build: (asker = root) => asker.requireResolve(Page) };
    }

    test('a member resolves when read, never at construction', () => {
      const page = setUp().build();
      expect(page.maybe).toBeUndefined();
      expectFault(() => page.theme, 'NOT_REGISTERED', {
        path: ['Page', 'Theme'],
        words: ['Page.theme'],
      });
      root.registerInstance(Theme, 'dark');
      expect([page.theme, page.maybe]).toEqual(['dark', 'dark']);
      root.registerLazy(Theme, (r) => r.requireResolve(Other));
      expectFault(() => page.maybe, 'NOT_REGISTERED', { path: ['Page', 'Theme', 'Other'] });
    });

    test('a member can be read in the constructor, from the building container', () => {
      class Eager extends setUp().Page {
        copy = this.theme;
      }
      root.registerClass(Eager, [], { lifetime: 'transient' });
      root.registerLazy(Other, () => new Eager(), { lifetime: 'transient' });
      root.registerInstance(Theme, 'root');
      const child = root.createChild();
      child.registerInstance(Theme, 'child');
      for (const key of [Eager, Other as never]) {
        expect([root, root, child, root].map((it) => it.requireResolve(key).copy)).toEqual([
          'root',
          'root',
          'child',
          'root',
        ]);
      }
    });

    test.each(['singleton', 'transient', 'graph', 'hierarchy', 'weak'] as const)(
      'a %s is stable until replaced or released',
      (lifetime) => {
        const { build } = setUp();
        const page = build();
        root.registerLazy(Theme, () => ({}), { lifetime });
        const first = page.theme;
        root.registerInstance(Other, 1);
        root.createChild().registerInstance(Theme, 'shadow');
        expect(page.theme).toBe(first);
        expect(root.register(Other, () => page.theme)).toBe(first);
        expect(build().theme === first).toBe(lifetime !== 'transient' && lifetime !== 'graph');
        root.registerLazy(Theme, () => ({}), { lifetime });
        expect(page.theme).not.toBe(first);
        root.release(Theme);
        expect(page.maybe).toBeUndefined();
        expectFault(() => page.theme, 'NOT_REGISTERED');
      },
    );

    test('a member that has been read often still sees every kind of change', async () => {
      const page = setUp().build();
      const read = () => [page.theme, page.theme, page.theme].at(-1);
      let count = 0;
      root.registerLazy(Other, () => ++count);
      root.alias(Theme, Other);
      expect(read()).toBe(1);
      root.resetInstances();
      expect(read()).toBe(2);
      const undo = root.decorate(Other, (n) => [n]);
      expect(read()).toEqual([2]);
      undo();
      expect(read()).toBe(2);
      const ready = root.registerAsync(Other, async () => 'async');
      expectFault(read, 'NOT_READY');
      await ready;
      expect(read()).toBe('async');
      await root.dispose();
      expectFault(read, 'DISPOSED');
    });

    test('each object keeps its home, though first read from a timer of another', async () => {
      const { Page, build } = setUp();
      const other = newContainer();
      other.registerLazy(Page, () => new Page());
      const homes = [root, root.createChild(), root.createScope(), other];
      root.registerInstance(Theme, 0);
      expect([build().theme, build().theme]).toEqual([0, 0]);
      homes.forEach((home, index) => home.registerInstance(Theme, index));
      const pages = homes.map((home) => build(home));
      const read = () => pages.map((page) => page.theme);
      expect(await other.run(() => fromTimer(read))).toEqual([0, 1, 2, 3]);
      expect(read()).toEqual([0, 1, 2, 3]);
    });

    test('an object that a factory only passes on keeps its home', () => {
      const page = setUp().build();
      root.registerInstance(Theme, 'root');
      const child = root.createChild();
      child.registerInstance(Theme, 'child');
      child.register(Other, () => page);
      expect(page.theme).toBe('root');
    });

    test('a plain new outside any container reads from shared, whoever reads it later', () => {
      const { Page } = setUp();
      const page = new Page();
      Container.shared.registerInstance(Theme, 'shared');
      const child = root.createChild();
      child.registerInstance(Theme, 'child');
      expect(child.run(() => page.theme)).toBe('shared');
      expect(child.register(Other, () => page.theme)).toBe('shared');
    });

    test('an assignment overrides for that object alone, and for good', () => {
      const { build } = setUp();
      root.registerInstance(Theme, 'real');
      const [page, other] = [build(), build()];
      expect([page.theme, other.theme]).toEqual(['real', 'real']);
      page.theme = page.fresh = 'fake';
      page.maybe = undefined;
      expect([other.theme, page.theme, page.fresh, page.maybe]).toEqual([
        'real',
        'fake',
        'fake',
        undefined,
      ]);
      root.registerInstance(Theme, 'newer');
      expect([other.theme, page.theme, build().theme]).toEqual(['newer', 'fake', 'newer']);
    });

    test('members add nothing to keys, JSON or a spread, read or not', () => {
      const page = Object.assign(setUp().build(), { own: 1 });
      root.registerInstance(Theme, 'dark');
      page.maybe = page.theme;
      expect(Object.keys(page)).toEqual(['own']);
      expect(JSON.stringify(page)).toBe('{"own":1}');
      expect(Reflect.ownKeys({ ...page })).toEqual(['own']);
    });

    test('members work on an object that froze itself', () => {
      class Frozen extends setUp().Page {
        constructor() {
          super();
          Object.freeze(this);
        }
      }
      root.registerClass(Frozen);
      root.registerLazy(Theme, () => ({}), { lifetime: 'transient' });
      const page = root.requireResolve(Frozen);
      expect(page.theme).toBe(page.theme);
      root.registerInstance(Theme, 'dark');
      expect(page.theme).toBe('dark');
    });

    test("members work through Vue's proxies", () => {
      const child = root.createChild();
      child.registerLazy(Theme, () => ({ name: 'child' }), { lifetime: 'transient' });
      root.registerLazy(Theme, () => ({ name: 'root' }), { lifetime: 'transient' });
      const { build } = setUp();
      for (const [home, name] of [
        [root, 'root'],
        [child, 'child'],
      ] as const) {
        const page = build(home);
        const proxy = reactive(page);
        expect(isReactive(proxy)).toBe(true);
        expect([proxy.theme, proxy.fresh, readonly(build(home)).theme]).toEqual([
          { name },
          { name },
          { name },
        ]);
        expect(proxy.theme).toBe(proxy.theme);
        expect(proxy.theme).toBe(reactive(page.theme as object));
        proxy.theme = 'assigned';
        expect(page.theme).toBe('assigned');
      }
      expect(isReactive(reactive({ root }).root)).toBe(false);
    });

    test('a graph instance is shared with a member first read through a proxy', () => {
      class Whole extends setUp().Page {
        constructor(readonly argument: unknown) {
          super();
        }
      }
      root.registerLazy(Theme, () => ({}), { lifetime: 'graph' });
      root.registerClass(Whole, [Theme], { lifetime: 'transient' });
      const proxy = new Proxy(root.requireResolve(Whole), {});
      expect(proxy.theme).toBe(proxy.argument);
    });

    test('@Factory creates on every read, in the current scope if that is under the home', () => {
      const page = setUp().build();
      root.registerLazy(Theme, () => [Container.current]);
      const homeOf = () => (page.fresh as Container[])[0];
      const scope = root.createScope();
      expect(page.fresh).not.toBe(page.fresh);
      expect(page.fresh).not.toBe(page.theme);
      expect(scope.run(homeOf)).toBe(scope);
      expect(root.createChild().run(homeOf)).toBe(root);
      expect(newContainer().createScope().run(homeOf)).toBe(root);
      root.registerInstance(Theme, 1);
      expectFault(homeOf, 'NO_FACTORY', { words: ['Page.fresh'] });
    });

    test('a scoped key comes from the current scope on every read, if that is under the home', async () => {
      const page = setUp().build();
      root.declareScoped(Theme);
      const request = (name: string, parent = root) => {
        const scope = parent.createScope();
        scope.registerInstance(Theme, name);
        return scope.run(async () => [page.maybe, await fromTimer(() => page.maybe)]);
      };
      expect(await Promise.all([request('a'), request('b'), request('c', newContainer())])).toEqual(
        [
          ['a', 'a'],
          ['b', 'b'],
          [undefined, undefined],
        ],
      );
      expectFault(() => page.theme, 'NO_SCOPE', { words: ['Page.theme'] });
    });
  });

  test("a subclass has its base's members; the base and its siblings gain nothing", () => {
    class Base {
      @Injected(Theme) accessor theme: unknown;
    }
    class Sub extends Base {
      @Injected(Other) accessor other: unknown;
    }
    class Sibling extends Base {
      // @ts-expect-error: JavaScript lets a field take an accessor's place.
      @Injected(Other) override theme: unknown = undefined;
    }
    root.registerInstance(Theme, 'theme');
    root.registerInstance(Other, 'other');
    const [base, sub, sibling] = root.run(() => [new Base(), new Sub(), new Sibling()] as const);
    expect([base.theme, sub.theme, sub.other, sibling.theme]).toEqual([
      'theme',
      'theme',
      'other',
      'other',
    ]);
    expect(['other' in base, 'other' in sibling]).toEqual([false, false]);
  });

  test('private and symbol-named members work', () => {
    const name = Symbol('theme');
    class Page {
      @Injected(Theme) accessor #theme: unknown;
      @Injected(Theme) accessor [name]: unknown;
      swap(next: unknown) {
        return [this.#theme, (this.#theme = next), this.#theme];
      }
    }
    const page = root.run(() => new Page());
    expectFault(() => page.swap(1), 'NOT_REGISTERED', { words: ['Page.#theme'] });
    root.registerInstance(Theme, 'dark');
    expect([...page.swap(1), page[name]]).toEqual(['dark', 1, 1, 'dark']);
  });

  test('static members use the current root, and a subclass assigns only its own', () => {
    class Base {
      @Injected(Theme) static accessor theme: unknown;
      @Injected(Theme, { optional: true }) static accessor maybe: unknown;
    }
    class Sub extends Base {}
    expectFault(() => Base.theme, 'NOT_REGISTERED', { words: ['Base.theme'] });
    const [child, other] = [root.createChild(), newContainer()];
    [root, child, other].forEach((it, index) => it.registerInstance(Theme, index));
    const read = () => [Base.theme, Base.maybe, Sub.theme];
    expect([root, child, other].map((it) => it.run(read))).toEqual([
      [0, 0, 0],
      [0, 0, 0],
      [2, 2, 2],
    ]);
    Sub.theme = 'sub';
    expect(root.run(read)).toEqual([0, 0, 'sub']);
  });

  test('a static transient stays the same while another root reads it in between', () => {
    class Page {
      @Injected(Theme) static accessor theme: unknown;
    }
    const other = newContainer();
    for (const it of [root, other]) it.registerLazy(Theme, () => ({}), { lifetime: 'transient' });
    const [first, , again] = [root, other, root].map((it) => it.run(() => Page.theme));
    expect(again).toBe(first);
  });

  test('a plain new takes the current container, or the nearest above all scopes', () => {
    const Page = FORMS.accessors!();
    const tenant = root.createChild();
    const inner = tenant.createScope().createChild().createScope();
    [root, tenant, inner].forEach((it, index) => it.registerInstance(Theme, index));
    expect([root, tenant, inner].map((it) => it.run(() => new Page()).theme)).toEqual([0, 1, 1]);
  });

  test('an object made in an async factory after an await has that home', async () => {
    const Page = FORMS.accessors!();
    const scope = root.createScope();
    scope.registerInstance(Theme, 'scope');
    root.registerLazyAsync(Page, () => fromTimer(() => new Page()), { lifetime: 'scoped' });
    expect((await scope.requireResolveAsync(Page)).theme).toBe('scope');
  });

  test('a singleton, and a helper that it makes in the first request, read each user', async () => {
    const Page = FORMS.accessors!();
    const built = vi.fn();
    class Service extends Page {
      helper?: InstanceType<PageClass>;
      count = built();
      async users() {
        this.helper ??= new Page();
        await settle();
        return [this.theme, this.helper.theme];
      }
    }
    root.registerClass(Service);
    root.registerLazy(Theme, (r) => r.resolve(Other), { lifetime: 'scoped' });
    const request = async (name: string) => {
      await using scope = root.createScope();
      scope.registerInstance(Other, name);
      return await scope.run(() => scope.requireResolve(Service).users());
    };
    expect(await Promise.all([request('a'), request('b')])).toEqual([
      ['a', 'a'],
      ['b', 'b'],
    ]);
    expect(await request('c')).toEqual(['c', 'c']);
    expect(built).toHaveBeenCalledOnce();
  });

  test('an object whose home is a scope keeps to that scope', () => {
    const Page = FORMS.accessors!();
    root.registerLazy(Theme, () => ({}), { lifetime: 'scoped' });
    root.registerClass(Page, [], { lifetime: 'transient' });
    const scope = root.createScope();
    const page = scope.requireResolve(Page);
    expect(scope.createScope().run(() => page.theme)).toBe(scope.resolve(Theme));
  });

  test('@Factory on a maker key gives the maker', () => {
    const Make = token<(n: number) => unknown[]>('Make');
    class Page {
      @Factory(Make) accessor make!: (n: number) => unknown[];
    }
    root.registerInstance(Theme, 'dark');
    root.registerMaker(Make, (r, n) => [n, r.resolve(Theme)]);
    expect(root.run(() => new Page()).make(1)).toEqual([1, 'dark']);
  });

  test('members close a cycle, and forwardRef lets them name a later class', () => {
    class Hen {
      @Injected(forwardRef(() => Egg)) accessor egg!: { hen: unknown };
    }
    class Egg {
      constructor(readonly hen: Hen) {}
    }
    root.registerClass(Hen);
    root.registerClass(Egg, [Hen]);
    const hen = root.requireResolve(Hen);
    expect(hen.egg.hen).toBe(hen);
  });

  test('a chain of lazy transients is no cycle and has no depth limit', () => {
    class Link {
      @Injected(forwardRef(() => Link)) accessor next!: Link;
    }
    root.registerClass(Link, [], { lifetime: 'transient' });
    const links = [root.requireResolve(Link)];
    while (links.length < 600) links.push(links.at(-1)!.next);
    expect(new Set(links).size).toBe(600);
  });

  test('a read that failed is tried again', () => {
    const page = root.run(() => new (FORMS.accessors!())());
    root.registerLazy(Theme, vi.fn(() => 'dark').mockImplementationOnce(fails()));
    expectFault(() => page.theme, 'FACTORY_FAILED', { words: ['Page.theme'] });
    expect(page.theme).toBe('dark');
  });

  test('injectLazy behaves like a member', () => {
    const child = root.createChild();
    const [theme, maybe] = child.run(
      () => [injectLazy(forwardRef(() => Theme)), injectLazy(Other, { optional: true })] as const,
    );
    expectFault(theme, 'NOT_REGISTERED', { path: ['Theme'] });
    expect(maybe()).toBeUndefined();
    child.registerLazy(Theme, () => ({}), { lifetime: 'transient' });
    expect(theme()).toBe(theme());
    child.registerInstance(Theme, 'dark');
    expect(theme()).toBe('dark');
    root.registerLazy(Other, () => 'scoped', { lifetime: 'scoped' });
    expect([child.createScope().run(maybe), maybe()]).toEqual(['scoped', undefined]);
    expectFault(() => injectLazy(undefined as never), 'INVALID_KEY');
  });
});
