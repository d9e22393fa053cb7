import { Container, Injected, type Key, token } from '@heddle/core';
import { startTransition, StrictMode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, expectTypeOf, onTestFinished, test, vi } from 'vitest';
import { Scope, useInjected, useViewModel } from '../src/index.js';
import { app, gate, modes, pause, type Resource, resources, Slow } from './support.js';

const User = token<string>('User');
const Make = token<(label: string) => Resource>('Make');
const Label = ({ of }: { of: Key<{ label: string }> }) => useViewModel(of).label;
const Made = ({ label }: { label: string }) => useViewModel(Make, [label]).label;

test("checks a maker's arguments at compile time", () => {
  expectTypeOf(() => useViewModel(Make, ['a'])).returns.toEqualTypeOf<Resource>();
  // @ts-expect-error -- the label is a string
  expectTypeOf(() => useViewModel(Make, [1])).toBeFunction();
  // @ts-expect-error -- no maker
  expectTypeOf(() => useViewModel(User, [])).toBeFunction();
});

describe.each(modes)('$mode', ({ strict }) => {
  function models(container?: Container) {
    const view = app(strict, container);
    const pool = resources('Model');
    view.container.registerLazy(pool.key, () => pool.make());
    view.container.registerMaker(Make, (_, label) => pool.make(label));
    const disposalsSeen = new Set<number>();
    function Use() {
      const model = useViewModel(pool.key);
      useEffect(() => {
        disposalsSeen.add(model.disposals);
        return () => void disposalsSeen.add(model.disposals);
      }, [model]);
      return `#${model.id}`;
    }
    const liveIds = () =>
      pool
        .live()
        .map(({ id }) => `#${id}`)
        .join('');
    const liveLabels = () => pool.live().map(({ label }) => label);
    return { ...view, ...pool, Use, disposalsSeen, liveIds, liveLabels };
  }

  test('gives each component its own, keeps it, and disposes it once', async () => {
    const { render, text, Use, live, liveIds, allDisposedOnce, disposalsSeen } = models();
    const pair = () => [<Use key={1} />, <Use key={2} />];
    render(pair());
    const first = text();
    await pause();
    render(pair());
    expect([text(), liveIds(), live().length]).toEqual([first, first, 2]);
    render([<Use key={2} />]);
    await expect.poll(liveIds).toBe(text());
    render(null);
    await allDisposedOnce();
    expect([...disposalsSeen]).toEqual([0]);
  });

  test('disposes its transients after it, by the dispose option, and never a singleton', async () => {
    const { container, render } = app(strict);
    const order: string[] = [];
    const options = (name: string) => ({ dispose: () => order.push(name) });
    class Api {}
    class Poller {}
    class Model {
      @Injected(Poller) accessor poller!: Poller;
      constructor(readonly api: Api) {}
    }
    container.registerClass(Api, [], options('api'));
    container.registerClass(Poller, [], { ...options('poller'), lifetime: 'transient' });
    container.registerClass(Model, [Api], options('model'));
    function Use() {
      const model = useViewModel(Model);
      useEffect(() => void model.poller, [model]);
      return null;
    }
    render(<Use />);
    await pause();
    order.length = 0;
    render(null);
    await pause();
    expect(order).toEqual(['model', 'poller']);
  });

  test("shares its scope's instances, and is disposed before them", async () => {
    const { container, render, text } = app(strict);
    const { key, make, allDisposedOnce } = resources();
    const seen = new Set<number>();
    class Model {
      @Injected(key) accessor resource!: Resource;
      @Injected(User) accessor user!: string;
      [Symbol.dispose]() {
        seen.add(this.resource.disposals);
      }
    }
    container.registerLazy(key, () => make(), { lifetime: 'scoped' });
    container.registerClass(Model);
    function Use() {
      const model = useViewModel(Model);
      return `${model.user} ${model.resource === useInjected(key)}`;
    }
    render(
      <Scope setup={(scope) => scope.registerInstance(User, 'Ada')}>
        <Use />
      </Scope>,
    );
    expect(text()).toBe('Ada true');
    render(null);
    await allDisposedOnce();
    expect([...seen]).toEqual([0]);
  });

  test('is replaced with its registration, and no spare is built', async () => {
    const { container, render, shows, key, make, liveLabels, allDisposedOnce } = models();
    render(<Label of={key} />);
    container.registerLazy(key, () => make('edited'), { lifetime: 'transient' });
    await shows('edited');
    await expect.poll(liveLabels).toEqual(['edited']);
    render(null);
    await allDisposedOnce();
  });

  test('from a maker, is replaced only when an argument changes', async () => {
    const { render, text, live, liveLabels, allDisposedOnce } = models();
    render(<Made label="a" />);
    await pause();
    const [first] = live();
    render(<Made label="a" />);
    await pause();
    expect(live()).toEqual([first]);
    render(<Made label="b" />);
    expect(text()).toBe('b');
    await expect.poll(liveLabels).toEqual(['b']);
    render(null);
    await allDisposedOnce();
  });

  test('stays while a transition to other arguments is pending, and if that is given up', async () => {
    const { render, root, wrap, text, live, liveLabels, allDisposedOnce } = models();
    const { Gate } = gate();
    render(
      <>
        <Made label="a" />
        {null}
      </>,
    );
    await pause();
    const [first] = live();
    startTransition(() =>
      root.render(
        wrap(
          <>
            <Made label="b" />
            <Gate />
          </>,
        ),
      ),
    );
    await expect.poll(liveLabels).toContain('b');
    expect(text()).toBe('a');
    render(
      <>
        <Made label="a" />
        {null}
      </>,
    );
    await pause();
    expect(live().filter(({ label }) => label === 'a')).toEqual([first]);
    root.unmount();
    await allDisposedOnce();
  });

  test('from a discarded render is disposed when the retry commits', async () => {
    const { render, shows, text, Use, all, liveIds } = models();
    const { Gate, open } = gate();
    render(
      <>
        <Use />
        <Gate />
      </>,
    );
    open();
    await shows(/^#/);
    expect(all.length).toBeGreaterThan(1);
    await expect.poll(liveIds).toBe(text());
  });

  test('is renewed if another root without a provider swept it before its commit', async () => {
    onTestFinished(() => Container.resetForTesting());
    const { root, text, Use, all, live, liveIds, shows } = models(Container.shared);
    const other = app(false);
    const tree = [<Use key="use" />, ...Array.from({ length: 20 }, (_, at) => <Slow key={at} />)];
    startTransition(() => root.render(strict ? <StrictMode>{tree}</StrictMode> : tree));
    while (all.length === 0) await pause(0);
    flushSync(() => other.root.render(<Use />));
    await shows(/^#/);
    await expect.poll(() => live().length).toBe(2);
    await expect.poll(() => liveIds().includes(text())).toBe(true);
  });

  test('waits for a bootstrap and for async dependencies', async () => {
    const { container, render, shows } = app(strict);
    const Place = token<string>('Place');
    class Model {
      label: string;
      constructor(user: string, place: string) {
        this.label = `${user} in ${place}`;
      }
    }
    void container.bootstrap(async (c) => {
      await pause();
      c.registerLazyAsync(User, async () => 'Ada');
      c.registerLazyAsync(Place, async () => 'London');
      c.registerClass(Model, [User, Place]);
    });
    render(<Label of={Model} />);
    await shows('Ada in London');
  });

  test('disposes what a failing factory had built', async () => {
    const { container, render, shows, key, make, allDisposedOnce } = models();
    const Broken = token<Resource>('Broken');
    container.registerLazy(key, () => make(), { lifetime: 'transient' });
    container.registerLazy(Broken, (r) => r.requireResolve(key) && JSON.parse('{'));
    render(<Label of={Broken} />);
    await shows(/^failed: The factory of Broken failed/);
    await allDisposedOnce();
  });

  test('refuses an async factory without running it', async () => {
    const { container, render, shows, key } = models();
    const factory = vi.fn();
    container.registerLazyAsync(key, factory);
    render(<Label of={key} />);
    await shows(/^failed: Model has an async factory/);
    expect(factory).not.toHaveBeenCalled();
  });

  test.each([
    [['a'], /not a maker/],
    ['a', /as an array/],
  ])('refuses the arguments %j', async (args, message) => {
    const { render, shows, key } = models();
    const Bad = () => String(useViewModel(key as never, args as never));
    render(<Bad />);
    await shows(message);
  });
});
