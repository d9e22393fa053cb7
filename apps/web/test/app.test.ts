import type { PreviewServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hasChromium } from '../../../tools/chromium.mjs';
import { buildAndServe, copyOfApp, withBrowser } from './support.js';

describe.runIf(hasChromium('the browser tests of the web app'))('the built app', () => {
  const newPage = withBrowser();
  let server: PreviewServer;
  let url: string;

  beforeAll(async () => {
    const { root, remove } = copyOfApp();
    server = await buildAndServe(root);
    url = server.resolvedUrls!.local[0]!;
    return remove;
  });
  afterAll(() => server?.close());

  async function open(...presses: string[]) {
    const tab = await newPage();
    await tab.page.goto(url);
    for (const name of presses) await tab.press(name);
    await expect.poll(() => tab.page.getByRole('listitem').count()).toBe(presses.length);
    return tab;
  }

  test('counts, and keeps its history across visits until that is cleared', async () => {
    const { page, count, press, errors } = await open('Add 10', 'Add 1', 'Subtract 1', 'Add 10');
    await page.reload();
    await expect.poll(count).toBe('20');
    expect(await page.locator('li strong').allTextContents()).toEqual(['20', '10', '11', '10']);
    page.once('dialog', (dialog) => void dialog.accept());
    await press('Clear');
    await expect.poll(count).toBe('0');
    await page.reload();
    await expect.poll(count).toBe('0');
    expect(errors).toEqual([]);
  });

  test('swaps the numerals everywhere at once, and remembers the choice', async () => {
    const { page, count, errors } = await open('Add 10', 'Subtract 1');
    await page.getByRole('switch').check();
    await expect.poll(count).toBe('IX');
    expect(await page.locator('li .step').allTextContents()).toEqual(['−I', '+X']);
    await page.reload();
    await expect.poll(count).toBe('IX');
    await page.getByRole('switch').uncheck();
    await expect.poll(count).toBe('9');
    expect(errors).toEqual([]);
  });

  test('shows an entry in detail, and saves a note on it as text', async () => {
    const { page, count, press, errors } = await open('Add 10', 'Add 1');
    await page.getByRole('listitem').last().click();
    await expect.poll(count).toBe('10');
    await page.getByLabel('Note').fill('<b>first</b> & best');
    await press('Save');
    await page.getByRole('button', { name: 'Saved' }).waitFor();
    await page.goto(`${url}#/entries/2`);
    await expect.poll(count).toBe('11');
    expect(await page.getByLabel('Note').inputValue()).toBe('');
    await page.goto(`${url}#/entries/99`);
    await page.getByText('not in the history').waitFor();
    await page.getByRole('link', { name: 'Counter' }).click();
    await page.reload();
    await expect
      .poll(() => page.locator('.note').allTextContents())
      .toEqual(['', '<b>first</b> & best']);
    expect(errors).toEqual([]);
  });

  test('shows a failed bootstrap, and starts on a retry', async () => {
    const { page, count, press } = await newPage();
    await page.addInitScript(() => {
      indexedDB.open = () => {
        delete (indexedDB as Partial<IDBFactory>).open;
        throw new Error('Storage is blocked.');
      };
    });
    await page.goto(url);
    await expect.poll(() => page.getByRole('alert').textContent()).toContain('Storage is blocked.');
    await press('Try again');
    await expect.poll(count).toBe('0');
  });

  test('says so when a step cannot be saved, and does not count it', async () => {
    const { page, count, press } = await open('Add 1');
    await page.evaluate(() => {
      IDBObjectStore.prototype.add = () => {
        throw new Error('The disk is full.');
      };
    });
    await press('Add 1');
    expect(await page.getByRole('alert').textContent()).toBe(
      'That was not saved. The disk is full.',
    );
    expect(await count()).toBe('1');
  });
});
