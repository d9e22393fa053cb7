import { Container, type Key, Service, token } from '@heddle/core';
import { useLayoutEffect, version } from 'react';
import { version as domVersion } from 'react-dom';
import { describe, expect, expectTypeOf, onTestFinished, test, vi } from 'vitest';
import { ContainerProvider, Scope, useContainer, useInjected, useViewModel } from '../src/index.js';
import { app, deferred, modes, pause } from './support.js';

const Name = token<string>('Name');
const Show = ({ of = Name }: { of?: Key<string> }) => useInjected(of);

test('runs on the React that its project names', () => {
  const majors = [version, domVersion].map((text) => text.split('.')[0]);
  expect(majors).toEqual([process.env.REACT_MAJOR, process.env.REACT_MAJOR]);
});

test('has the type of its key', () => {
  expectTypeOf(() => useInjected(Name)).returns.toEqualTypeOf<string>();
  expectTypeOf(() => useInjected(Name, { optional: true })).returns.toEqualTypeOf<
    string | undefined
  >();
});

test('with no provider, reads Container.shared', async () => {
  onTestFinished(() => Container.resetForTesting());
  const { root, shows } = app(false);
  Container.shared.registerInstance(Name, 'shared');
  root.render(<Show />);
  await shows('shared');
});

describe.each(modes)('$mode', ({ strict }) => {
  describe('a registered key', () => {
    test('follows replacement, release and a new registration', async () => {
      const { container, render, shows } = app(strict);
      const Maybe = () => useInjected(Name, { optional: true }) ?? 'nobody';
      render(<Maybe />);
      await shows('nobody');
      container.registerInstance(Name, 'Ada');
      await shows('Ada');
      const release = container.registerLazy(Name, () => 'Bo');
      await shows('Bo');
      release();
      await shows('nobody');
    });

    test("follows a parent's registration through an alias", async () => {
      const { container, render, shows } = app(strict);
      const Alias = token<string>('Alias');
      container.registerInstance(Name, 'Ada');
      container.alias(Alias, Name);
      render(<Show of={Alias} />, container.createChild());
      container.registerInstance(Name, 'Bo');
      await shows('Bo');
    });

    test('does not render again for another key', async () => {
      const { container, render } = app(strict);
      const Counted = vi.fn(() => useInjected(Name));
      container.registerInstance(Name, 'Ada');
      render(<Counted />);
      await pause();
      Counted.mockClear();
      container.registerInstance(token('Other'), 1);
      await pause();
      expect(Counted).not.toHaveBeenCalled();
    });

    test('sees a replacement made between its render and its subscription', async () => {
      const { container, render, shows } = app(strict);
      container.registerInstance(Name, 'Ada');
      function Meddler() {
        useLayoutEffect(() => void container.registerInstance(Name, 'Bo'), []);
        return <Show />;
      }
      render(<Meddler />);
      await shows('Bo');
    });

    test('follows a new key and a new container', () => {
      const { container, render, text } = app(strict);
      const Other = token<string>('Other');
      const second = new Container();
      container.registerInstance(Name, 'Ada');
      container.registerInstance(Other, 'Bo');
      second.registerInstance(Other, 'Cy');
      render(<Show />);
      render(<Show of={Other} />);
      expect(text()).toBe('Bo');
      render(<Show of={Other} />, second);
      expect(text()).toBe('Cy');
    });

    test('comes from the nearest provider', () => {
      const { container, render, text } = app(strict);
      const inner = new Container();
      container.registerInstance(Name, 'outer ');
      inner.registerInstance(Name, 'inner');
      const Direct = () => useContainer().requireResolve(Name);
      render(
        <>
          <Direct />
          <ContainerProvider container={inner}>
            <Show />
          </ContainerProvider>
        </>,
      );
      expect(text()).toBe('outer inner');
    });

    test('gives each component one stable transient', () => {
      const { container, render, text } = app(strict);
      let count = 0;
      container.registerLazy(Name, () => `${count++} `, { lifetime: 'transient' });
      const pair = () => [<Show key={1} />, <Show key={2} />];
      render(pair());
      const first = text();
      render(pair());
      expect(text()).toBe(first);
      expect(new Set(first.trim().split(' ')).size).toBe(2);
    });

    test('hands on a stored promise or function untouched', () => {
      const { container, render, text } = app(strict);
      const Any = token<unknown>('Any');
      for (const value of [new Promise(() => {}), () => 'called', undefined]) {
        container.registerInstance(Any, value);
        const Same = () => String(useInjected(Any) === value);
        render(<Same />);
        expect(text()).toBe('true');
      }
    });

    test('is not built for a component that has gone', async () => {
      const { container, render } = app(strict);
      container.registerInstance(Name, 'Ada');
      render(<Show />);
      render(null);
      const factory = vi.fn(() => 'Bo');
      container.registerLazy(Name, factory);
      await pause();
      expect(factory).not.toHaveBeenCalled();
    });
  });

  describe('an async key', () => {
    test('suspends, and is built once for all readers', async () => {
      const { container, render, shows, text } = app(strict);
      const name = deferred<string>();
      const factory = vi.fn(() => name.promise);
      container.registerLazyAsync(Name, factory);
      render([<Show key={1} />, <Show key={2} />]);
      expect(text()).toBe('loading');
      name.resolve('Ada');
      await shows('AdaAda');
      expect(factory).toHaveBeenCalledOnce();
    });

    test('does not suspend once it is built', async () => {
      const { container, render, text } = app(strict);
      await container.registerAsync(Name, async () => 'Ada');
      render(<Show />);
      expect(text()).toBe('Ada');
    });

    test('is awaited for a synchronous factory that reads it', async () => {
      const { container, render, shows } = app(strict);
      const Greeting = token<string>('Greeting');
      container.registerLazyAsync(Name, async () => 'Ada');
      container.registerLazy(Greeting, (r) => `Hello, ${r.requireResolve(Name)}`);
      render(<Show of={Greeting} />);
      await shows('Hello, Ada');
    });

    test('may be transient: two in one component, and new ones for a later mount', async () => {
      const { container, render, shows } = app(strict);
      const Other = token<string>('Other');
      let count = 0;
      for (const key of [Name, Other]) {
        container.registerLazyAsync(key, () => pause().then(() => `${++count}`), {
          lifetime: 'transient',
        });
      }
      const Both = () => useInjected(Name) + useInjected(Other);
      render(<Both key={1} />);
      await shows('12');
      await pause();
      render(<Both key={2} />);
      await shows('34');
    });

    test('is awaited when it replaces another', async () => {
      const { container, render, shows } = app(strict);
      container.registerInstance(Name, 'Ada');
      render(<Show />);
      void container.registerAsync(Name, () => pause().then(() => 'Bo'));
      await shows('Bo');
    });

    test('is given up when it is replaced while it hangs', async () => {
      const { container, render, shows } = app(strict);
      container.registerLazyAsync(Name, () => new Promise(() => {}));
      render(<Show />);
      container.registerInstance(Name, 'Bo');
      await shows('Bo');
    });
  });

  describe('a @Service', () => {
    test('is one instance in all scopes, until a registration replaces it', async () => {
      const { container, render, shows } = app(strict);
      let count = 0;
      class Greeting {
        text = '';
        constructor(readonly name: string) {}
      }
      Service([Name], { init: (it: Greeting) => (it.text = `${it.name} ${++count};`) })(Greeting);
      container.registerLazyAsync(Name, async () => 'Ada');
      const Greet = () => useInjected(Greeting).text;
      render(
        [1, 2].map((key) => (
          <Scope key={key}>
            <Greet />
          </Scope>
        )),
      );
      await shows('Ada 1;Ada 1;');
      container.registerInstance(Greeting, { name: '', text: 'fake;' });
      await shows('fake;fake;');
    });

    test('can be a view model, which its own dispose option closes', async () => {
      const { container, render, shows } = app(strict);
      const open = new Set<Search>();
      class Search {
        constructor(readonly label: string) {}
      }
      Service([Name], { init: (it: Search) => open.add(it), dispose: (it) => open.delete(it) })(
        Search,
      );
      container.registerLazy(Name, (r) => `for ${r.consumer?.name};`, { lifetime: 'transient' });
      const View = () => useViewModel(Search).label;
      render([<View key={1} />, <View key={2} />]);
      await shows('for Search;for Search;');
      await expect.poll(() => open.size).toBe(2);
      render(null);
      await expect.poll(() => open.size).toBe(0);
    });
  });

  describe('a service with an async start', () => {
    const Greeting = token<string>('Greeting');

    test.each([
      ['with no bootstrap', Name, false],
      ['behind a factory', Greeting, false],
      ['in a bootstrap', Name, true],
    ])('suspends until it has started once, %s', async (_, key, inBootstrap) => {
      const { container, render, shows, text } = app(strict);
      const started = deferred();
      const start = vi.fn(() => started.promise);
      const setup = () => {
        container.registerLazy(Name, () => 'Ada', { start });
        container.registerLazy(Greeting, (r) => r.requireResolve(Name));
      };
      if (inBootstrap) void container.bootstrap(setup);
      else setup();
      render([
        <Show key={1} of={key} />,
        <Scope key={2}>
          <Show of={key} />
        </Scope>,
      ]);
      await pause();
      expect(text()).toBe('loading');
      started.resolve();
      await shows('AdaAda');
      expect(start).toHaveBeenCalledOnce();
    });

    test.each([
      ['read directly', <Show />],
      ['behind a factory', <Show of={Greeting} />],
      [
        'in a new scope',
        <Scope>
          <Show />
        </Scope>,
      ],
    ])('shows its failure once, and a reset starts it again: %s', async (_, view) => {
      const { container, render, shows, retry, text } = app(strict);
      const start = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(0);
      container.registerLazy(Name, () => 'Ada', { start });
      container.registerLazy(Greeting, (r) => r.requireResolve(Name));
      render(view);
      await shows(/^failed: .*offline/);
      await pause();
      expect(start).toHaveBeenCalledOnce();
      await expect.poll(() => (retry(), text())).toBe('Ada');
    });
  });

  describe('a failure', () => {
    test('reaches the boundary for a missing key', async () => {
      const { render, shows } = app(strict);
      render(<Show />);
      await shows(/^failed: Name is not registered/);
    });

    test('reaches the boundary for a replacement', async () => {
      const { container, render, shows } = app(strict);
      container.registerInstance(Name, 'Ada');
      render(<Show />);
      container.registerLazy(Name, () => JSON.parse('{'));
      await shows(/^failed: The factory of Name failed/);
    });

    test('of an async factory shows once, and resetting the boundary tries again', async () => {
      const { container, render, shows, retry, text } = app(strict);
      const factory = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('Ada');
      container.registerLazyAsync(Name, factory);
      render(<Show />);
      await shows(/^failed: .*offline/);
      await pause();
      expect(factory).toHaveBeenCalledOnce();
      await expect.poll(() => (retry(), text())).toBe('Ada');
    });

    test('names the cure for a bad key or container', async () => {
      const { render, shows } = app(strict);
      render(<Show of={'Name' as never} />);
      await shows(/^failed: .*token/);
      const other = app(strict);
      other.render(<ContainerProvider container={undefined as never} />);
      await other.shows(/must be a Container/);
    });
  });

  describe('a bootstrap', () => {
    const Mode = token<string>('Mode', { live: () => 'default' });

    test('is awaited, even for a key that it has yet to replace', async () => {
      const { container, render, shows, text } = app(strict);
      const step = deferred();
      void container.bootstrap(async (c) => {
        await step.promise;
        c.registerInstance(Name, 'Ada ');
        c.registerInstance(Mode, 'configured');
      });
      render([<Show key={1} />, <Show key={2} of={Mode} />], container.createChild());
      await pause();
      expect(text()).toBe('loading');
      step.resolve();
      await shows('Ada configured');
    });

    test.each([Name, Mode])(
      'that fails is thrown to a reader of $name; a retry works',
      async (key) => {
        const { container, render, shows, retry } = app(strict);
        container
          .bootstrap(() => pause().then(() => Promise.reject(new Error('no disk'))))
          .catch(() => {});
        render(<Show of={key} />);
        await shows('failed: no disk');
        void container.bootstrap(async (c) =>
          c.registerInstance(key, await pause().then(() => 'up')),
        );
        retry();
        await shows('up');
      },
    );

    test('that failed earlier explains a missing key, and blocks no other', async () => {
      const { container, render, shows } = app(strict);
      await container.bootstrap(() => Promise.reject(new Error('no disk'))).catch(() => {});
      render(<Show of={Mode} />);
      await shows('default');
      render(<Show />);
      await shows('failed: no disk');
    });

    test('that comes later leaves mounted components alone', async () => {
      const { container, render, text } = app(strict);
      container.registerInstance(Name, 'Ada');
      render(<Show />);
      void container.bootstrap(() => new Promise(() => {}));
      render(<Show />);
      await pause();
      expect(text()).toBe('Ada');
    });
  });
});
