import { Container, Service, token } from '@heddle/core';
import { createPinia, defineStore } from 'pinia';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { h, nextTick, type Ref, ref, Suspense, watch } from 'vue';
import {
  containerPlugin,
  provideContainer,
  provideScope,
  useContainer,
  useInjected,
} from '../src/index.js';
import { component, containerWith, deferred, mount, Name, pause, ShowName } from './support.js';

const Other = token<string>('Other');

describe('the container', () => {
  test('is Container.shared with no provider', () => {
    onTestFinished(() => Container.resetForTesting());
    Container.shared.registerInstance(Name, 'shared');
    expect(mount(ShowName, null).text()).toBe('shared');
  });

  test('is the nearest one, also in the component that provides it', () => {
    const Inner = component(() => {
      const before = useInjected(Name);
      provideContainer(containerWith('inner '));
      const after = useInjected(Name);
      return () => [before.value, after.value, h(ShowName)];
    });
    const root = component(() => () => [h(Inner), h(ShowName)]);
    expect(mount(root, containerWith('outer ')).text()).toBe('outer inner inner outer ');
  });

  test("is the app's in a Pinia store, whichever component first uses it", async () => {
    const container = containerWith('app');
    const useStore = defineStore('names', () => ({ name: useInjected(Name) }));
    const root = component(() => {
      provideScope((scope) => scope.registerInstance(Name, 'component'));
      const store = useStore();
      return () => store.name;
    });
    const { text, shows } = mount(root, container, createPinia());
    expect(text()).toBe('app');
    container.registerInstance(Name, 'replaced');
    await shows('replaced');
  });

  test('is never guessed outside a setup', () => {
    for (const call of [
      () => useInjected(Name),
      () => useContainer(),
      () => provideScope(),
      () => provideContainer(new Container()),
    ]) {
      expect(call).toThrow(/was called outside a component's setup/);
    }
  });

  test.each([containerPlugin, provideContainer])('must be a Container (%#)', (provide) => {
    expect(() => provide({} as never)).toThrow(/must be a Container/);
  });
});

describe('a replacement', () => {
  test('is followed, as are a release and a new registration', async () => {
    const container = new Container();
    const root = component(() => {
      const name = useInjected(Name, { optional: true });
      return () => name.value ?? 'nobody';
    });
    const { text, shows } = mount(root, container.createChild());
    expect(text()).toBe('nobody');
    container.registerInstance(Name, 'Ada');
    await shows('Ada');
    const release = container.registerLazy(Name, () => 'Bo');
    await shows('Bo');
    release();
    await shows('nobody');
  });

  test('may need a key that is registered just after it', async () => {
    const container = containerWith('Ada');
    const { shows, errors } = mount(ShowName, container);
    container.registerLazy(Name, (r) => r.requireResolve(Other));
    container.registerInstance(Other, 'Bo');
    await shows('Bo');
    expect(errors).toEqual([]);
  });

  test('of another key renders nothing, and one after the unmount builds nothing', async () => {
    const container = containerWith('Ada');
    const render = vi.fn((name: string) => name);
    const root = component(() => {
      const name = useInjected(Name);
      return () => render(name.value);
    });
    const { unmount } = mount(root, container);
    container.registerInstance(Other, 'Bo');
    await nextTick();
    unmount();
    const factory = vi.fn(() => 'Cy');
    container.registerLazy(Name, factory);
    await nextTick();
    expect([render.mock.calls.length, factory.mock.calls.length]).toEqual([1, 0]);
  });

  test.each(['singleton', 'transient'] as const)(
    'by an async %s leaves the old value until it is built',
    async (lifetime) => {
      const container = containerWith('Ada');
      const { text, shows } = mount(ShowName, container);
      const arrival = deferred<string>();
      const factory = vi.fn(() => arrival.promise);
      container.registerLazyAsync(Name, factory, { lifetime });
      await pause();
      expect(text()).toBe('Ada');
      arrival.resolve('Bo');
      await shows('Bo');
      expect(factory).toHaveBeenCalledOnce();
    },
  );

  test.each(['singleton', 'transient'] as const)(
    'waits for an async %s in deps',
    async (lifetime) => {
      class Greeting {
        constructor(readonly name: string) {}
      }
      const container = new Container();
      container.registerInstance(Greeting, new Greeting('Ada'));
      const root = component(() => {
        const greeting = useInjected(Greeting);
        return () => greeting.value.name;
      });
      const { shows } = mount(root, container);
      container.registerLazyAsync(Other, async () => 'Bo', { lifetime });
      container.registerClass(Greeting, [Other]);
      await shows('Bo');
    },
  );

  test('with an async start is shown only once it has started', async () => {
    const container = containerWith('Ada');
    const { text, shows } = mount(ShowName, container);
    const started = deferred();
    const start = vi.fn(() => started.promise);
    container.registerLazy(Name, () => 'Bo', { start });
    await pause();
    expect(text()).toBe('Ada');
    started.resolve();
    await shows('Bo');
    expect(start).toHaveBeenCalledOnce();
  });

  test("whose start fails reaches Vue's error handler once", async () => {
    const container = containerWith('Ada');
    const { errors } = mount(ShowName, container);
    const start = vi.fn(() => Promise.reject(new Error('offline')));
    container.registerLazy(Name, () => 'Bo', { start });
    await expect.poll(() => errors).toMatchObject([{ code: 'FACTORY_FAILED' }]);
    expect(start).toHaveBeenCalledOnce();
  });

  test('that is slow is overtaken by a later one', async () => {
    const container = containerWith('Ada');
    const { text, shows } = mount(ShowName, container);
    const arrival = deferred<string>();
    container.registerLazyAsync(Name, () => arrival.promise);
    await pause();
    container.registerInstance(Name, 'Cy');
    await shows('Cy');
    arrival.resolve('Bo');
    await pause();
    expect(text()).toBe('Cy');
  });

  test.each([
    ['succeeds', () => {}, 'Bo'],
    ['fails', () => Promise.reject(new Error('no disk')), 'Ada'],
  ])('in a bootstrap that %s is not shown before its end', async (_, last, expected) => {
    const container = containerWith('Ada');
    const { text, errors } = mount(ShowName, container);
    const step = deferred();
    const done = container.bootstrap(async (c) => {
      c.registerInstance(Name, 'Bo');
      await step.promise.then(last);
    });
    await pause();
    expect(text()).toBe('Ada');
    step.resolve();
    await done.catch(() => {});
    await pause();
    expect([text(), errors]).toEqual([expected, []]);
  });

  test.each([false, true])(
    'gives its own error with wrapErrors off (async: %s)',
    async (isAsync) => {
      const container = containerWith('Ada');
      container.wrapErrors = false;
      const { errors } = mount(ShowName, container);
      const error = new RangeError('offline');
      const fail = (): never => {
        throw error;
      };
      if (isAsync) container.registerLazyAsync(Name, fail);
      else container.registerLazy(Name, fail);
      await expect.poll(() => errors[0]).toBe(error);
    },
  );

  test("that fails reaches Vue's error handler once, and a later one is followed", async () => {
    const container = containerWith('Ada');
    const { errors, shows } = mount(ShowName, container);
    const factory = vi.fn(() => Promise.reject(new Error('offline')));
    container.registerLazyAsync(Name, factory);
    await expect.poll(() => errors).toMatchObject([{ code: 'FACTORY_FAILED' }]);
    await pause();
    expect(factory).toHaveBeenCalledOnce();
    container.registerInstance(Name, 'Bo');
    await shows('Bo');
  });
});

describe('the value', () => {
  function capture<T>(container: Container, read: () => T) {
    let result!: T;
    const view = mount(
      component(() => ((result = read()), () => null)),
      container,
    );
    return { ...view, result };
  }

  test('of a missing key is an error in setup', () => {
    const read = () => expect(() => useInjected(Name)).toThrow(/Name is not registered/);
    expect(capture(new Container(), read).errors).toEqual([]);
  });

  test("of a @Service is the root's, until a registration replaces it", () => {
    class Greeting {
      constructor(readonly name: string) {}
    }
    Service([Name])(Greeting);
    const container = containerWith('Ada');
    const { result } = capture(container, () => {
      provideScope((scope) => scope.registerInstance(Name, 'scoped'));
      return useInjected(Greeting);
    });
    expect(result.value).toBe(container.requireResolve(Greeting));
    expect(result.value.name).toBe('Ada');
    container.registerInstance(Greeting, new Greeting('Bo'));
    expect(result.value.name).toBe('Bo');
  });

  test.each([
    ['an async key', (c: Container) => c.registerLazyAsync(Name, async () => 'Ada')],
    ['a service with start', (c: Container) => c.registerLazy(Name, () => 'Ada', { start: pause })],
  ])('of %s can be awaited in setup first', async (_, register) => {
    const container = new Container();
    register(container);
    const Page = component(async () => {
      await useContainer().requireResolveAsync(Name);
      return () => h(ShowName);
    });
    const root = component(() => () => h(Suspense, null, () => h(Page)));
    await mount(root, container).shows('Ada');
  });

  test('is built once for each call, if it is transient', () => {
    const container = new Container();
    let count = 0;
    container.registerLazy(Name, () => `#${count++}`, { lifetime: 'transient' });
    const [a, b] = capture(container, () => [useInjected(Name), useInjected(Name)]).result;
    expect([a!.value, b!.value, a!.value]).toEqual(['#0', '#1', '#0']);
  });

  test('is not wrapped, so private fields work', () => {
    class Counter {
      #count = 1;
      get count() {
        return this.#count;
      }
    }
    const container = new Container();
    container.registerClass(Counter);
    const { result } = capture(container, () => useInjected(Counter));
    expect(result.value).toBe(container.requireResolve(Counter));
    expect(result.value.count).toBe(1);
  });

  test('is not awaited, if it is a query builder whose factory waited for an async key', async () => {
    const Query = token<object>('Query');
    const builder = { then: vi.fn() };
    const container = new Container();
    const { result } = capture(container, () => useInjected(Query, { optional: true }));
    container.registerLazyAsync(Other, async () => 'db');
    container.registerLazy(Query, (r) => (r.requireResolve(Other), builder));
    await expect.poll(() => result.value === builder).toBe(true);
    expect(builder.then).not.toHaveBeenCalled();
  });

  test('is not touched, if it is a strict mock', async () => {
    const Mock = token<object>('Mock');
    const get = vi.fn(() => expect.unreachable());
    const [first, second] = [new Proxy({}, { get }), new Proxy({}, { get })];
    const container = new Container();
    const { result, unmount } = capture(container, () => {
      const scope = provideScope((s) => s.registerInstance(Mock, first));
      return { scope, mock: useInjected(Mock) };
    });
    expect(result.mock.value === first).toBe(true);
    result.scope.registerInstance(Mock, second);
    expect(result.mock.value === second).toBe(true);
    unmount();
    await pause();
    expect(get).not.toHaveBeenCalled();
  });

  test('cannot be assigned', () => {
    const { result } = capture(containerWith('Ada'), () => useInjected(Name));
    expect(() => ((result as Ref<string>).value = 'Bo')).toThrow(/read-only.*register the key/);
  });

  test('of a singleton keeps its watchers after the component that built it has gone', () => {
    class Prefs {
      readonly theme = ref('light');
      readonly saved: string[] = [];
      constructor() {
        watch(this.theme, (theme) => this.saved.push(theme), { flush: 'sync' });
      }
    }
    const container = new Container();
    container.registerClass(Prefs);
    const { result, unmount } = capture(container, () => useInjected(Prefs).value);
    unmount();
    result.theme.value = 'dark';
    expect(result.saved).toEqual(['dark']);
  });
});
