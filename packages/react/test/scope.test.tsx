import { type Container, token } from '@heddle/core';
import * as React from 'react';
import { startTransition, Suspense, useEffect, useRef } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ContainerProvider, Scope, useInjected } from '../src/index.js';
import { app, deferred, gate, logged, modes, pause, resources } from './support.js';

const User = token<string>('User');
const ShowUser = () => useInjected(User);

describe.each(modes)('$mode', ({ strict }) => {
  function scoped() {
    const view = app(strict);
    const pool = resources();
    view.container.registerLazy(pool.key, () => pool.make(), { lifetime: 'scoped' });
    const disposalsSeen: number[] = [];
    function Use() {
      const resource = useInjected(pool.key);
      useEffect(() => {
        disposalsSeen.push(resource.disposals);
        return () => void disposalsSeen.push(resource.disposals);
      }, [resource]);
      return `#${resource.id}`;
    }
    return { ...view, ...pool, Use, disposalsSeen };
  }

  test('lives as long as its subtree, effects and their clean-ups included', async () => {
    const { render, text, all, live, Use, allDisposedOnce, disposalsSeen } = scoped();
    const tree = () => (
      <Scope setup={() => {}}>
        <Use />
        <Use />
      </Scope>
    );
    render(tree());
    await pause();
    render(tree());
    await pause();
    expect(text()).toBe('#0#0');
    expect([all.length, live().length]).toEqual([1, 1]);
    render(null);
    await allDisposedOnce();
    expect(new Set(disposalsSeen)).toEqual(new Set([0]));
  });

  test('is usable for new builds after it has mounted', async () => {
    const { render, text, Use, allDisposedOnce, root } = scoped();
    render(<Scope />);
    await pause();
    render(
      <Scope>
        <Use />
      </Scope>,
    );
    expect(text()).toBe('#0');
    root.unmount();
    await allDisposedOnce();
  });

  test('outlasts the clean-ups of an unmount that is not synchronous', async () => {
    const { render, root, wrap, Use, allDisposedOnce, disposalsSeen } = scoped();
    render(
      <Scope>
        <Use />
      </Scope>,
    );
    startTransition(() => root.render(wrap(null)));
    await allDisposedOnce();
    expect(new Set(disposalsSeen)).toEqual(new Set([0]));
  });

  test('keeps siblings and nested scopes apart', () => {
    const { render, text, Use } = scoped();
    render(
      <>
        <Scope setup={(scope) => scope.registerInstance(User, 'Ada')}>
          <Use />
          <Scope>
            <Use />
            <ShowUser />
          </Scope>
        </Scope>
        <Scope setup={(scope) => scope.registerInstance(User, 'Bo')}>
          <Use />
          <ShowUser />
        </Scope>
      </>,
    );
    expect(text()).toBe('#0#1Ada#2Bo');
  });

  test('runs its setup once, and again for a new key or a new parent', async () => {
    const { container, render, text, Use, live } = scoped();
    const setup = vi.fn((scope: Container) => scope.registerInstance(User, 'Ada'));
    const tree = (key: number) => (
      <Scope key={key} setup={(scope) => setup(scope)}>
        <Use />
      </Scope>
    );
    render(tree(1));
    render(tree(1));
    expect(setup).toHaveBeenCalledOnce();
    render(tree(2));
    render(tree(2), container.createChild());
    expect(text()).toBe('#2');
    await expect.poll(() => live().map(({ id }) => id)).toEqual([2]);
  });

  test('mounts its children in the same commit as its parent', () => {
    const { render } = scoped();
    let found;
    function Parent() {
      const input = useRef<HTMLInputElement>(null);
      React.useLayoutEffect(() => void (found = input.current?.tagName), []);
      return (
        <Scope>
          <input ref={input} />
        </Scope>
      );
    }
    render(<Parent />);
    expect(found).toBe('INPUT');
  });

  test('survives being hidden by Suspense, and is disposed if removed meanwhile', async () => {
    const { render, text, Use, live, allDisposedOnce } = scoped();
    const { Gate } = gate();
    render(
      <Scope>
        <Use />
        {null}
      </Scope>,
    );
    render(
      <Scope>
        <Use />
        <Gate />
      </Scope>,
    );
    await pause();
    expect([text(), live().length]).toEqual(['loading', 1]);
    render(null);
    await allDisposedOnce();
  });

  test('is disposed if its whole boundary is removed while it is hidden', async () => {
    const { render, Use, allDisposedOnce } = scoped();
    const { Gate } = gate();
    render(
      <Suspense>
        <Scope>
          <Use />
          {null}
        </Scope>
      </Suspense>,
    );
    render(
      <Suspense>
        <Scope>
          <Use />
          <Gate />
        </Scope>
      </Suspense>,
    );
    await pause();
    render(null);
    await allDisposedOnce();
  });

  test.runIf('Activity' in React)('survives being hidden by Activity', async () => {
    const { render, shows, Use, live, allDisposedOnce, disposalsSeen } = scoped();
    const tree = (mode) => (
      <React.Activity mode={mode}>
        <Scope>
          <Use />
        </Scope>
      </React.Activity>
    );
    for (const mode of ['hidden', 'visible', 'hidden', 'visible', 'hidden']) {
      render(tree(mode));
      await expect.poll(() => live().map(({ id }) => id)).toEqual([0]);
      await shows(mode === 'visible' ? '#0' : '');
      await pause();
    }
    render(null);
    await allDisposedOnce();
    expect(new Set(disposalsSeen)).toEqual(new Set([0]));
  });

  describe('in a discarded render', () => {
    test('is disposed when the retry commits', async () => {
      const { render, shows, Use, all, live, text, allDisposedOnce } = scoped();
      const { Gate, open } = gate();
      render(
        <Scope>
          <Use />
          <Gate />
        </Scope>,
      );
      open();
      await shows(/^#/);
      expect(all.length).toBeGreaterThan(1);
      await expect.poll(() => live().map(({ id }) => `#${id}`)).toEqual([text()]);
      render(null);
      await allDisposedOnce();
    });

    test('is disposed with the provider, after a transition that never ended', async () => {
      const { render, root, wrap, text, Use, all, allDisposedOnce } = scoped();
      const { Gate } = gate();
      render('old');
      startTransition(() =>
        root.render(
          wrap(
            <Scope>
              <Use />
              <Gate />
            </Scope>,
          ),
        ),
      );
      await expect.poll(() => all.length).toBeGreaterThan(0);
      expect(text()).toBe('old');
      root.unmount();
      await allDisposedOnce();
    });

    test('is disposed after an error', async () => {
      const { render, root, shows, Use, allDisposedOnce } = scoped();
      render(
        <Scope>
          <Use />
          <ShowUser />
        </Scope>,
      );
      await shows(/^failed/);
      root.unmount();
      await allDisposedOnce();
    });

    test('is disposed once collected, when not even its provider was committed', async () => {
      const { container, render, Use, all, live } = scoped();
      const { Gate } = gate();
      render(
        <ContainerProvider container={container.createChild()}>
          <Scope>
            <Use />
            <Gate />
          </Scope>
        </ContainerProvider>,
      );
      render('one');
      render('two');
      expect(all).not.toEqual([]);
      await expect.poll(() => (gc!(), live())).toEqual([]);
    });
  });

  describe('with an async key', () => {
    function slow() {
      const view = scoped();
      const factory = () => pause().then(() => view.make());
      view.container.registerLazyAsync(view.key, factory, { lifetime: 'scoped' });
      return view;
    }

    test.each([
      [
        'inside',
        (use) => (
          <Scope>
            <Suspense>{use}</Suspense>
          </Scope>
        ),
      ],
      ['outside', (use) => <Scope setup={() => {}}>{use}</Scope>],
      [
        'outside three scopes',
        (use) => (
          <Scope>
            <Scope>
              <Scope>{use}</Scope>
            </Scope>
          </Scope>
        ),
      ],
    ])('builds it once, with the boundary %s', async (_, layout) => {
      const { render, shows, Use, all, allDisposedOnce } = slow();
      const Page = () => layout(<Use />);
      render(<Page />);
      await shows('#0');
      expect(all).toHaveLength(1);
      render(null);
      await allDisposedOnce();
    });

    test('gives siblings their own, under one boundary', async () => {
      const { render, shows } = app(strict);
      const Page = () =>
        ['Ada', 'Bo'].map((name) => (
          <Scope key={name} setup={(scope) => scope.registerLazyAsync(User, async () => name)}>
            <ShowUser />
          </Scope>
        ));
      render(<Page />);
      await shows('AdaBo');
    });

    test.runIf('act' in React)('needs no timer under act, with the boundary inside', async () => {
      const { root, wrap, text } = app(strict);
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
      vi.useFakeTimers({ toFake: ['setTimeout'] });
      onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
      const setup = (scope: Container) => scope.registerLazyAsync(User, async () => 'Ada');
      await React.act(async () =>
        root.render(
          wrap(
            <Scope setup={setup}>
              <Suspense>
                <ShowUser />
              </Suspense>
            </Scope>,
          ),
        ),
      );
      expect(text()).toBe('Ada');
    });

    test('gets there in a transition', async () => {
      const { render, root, wrap, shows, Use } = slow();
      render('old');
      startTransition(() =>
        root.render(
          wrap(
            <Scope>
              <Use />
            </Scope>,
          ),
        ),
      );
      await shows('#0');
    });

    test('throws its failure to the boundary', async () => {
      const { render, shows } = app(strict);
      const fail = () => Promise.reject(new Error('offline'));
      render(
        <Scope setup={(scope) => scope.registerLazyAsync(User, fail)}>
          <ShowUser />
        </Scope>,
      );
      await shows(/^failed: .*offline/);
    });

    test('disposes what arrives after the unmount', async () => {
      const { container, render, key, make, Use, all, allDisposedOnce } = scoped();
      const arrival = deferred();
      const factory = vi.fn(() => arrival.promise.then(() => make()));
      container.registerLazyAsync(key, factory, { lifetime: 'scoped' });
      render(
        <Scope>
          <Suspense>
            <Use />
          </Suspense>
        </Scope>,
      );
      await expect.poll(() => factory).toHaveBeenCalled();
      render(null);
      await pause();
      arrival.resolve();
      await expect.poll(() => all.length).toBe(1);
      await allDisposedOnce();
    });
  });

  test('waits for a bootstrap that its setup needs', async () => {
    const { container, render, shows } = app(strict);
    void container.bootstrap(async (c) =>
      c.registerInstance(User, await pause().then(() => 'Ada')),
    );
    render(
      <Scope setup={(scope) => scope.decorate(User, (name) => `${name}!`)}>
        <ShowUser />
      </Scope>,
    );
    await shows('Ada!');
  });

  test('disposes what a failing setup had built', async () => {
    const { render, shows, key, allDisposedOnce } = scoped();
    render(<Scope setup={(scope) => [scope.requireResolve(key), scope.requireResolve(User)]} />);
    await shows(/^failed: User is not registered/);
    await allDisposedOnce();
  });

  test('refuses an async setup', async () => {
    const { render, shows } = app(strict);
    render(<Scope setup={async () => {}} />);
    await shows(/registerLazyAsync/);
  });

  test('logs a disposer that throws', async () => {
    const { render } = app(strict);
    const dispose = () => Promise.reject(new Error('stuck'));
    render(<Scope setup={(scope) => scope.registerInstance(User, 'Ada', { dispose })} />);
    render(null);
    await expect.poll(() => logged.length).toBe(1);
    expect(String(logged.pop())).toMatch(/User: stuck/);
  });
});
