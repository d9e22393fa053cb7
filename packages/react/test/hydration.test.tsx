import { Container, token } from '@heddle/core';
import { type ReactNode, StrictMode, Suspense, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ContainerProvider, Scope, useInjected, useViewModel } from '../src/index.js';
import { logged, modes, pause, resources } from './support.js';

const User = token<string>('User');

describe.each(modes)('$mode', ({ strict }) => {
  async function hydrate(lifetime: 'singleton' | 'scoped', layout: (page: ReactNode) => ReactNode) {
    const container = new Container();
    const models = resources();
    container.registerLazyAsync(User, () => pause().then(() => 'Ada'), { lifetime });
    container.registerLazy(models.key, () => models.make());
    let isLive = false;
    function Page() {
      useEffect(() => void (isLive = true), []);
      useViewModel(models.key);
      return <p>{useInjected(User)}</p>;
    }
    const element = document.createElement('div');
    element.innerHTML = '<!--$--><p>Ada</p><!--/$-->';
    const original = element.querySelector('p');
    const errors: unknown[] = [];
    const tree = <ContainerProvider container={container}>{layout(<Page />)}</ContainerProvider>;
    const root = hydrateRoot(element, strict ? <StrictMode>{tree}</StrictMode> : tree, {
      onRecoverableError: (error) => errors.push(error),
    });
    onTestFinished(() => root.unmount());
    await expect.poll(() => isLive).toBe(true);
    await expect.poll(() => models.live().length).toBe(1);
    return { element, errors, isKept: element.querySelector('p') === original };
  }

  const inside = (page: ReactNode) => (
    <Scope>
      <Suspense>{page}</Suspense>
    </Scope>
  );
  const outside = (page: ReactNode) => (
    <Suspense>
      <Scope>{page}</Scope>
    </Suspense>
  );

  test.each([
    ['singleton', 'inside', inside],
    ['singleton', 'outside', outside],
    ['scoped', 'inside', inside],
  ] as const)(
    "keeps the server's HTML for an async %s key, boundary %s",
    async (lifetime, _, layout) => {
      expect(await hydrate(lifetime, layout)).toMatchObject({ errors: [], isKept: true });
    },
  );

  test('renders anew for an async scoped key with the boundary outside', async () => {
    const { element } = await hydrate('scoped', outside);
    expect(element.textContent).toBe('Ada');
    // React reports the mismatch.
    logged.length = 0;
  });
});
