import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasChromium } from '../../../tools/chromium.mjs';
import { copyOfApp, repository, withBrowser } from './support.js';

describe.runIf(hasChromium('the hot-reloading test of the web app'))('the dev server', () => {
  const newPage = withBrowser();

  test('applies edits with no reload, no error and no stale instance', async () => {
    const { root, remove } = copyOfApp();
    onTestFinished(remove);
    const server = await createServer({
      root,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, fs: { allow: [root, repository] } },
    });
    onTestFinished(() => server.close());
    await server.listen();
    function edit(file: string, from: string, to: string) {
      const path = join(root, 'src', file);
      const text = readFileSync(path, 'utf8');
      expect(text).toContain(from);
      writeFileSync(path, text.replace(from, to));
    }

    const { page, count, press, errors } = await newPage();
    await page.addInitScript(() => {
      const open = new Set<IDBDatabase>();
      const { transaction, close } = Object.getOwnPropertyDescriptors(IDBDatabase.prototype);
      Object.assign(IDBDatabase.prototype, {
        transaction(this: IDBDatabase, ...args: [string]) {
          open.add(this);
          return transaction.value!.apply(this, args);
        },
        close(this: IDBDatabase) {
          open.delete(this);
          close.value!.call(this);
        },
      });
      Object.assign(window, { connections: open });
    });
    await page.goto(server.resolvedUrls!.local[0]!);
    await press('Add 10');
    await expect.poll(count).toBe('10');
    await page.evaluate('window.isFirstLoad = true');

    // A service that views read.
    edit('services/numerals.ts', "toLocaleString('en')", 'toFixed(1)');
    await expect.poll(count).toBe('10.0');

    // An async service that only view models read.
    edit('services/ledger.ts', 'total += entry.step', 'total += 2 * entry.step');
    await expect.poll(count).toBe('20.0');
    await press('Add 1');
    await expect.poll(count).toBe('22.0');

    // A view model, the keys and a view, all at once.
    edit('view-models/counter.ts', 'step: by }', 'step: 100 * by }');
    edit('keys.ts', 'live: () => Date', 'live: () => ({ now: () => 0 })');
    edit('views/counter-screen.tsx', '<h2>History', '<h2>Edited');
    await page.getByRole('heading', { name: 'Edited' }).waitFor();
    edit('services/numerals.ts', 'toFixed(1)', 'toFixed(2)');
    await expect.poll(count).toBe('22.00');
    await press('Add 1');
    await expect.poll(count).toBe('222.00');
    expect(await page.locator('time').first().getAttribute('datetime')).toMatch(/^1970/);

    // The swapped service, while a screen with unsaved text is open.
    await page.getByRole('listitem').last().click();
    await page.getByLabel('Note').fill('half a thought');
    await page.getByRole('switch').check();
    edit('services/numerals.ts', "(text || 'N')", "(text || 'N').toLowerCase()");
    await expect.poll(count).toBe('xx');
    expect(await page.getByLabel('Note').inputValue()).toBe('half a thought');
    expect(errors).toEqual([]);

    // An edit that breaks the bootstrap shows, and so does its repair.
    edit('services/ledger.ts', 'await archive.all()', "JSON.parse('{')");
    await page.getByRole('alert').waitFor();
    edit('services/ledger.ts', "JSON.parse('{')", 'await archive.all()');
    await expect.poll(count).toBe('xx');

    await expect.poll(() => page.evaluate('connections.size')).toBe(1);
    expect(await page.evaluate('window.isFirstLoad')).toBe(true);
  });
});
