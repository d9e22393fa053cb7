import { Container, token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { h, KeepAlive, nextTick, onErrorCaptured, onUnmounted, ref, Suspense } from 'vue';
import { provideScope, useInjected } from '../src/index.js';
import { component, deferred, mount, Name, pause, ShowName } from './support.js';

const Basket = token<number>('Basket');

function shop() {
  const container = new Container();
  const events: string[] = [];
  let count = 0;
  container.registerLazy(Basket, () => count++, {
    lifetime: 'scoped',
    dispose: (id) => events.push(`disposed #${id}`),
  });
  const Line = component(() => {
    const basket = useInjected(Basket);
    onUnmounted(() => events.push('child unmounted'));
    return () => `#${basket.value}`;
  });
  const Checkout = component(() => {
    provideScope();
    const basket = useInjected(Basket);
    onUnmounted(() => events.push('owner unmounted'));
    return () => [`#${basket.value}`, h(Line)];
  });
  return { container, events, Checkout };
}

const IN_ORDER = ['child unmounted', 'owner unmounted', 'disposed #0'];

test('is shared by a component and its descendants, and not by its siblings', () => {
  const { container, Checkout } = shop();
  const root = component(() => () => [h(Checkout), h(Checkout)]);
  expect(mount(root, container).text()).toBe('#0#0#1#1');
});

test('sees what its setup and an outer scope register', () => {
  const Inner = component(() => (provideScope(), () => h(ShowName)));
  const root = component(() => {
    provideScope((scope) => scope.registerInstance(Name, 'Ada'));
    return () => h(Inner);
  });
  expect(mount(root, new Container()).text()).toBe('Ada');
});

test.each(['v-if', 'app.unmount'])('is disposed once, after the hooks of %s', async (way) => {
  const { container, events, Checkout } = shop();
  const isShown = ref(true);
  const { unmount } = mount(
    component(() => () => (isShown.value ? h(Checkout) : null)),
    container,
  );
  if (way === 'v-if') isShown.value = false;
  else unmount();
  await pause();
  unmount();
  await pause();
  expect(events).toEqual(IN_ORDER);
});

test('is disposed after the hooks when Suspense swaps its page', async () => {
  const { container, events, Checkout } = shop();
  const Next = component(async () => (await pause(), () => 'next'));
  const isNext = ref(false);
  const root = component(() => () => h(Suspense, null, () => h(isNext.value ? Next : Checkout)));
  mount(root, container);
  isNext.value = true;
  await expect.poll(() => events).toEqual(IN_ORDER);
});

test('lives on while KeepAlive hides its component', async () => {
  const { container, events, Checkout } = shop();
  const isShown = ref(true);
  const root = component(() => () => h(KeepAlive, null, () => isShown.value && h(Checkout)));
  const { shows } = mount(root, container);
  isShown.value = false;
  await shows('');
  await pause();
  isShown.value = true;
  await shows('#0#0');
  expect(events).toEqual([]);
});

test('is disposed if its component is removed before its async setup ends', async () => {
  const { container, events } = shop();
  const Hanging = component(async () => {
    provideScope().requireResolve(Basket);
    await deferred().promise;
    return () => null;
  });
  const isShown = ref(true);
  const root = component(() => () => h(Suspense, null, () => h(isShown.value ? Hanging : 'p')));
  mount(root, container);
  isShown.value = false;
  await expect.poll(() => events).toEqual(['disposed #0']);
});

test('is disposed with its component after a setup that threw', async () => {
  const { container, events } = shop();
  const Broken = {
    setup: () => void provideScope((s) => [s.requireResolve(Basket), s.requireResolve(Name)]),
    render: () => null,
  };
  const root = component(() => {
    const hasFailed = ref(false);
    onErrorCaptured(() => !(hasFailed.value = true));
    return () => (hasFailed.value ? 'failed' : h(Broken));
  });
  await mount(root, container).shows('failed');
  await expect.poll(() => events).toEqual(['disposed #0']);
});

test('does not await what its setup returns', async () => {
  const builder = { then: vi.fn() };
  const root = component(() => {
    provideScope((scope) => scope.registerInstance(token<object>('Query'), builder));
    return () => null;
  });
  mount(root, new Container()).unmount();
  await pause();
  expect(builder.then).not.toHaveBeenCalled();
});

test('refuses an async setup', () => {
  expect(() => provideScope(async () => {})).toThrow(/synchronous.*registerLazyAsync/);
});

test('logs a disposer that throws', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const dispose = () => Promise.reject(new Error('stuck'));
  const root = component(() => {
    provideScope((scope) => scope.registerInstance(Name, 'Ada', { dispose }));
    return () => null;
  });
  mount(root, new Container()).unmount();
  await nextTick();
  await expect.poll(() => logged.mock.calls.join()).toMatch(/Name: stuck/);
  logged.mockRestore();
});
