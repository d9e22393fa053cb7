import { Container, Factory, forwardRef, Injected, token } from '@heddle/core';
import { describe, expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { decorateLegacy } from '../../support/legacy.js';
import { disposals } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

const [Theme, Other] = [token<unknown>('Theme'), token<unknown>('Other')];

/** Lets a decorator stand where its type forbids it, as it can in JavaScript. */
const untyped = (decorator: unknown) => decorator as (...args: unknown[]) => void;

describe.each([
  ['@Injected', Injected],
  ['@Factory', Factory],
])('%s', (name, make) => {
  const decorator = untyped(make(Theme));

  test('refuses a method, a getter and a class', () => {
    const words = [name, 'accessor'];
    expectFault(
      () =>
        class {
          @decorator paint() {}
        },
      'DECORATOR',
      { words: [...words, 'paint'] },
    );
    expectFault(
      () =>
        class {
          @decorator get paint() {
            return 1;
          }
        },
      'DECORATOR',
      { words: [...words, 'paint'] },
    );
    expectFault(
      () => {
        @decorator
        class Page {}
        return Page;
      },
      'DECORATOR',
      { words: [...words, 'Page'] },
    );
  });

  test('refuses the same, and a parameter, under experimentalDecorators', () => {
    class Page {
      paint() {}
    }
    expectFault(() => decorateLegacy(Page, { paint: decorator }), 'DECORATOR', {
      words: ['Page.paint'],
    });
    expectFault(() => decorator(Page), 'DECORATOR');
    expectFault(() => decorator(Page, undefined, 0), 'DECORATOR');
    expectFault(() => decorator(Page.prototype, 'paint', 0), 'DECORATOR');
  });

  test('says that it needs a key when written without one', () => {
    const bare = untyped(make);
    const words = [`${name}(`];
    expectFault(
      () =>
        class {
          @bare accessor theme: unknown;
        },
      'DECORATOR',
      { words },
    );
    expectFault(() => decorateLegacy(class {}, { theme: bare }), 'DECORATOR', { words });
  });

  test('names the member and the cure when a circular import leaves its key undefined', () => {
    const early = untyped(make(undefined as never));
    const words = ['theme', 'forwardRef', /circular/];
    expectFault(
      () =>
        class {
          @early accessor theme: unknown;
        },
      'INVALID_KEY',
      { words },
    );
    expectFault(() => decorateLegacy(class Page {}, { theme: early }), 'INVALID_KEY', {
      words: [...words, 'Page'],
    });
    const empty = untyped(make(forwardRef(() => undefined as never)));
    class Page {
      @empty accessor theme: unknown;
    }
    expectFault(() => new Page().theme, 'INVALID_KEY', { words: ['Page.theme'] });
  });
});

describe('a field that cannot be made lazy names the class, the member and the cure', () => {
  const expected = { words: ['Page', 'theme', 'accessor'] };
  const decorator = Injected(Theme) as unknown as (
    target: undefined,
    context: object,
  ) => () => void;
  const context = { kind: 'field', name: 'theme', static: false, private: false };

  test('a private one', () => {
    class Page {
      @Injected(Theme) #theme: unknown;
      read = () => this.#theme;
    }
    expectFault(() => new Page(), 'DECORATOR', expected);
  });

  test('a static plain field, unless it works', () => {
    Container.shared.registerInstance(Theme, 'dark');
    const read = () =>
      class Page {
        @Injected(Theme) static theme: unknown;
      }.theme;
    // Compilers differ on when they define it. Only a silent `undefined` is wrong.
    let value;
    try {
      value = read();
    } catch {
      return void expectFault(read, 'DECORATOR', expected);
    }
    expect(value).toBe('dark');
  });

  test('where the extra initializer runs before the field is defined', () => {
    let extra!: () => void;
    decorator(undefined, { ...context, addInitializer: (fn: () => void) => (extra = fn) });
    expectFault(() => extra.call(new (class Page {})()), 'DECORATOR', expected);
  });

  test('where fields have no extra initializer', () => {
    const init = decorator(undefined, context);
    expectFault(() => init.call(new (class Page {})()), 'DECORATOR', expected);
  });
});

onBothRoots(() => {
  describe('experimentalDecorators', () => {
    test('a plain new reads from shared, whatever is current', () => {
      const Page = decorateLegacy(
        class {
          declare theme: unknown;
        },
        { theme: Injected(Theme) },
      );
      const child = root.createChild();
      child.registerInstance(Theme, 'child');
      Container.shared.registerInstance(Theme, 'shared');
      expect(child.run(() => new Page().theme)).toBe('shared');
    });

    test('a container repairs a getter that an own field hides, and keeps an assigned value', () => {
      class Page {
        theme: unknown = undefined;
        other: unknown = 'assigned';
      }
      decorateLegacy(Page, { theme: Injected(Theme), other: Injected(Other) });
      root.registerInstance(Theme, 'dark');
      root.registerClass(Page, [], { lifetime: 'transient' });
      for (let i = 0; i < 3; i++) {
        const page = root.requireResolve(Page);
        expect([page.theme, page.other, Object.keys(page)]).toEqual(['dark', 'assigned', []]);
      }
    });

    test('a hidden getter on a frozen object is an error', () => {
      class Page {
        theme: unknown = undefined;
      }
      decorateLegacy(Page, { theme: Injected(Theme) });
      expectFault(() => root.register(Page, () => Object.freeze(new Page())), 'DECORATOR', {
        words: ['Page.theme', 'useDefineForClassFields'],
      });
    });

    test("a compiler's `this.x = undefined` is no override", () => {
      class Page {
        declare theme: unknown;
        declare other: unknown;
        constructor() {
          this.theme = undefined;
          this.other = undefined;
        }
      }
      decorateLegacy(Page, { theme: Injected(Theme), other: Injected(Other) });
      root.registerInstance(Theme, 1);
      root.registerInstance(Other, 2);
      const page = root.register(Page, () => new Page());
      expect([page.theme, page.other]).toEqual([1, 2]);
    });

    test('accessors, static members and subclasses work', () => {
      class Base {
        accessor theme: unknown;
        declare static theme: unknown;
      }
      class Sub extends Base {
        declare other: unknown;
      }
      decorateLegacy(Base, { theme: Injected(Theme) });
      decorateLegacy(Base, { theme: Injected(Theme) }, Base);
      decorateLegacy(Sub, { other: Injected(Other) });
      root.registerInstance(Theme, 1);
      root.registerInstance(Other, 2);
      const sub = root.register(Sub, () => new Sub());
      expect([sub.theme, sub.other, root.run(() => Sub.theme)]).toEqual([1, 2, 1]);
      expect('other' in new Base()).toBe(false);
    });

    test("another class's object keeps its home when a constructor reads it", () => {
      const Page = decorateLegacy(
        class {
          declare theme: unknown;
        },
        { theme: Injected(Theme) },
      );
      const page = new Page();
      class Reader {
        theme = page.theme;
      }
      Container.shared.registerInstance(Theme, 'shared');
      const child = root.createChild();
      child.registerInstance(Theme, 'child');
      child.registerClass(Reader);
      expect(child.requireResolve(Reader).theme).toBe('shared');
    });

    test('members count in the order of disposal', async () => {
      const { disposed, resource } = disposals();
      const Page = decorateLegacy(
        class {
          declare theme: unknown;
        },
        { theme: Injected(Theme) },
      );
      root.register(Page, () => new Page(), { dispose: () => disposed.push('page') });
      root.register(Theme, () => resource('theme'));
      await root.dispose();
      expect(disposed).toEqual(['page', 'theme']);
    });
  });
});
