// Runs the samples of docs/integrations/recipes.md as they are written there.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Container } from '@heddle/core';
import { build } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasChromium } from '../../../tools/chromium.mjs';
import { buildAndServe, copyOfApp, repository, withBrowser } from './support.js';

let root: string;

beforeAll(() => {
  const copy = copyOfApp([]);
  root = copy.root;
  const manual = readFileSync(join(repository, 'docs/integrations/recipes.md'), 'utf8');
  for (const [, name, code] of manual.matchAll(/```ts\s+\/\/ file: (\S+)([^]*?)```/g)) {
    writeFileSync(join(root, name!), code!);
  }
  const tsconfig = { extends: '../../tsconfig.base.json' };
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify(tsconfig));
  return copy.remove;
});

describe.runIf(hasChromium('the test of the custom element recipe'))('a custom element', () => {
  const newPage = withBrowser();

  test('is injected however the browser makes it, and follows a replacement', async () => {
    writeFileSync(
      join(root, 'index.html'),
      `<link rel="icon" href="data:,"><greeting-card name="Ada"></greeting-card>
      <script type="module">
        import { Container } from '@heddle/core';
        import { Greeter } from './greeting-card.ts';
        import './page.ts';
        Object.assign(window, { Container, Greeter });
      </script>`,
    );
    const server = await buildAndServe(root);
    onTestFinished(() => server.close());
    const { page, errors } = await newPage();
    const cards = () => page.locator('greeting-card').allTextContents();
    await page.goto(server.resolvedUrls!.local[0]!);
    expect(await cards()).toEqual(['Hello, Ada']);

    await page.evaluate(`
      document.body.insertAdjacentHTML('beforeend', '<greeting-card name="<i>Bo"></greeting-card>');
      const other = new Container();
      other.registerInstance(Greeter, { greet: (name) => 'Hola, ' + name });
      const bound = other.run(() => document.createElement('greeting-card'));
      const faked = document.createElement('greeting-card');
      faked.greeter = { greet: () => 'fake' };
      document.body.append(bound, faked);`);
    expect(await cards()).toEqual(['Hello, Ada', 'Hello, <i>Bo', 'Hola, you', 'fake']);

    const removed = await page.evaluate(`
      const first = document.querySelector('greeting-card');
      first.remove();
      Container.shared.registerInstance(Greeter, { greet: (name) => 'Bye, ' + name });
      first.textContent`);
    expect([removed, ...(await cards())]).toEqual([
      'Hello, Ada',
      'Bye, <i>Bo',
      'Hola, you',
      'fake',
    ]);
    expect(errors).toEqual([]);
  });
});

describe('Redux Toolkit', () => {
  let recipe;

  beforeAll(async () => {
    const input = ['store.ts', 'counter-test.ts'];
    await build({
      root,
      logLevel: 'error',
      build: {
        ssr: true,
        outDir: 'node',
        rolldownOptions: { input: input.map((name) => join(root, name)) },
      },
    });
    recipe = await import(join(root, 'node/store.js'));
  });

  test('the sample prints what it says', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    await import(join(root, 'node/counter-test.js'));
    expect(log.mock.calls).toEqual([['1 is a fine number'], ['counter/increment']]);
  });

  test('thunks and listeners use the present services of their own store', async () => {
    const { Analytics, Facts, createStore, increment, loadFact } = recipe;
    const events: string[] = [];
    const shared = new Container();
    const scopes = ['Ada', 'Bo'].map((name) => {
      const scope = shared.createScope();
      scope.registerInstance(Facts, { about: async (count) => `${count} for ${name}` });
      return scope;
    });
    const [ada, bo] = scopes.map(createStore) as [typeof recipe, typeof recipe];
    for (const name of ['old', 'new']) {
      shared.registerInstance(Analytics, { track: () => events.push(name) });
      ada.dispatch(increment());
    }
    await Promise.all([ada.dispatch(loadFact()), bo.dispatch(loadFact())]);
    expect([ada.getState().message, bo.getState().message]).toEqual(['2 for Ada', '0 for Bo']);
    expect(events).toEqual(['old', 'new']);
  });

  test('a missing service rejects the thunk', async () => {
    const store = recipe.createStore(new Container());
    await store.dispatch(recipe.loadFact());
    expect(store.getState().message).toMatch(/^Facts is not registered/);
  });
});
