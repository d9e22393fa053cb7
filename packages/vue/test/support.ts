import { Container, token } from '@heddle/core';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { type Component, createApp, type Plugin, type VNodeChild } from 'vue';
import { containerPlugin, useInjected } from '../src/index.js';

export const Name = token<string>('Name');

export const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

beforeEach(() => void vi.spyOn(console, 'warn').mockReset().mockImplementation(String));
afterEach(() => expect(console.warn).not.toHaveBeenCalled());

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((settle) => (resolve = settle));
  return { promise, resolve };
}

/** A component from a `setup` that gives its render function. */
export const component = (setup: () => (() => VNodeChild) | Promise<() => VNodeChild>) =>
  ({ setup }) as Component;

export const ShowName = component(() => {
  const name = useInjected(Name);
  return () => name.value;
});

/** Mounts an app, and collects the errors that reach its handler. */
export function mount(root: Component, container: Container | null, ...plugins: Plugin[]) {
  const element = document.createElement('div');
  const errors: unknown[] = [];
  const app = createApp(root);
  app.config.errorHandler = (error) => void errors.push(error);
  if (container) app.use(containerPlugin(container));
  for (const plugin of plugins) app.use(plugin);
  app.mount(element);
  let isMounted = true;
  const unmount = () => {
    if (isMounted) app.unmount();
    isMounted = false;
  };
  onTestFinished(unmount);
  const text = () => element.textContent;
  return { errors, unmount, text, shows: (expected: string) => expect.poll(text).toBe(expected) };
}

export function containerWith(name: string) {
  const container = new Container();
  container.registerInstance(Name, name);
  return container;
}
