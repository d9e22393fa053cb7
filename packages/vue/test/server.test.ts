// @vitest-environment node
import { Container, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { type Component, createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { containerPlugin, provideScope, useInjected } from '../src/index.js';
import { component, containerWith, deferred, Name, pause } from './support.js';

const render = (page: Component, container: Container) =>
  renderToString(createSSRApp(page).use(containerPlugin(container)));

test('keeps two interleaved requests apart, and each disposes its own', async () => {
  const Basket = token<string>('Basket');
  const root = new Container();
  const arrivals = { Ada: deferred(), Bo: deferred() };
  const disposed: string[] = [];
  root.declareScoped(Name);
  root.registerLazy(Basket, (r) => `basket of ${r.requireResolve(Name)}`, {
    lifetime: 'scoped',
    dispose: (basket) => disposed.push(basket),
  });
  const Checkout = component(() => {
    provideScope();
    const basket = useInjected(Basket);
    return () => basket.value;
  });
  const Page = component(async () => {
    const name = useInjected(Name);
    await arrivals[name.value].promise;
    return () => h('p', [`${name.value}: `, h(Checkout)]);
  });
  async function request(name: string) {
    const scope = root.createScope();
    scope.registerInstance(Name, name);
    return render(Page, scope).finally(() => scope.dispose());
  }

  const [ada, bo] = [request('Ada'), request('Bo')];
  arrivals.Bo.resolve();
  expect(await bo).toBe('<p>Bo: basket of Bo</p>');
  expect(disposed).toEqual(['basket of Bo']);
  arrivals.Ada.resolve();
  expect(await ada).toBe('<p>Ada: basket of Ada</p>');
  expect(disposed).toEqual(['basket of Bo', 'basket of Ada']);
});

test('a long-lived container does not keep the pages that were rendered with it', async () => {
  const root = containerWith('Ada');
  const refs: WeakRef<object>[] = [];
  const Page = component(() => {
    const name = useInjected(Name);
    refs.push(new WeakRef(name));
    return () => name.value;
  });
  for (let page = 0; page < 3; page++) expect(await render(Page, root)).toBe('Ada');
  await expect.poll(() => pause().then(() => (gc!(), refs[0]!.deref()))).toBeUndefined();
  expect(root.has(Name)).toBe(true);
});
