import { type Container, token } from '@heddle/core';
import { type ReactNode, startTransition, Suspense } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Scope, useInjected, useViewModel } from '../src/index.js';
import { app, deferred, modes, pause, Slow, warnings } from './support.js';

describe.each(modes)('a transition to a new Scope, $mode', ({ strict }) => {
  function screens() {
    const view = app(strict);
    const User = token<string>('User');
    const arrival = deferred<string>();
    const factory = vi.fn(() => arrival.promise);
    const seen: string[] = [];
    const note = () => seen.at(-1) !== view.text() && seen.push(view.text());
    new MutationObserver(note).observe(view.element, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    /** Gives every screen that was shown on the way from "old" to `last`. */
    async function go(page: ReactNode, last: string, frame = (inner: ReactNode) => inner) {
      view.render(frame(<p>old</p>));
      note();
      startTransition(() => view.root.render(view.wrap(frame(page))));
      await expect.poll(() => factory).toHaveBeenCalled();
      await pause();
      arrival.resolve('Ada');
      await view.shows(last);
      note();
      return seen;
    }
    return { ...view, User, arrival, factory, go, Show: () => <p>{useInjected(User)}</p> };
  }

  test("keeps the old screen for a root's singleton", async () => {
    const { container, User, factory, go, Show } = screens();
    container.registerLazyAsync(User, factory);
    const page = (
      <Scope>
        <Scope>
          <Slow />
          <Show />
          <Slow />
        </Scope>
      </Scope>
    );
    expect(await go(page, 'Ada')).toEqual(['old', 'Ada']);
    expect(factory).toHaveBeenCalledOnce();
    expect(warnings).toEqual([]);
  });

  test('keeps it for a singleton of a Scope that has mounted', async () => {
    const { User, factory, go, Show } = screens();
    const frame = (inner: ReactNode) => (
      <Scope setup={(scope) => scope.registerLazyAsync(User, factory)}>{inner}</Scope>
    );
    const page = (
      <Scope>
        <Show />
      </Scope>
    );
    expect(await go(page, 'Ada', frame)).toEqual(['old', 'Ada']);
    expect(factory).toHaveBeenCalledOnce();
  });

  test.each([
    ['a singleton', 'singleton', useInjected],
    ['a scoped service', 'scoped', useInjected],
    ['a transient', 'transient', useInjected],
    ['a view model', 'transient', useViewModel],
  ] as const)('keeps it for %s that needs an async singleton', async (_, lifetime, useKey) => {
    const { container, User, factory, go } = screens();
    class Greeting {
      constructor(readonly name: string) {}
    }
    container.registerLazyAsync(User, factory);
    container.registerClass(Greeting, [User], { lifetime });
    const read: (key: typeof Greeting) => Greeting = useKey;
    const Page = () => <p>{read(Greeting).name}</p>;
    const page = (
      <Scope>
        <Page />
      </Scope>
    );
    expect(await go(page, 'Ada')).toEqual(['old', 'Ada']);
  });

  test('keeps it for a singleton, beside a scoped key that has a boundary of its own', async () => {
    const { container, User, factory, go, Show } = screens();
    const Cart = token<string>('Cart');
    const cart = vi.fn(async () => ', empty');
    container.registerLazyAsync(User, factory);
    container.registerLazyAsync(Cart, cart, { lifetime: 'scoped' });
    const ShowCart = () => useInjected(Cart);
    const page = (
      <Scope>
        <Show />
        <Suspense>
          <ShowCart />
        </Suspense>
      </Scope>
    );
    expect(await go(page, 'Ada, empty')).not.toContain('loading');
    expect(cart).toHaveBeenCalledOnce();
    expect(warnings).toEqual([]);
  });

  test("shows a singleton's failure, and tries again on a reset", async () => {
    const { container, User, render, root, wrap, shows, retry, Show } = screens();
    const factory = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('Ada');
    container.registerLazyAsync(User, factory);
    const page = (
      <Scope>
        <Show />
      </Scope>
    );
    render('old');
    startTransition(() => root.render(wrap(page)));
    await shows(/^failed: .*offline/);
    expect(factory).toHaveBeenCalledOnce();
    retry();
    await shows('Ada');
  });

  test("does not build the root's singleton when the setup shadows it", async () => {
    const { container, User, factory, go, Show } = screens();
    const shadowed = vi.fn(async () => 'root');
    container.registerLazyAsync(User, shadowed);
    const setup = (scope: Container) => scope.registerLazyAsync(User, factory);
    const page = (
      <Scope setup={setup}>
        <Show />
      </Scope>
    );
    await go(page, 'Ada');
    expect([shadowed.mock.calls.length, factory.mock.calls.length]).toEqual([0, 1]);
  });

  test("warns once when the scope's own key has no boundary inside the Scope", async () => {
    const { container, User, factory, go, Show } = screens();
    container.registerLazyAsync(User, factory, { lifetime: 'scoped' });
    const page = (
      <Scope>
        <Show />
        <Show />
      </Scope>
    );
    await go(page, 'AdaAda');
    expect(warnings).toEqual([expect.stringMatching(/build User.*<Suspense> inside the <Scope>/)]);
  });

  test('does not warn, or show the outer fallback, when it has one', async () => {
    const { container, User, factory, go, Show } = screens();
    container.registerLazyAsync(User, factory, { lifetime: 'scoped' });
    const page = (
      <Scope>
        <Suspense fallback="inner">
          <Show />
        </Suspense>
        <Slow />
        <Slow />
      </Scope>
    );
    expect(await go(page, 'Ada')).toEqual(['old', 'inner', 'Ada']);
    expect(factory).toHaveBeenCalledOnce();
    expect(warnings).toEqual([]);
  });
});
