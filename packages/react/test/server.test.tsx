// @vitest-environment node
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Container, Injected, token } from '@heddle/core';
import { type ReactNode, Suspense } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { ContainerProvider, Scope, useInjected, useViewModel } from '../src/index.js';
import { deferred, gate, pause, resources } from './support.js';

const User = token<string>('User');
const Profile = token<string>('Profile');

function stream(container: Container, page: ReactNode, errors: unknown[] = []) {
  const out = new PassThrough();
  const { pipe } = renderToPipeableStream(
    <ContainerProvider container={container}>
      <main>
        <Suspense fallback="loading">{page}</Suspense>
      </main>
    </ContainerProvider>,
    { onAllReady: () => pipe(out), onError: (error) => void errors.push(error) },
  );
  return text(out).then((html) => html.replace(/<[^>]*>/g, ''));
}

test('keeps two interleaved requests apart, and each disposes its own', async () => {
  const root = new Container();
  const arrivals = { Ada: deferred(), Bo: deferred() };
  const begun: string[] = [];
  const disposed: string[] = [];
  class Model {
    @Injected(User) accessor user!: string;
    [Symbol.dispose]() {
      disposed.push(this.user);
    }
  }
  root.declareScoped(User);
  root.registerClass(Model);
  root.registerLazyAsync(
    Profile,
    async (r) => {
      begun.push(r.requireResolve(User));
      await arrivals[r.requireResolve(User)].promise;
      return `profile of ${r.requireResolve(User)}`;
    },
    { lifetime: 'scoped' },
  );
  const Page = () => `${useInjected(Profile)}, model of ${useViewModel(Model).user}`;
  const page = (
    <Scope>
      <Page />
    </Scope>
  );
  async function request(user: string) {
    await using scope = root.createScope();
    scope.registerInstance(User, user);
    return await stream(scope, page);
  }

  const [ada, bo] = [request('Ada'), request('Bo')];
  await expect.poll(() => begun).toEqual(['Ada', 'Bo']);
  arrivals.Bo.resolve();
  expect(await bo).toBe('profile of Bo, model of Bo');
  expect(disposed).toEqual(['Bo']);
  arrivals.Ada.resolve();
  expect(await ada).toBe('profile of Ada, model of Ada');
  expect([begun, disposed]).toEqual([
    ['Ada', 'Bo'],
    ['Bo', 'Ada'],
  ]);
});

test("one request's failure is not another's", async () => {
  const root = new Container();
  const load = async (user: string) => (user === 'Bo' ? Promise.reject(new Error('banned')) : user);
  root.registerLazyAsync(Profile, (r) => load(r.requireResolve(User)), { lifetime: 'scoped' });
  const Page = () => useInjected(Profile);
  const errors: unknown[] = [];
  const pages = ['Bo', 'Ada'].map((user) =>
    stream(
      root,
      <Scope setup={(scope) => scope.registerInstance(User, user)}>
        <Page />
      </Scope>,
      errors,
    ),
  );
  expect(await Promise.all(pages)).toEqual(['loading', 'Ada']);
  expect(errors).toMatchObject([{ code: 'FACTORY_FAILED' }]);
});

test("a singleton's failure is not kept for the next request", async () => {
  const root = new Container();
  const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('Ada');
  root.registerLazyAsync(User, load);
  const Page = () => useInjected(User);
  expect([await stream(root, <Page />), await stream(root, <Page />)]).toEqual(['loading', 'Ada']);
});

test('waits for a bootstrap', async () => {
  const root = new Container();
  void root.bootstrap(async (c) => c.registerInstance(User, await pause().then(() => 'Ada')));
  const Page = () => useInjected(User);
  expect(await stream(root.createScope(), <Page />)).toBe('Ada');
});

test('a Scope under a root outlasts its render, and is disposed once collected', async () => {
  const root = new Container();
  const { key, make, all, live } = resources();
  const { Gate, open } = gate();
  root.registerLazy(key, () => make(), { lifetime: 'scoped' });
  const Use = () => `disposals: ${useViewModel(key).disposals + useInjected(key).disposals}`;
  const html = stream(
    root,
    <Scope>
      <Use />
      <Gate />
    </Scope>,
  );
  await expect.poll(() => all.length).toBe(2);
  for (let round = 0; round < 3; round++) await pause().then(() => gc!());
  expect(live()).toHaveLength(2);
  open();
  expect(await html).toBe('disposals: 0');
  // React remembers the context of its latest render.
  await stream(root, null);
  await expect.poll(() => (gc!(), live())).toEqual([]);
});

test('renders to a string', () => {
  const Page = () => useInjected(User);
  const page = (
    <Scope setup={(scope) => scope.registerInstance(User, 'Ada')}>
      <Page />
    </Scope>
  );
  expect(renderToString(page)).toBe('Ada');
});
