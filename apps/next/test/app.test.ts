// Runs what `next build` made, so build first.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { hasChromium, launchChromium } from '../../../tools/chromium.mjs';

const BOOKS = ['silas-marner', 'north-and-south', 'shirley', 'hard-times'];

let server: ChildProcess;
let url: string;

beforeAll(async () => {
  server = spawn(
    process.execPath,
    ['run-next.js', 'start', '--hostname', '127.0.0.1', '--port', '0'],
    {
      cwd: join(import.meta.dirname, '..'),
      env: { ...process.env, NODE_ENV: 'production', NO_COLOR: '1' },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  url = await new Promise((resolve, reject) => {
    let output = '';
    server.stdout!.on('data', (text) => {
      const found = /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready in/.exec((output += text));
      if (found) resolve(found[1]!);
    });
    server.on('exit', () => reject(new Error(`next start ended:\n${output}`)));
  });
});

afterAll(async () => {
  if (server.kill()) await once(server, 'exit');
});

const ask = (reader: string, path: string, method = 'GET') =>
  fetch(url + path, { method, headers: { cookie: `reader=${reader}` } });

test('30 readers at once each see their own shelf, in the route and in the page', async () => {
  const readers = Array.from({ length: 30 }, (_, i) => ({ name: `reader${i}`, id: BOOKS[i % 4] }));
  await Promise.all(
    readers.map(async ({ name, id }) => {
      expect((await ask(name, `/api/shelf/${id}`, 'PUT')).status).toBe(204);
      expect(await (await ask(name, '/api/shelf')).json()).toMatchObject({
        reader: name,
        books: [{ id }],
      });
      const page = await (await ask(name, '/')).text();
      expect(new Set(page.match(/reader\d+/g))).toEqual(new Set([name]));
    }),
  );
});

test("a book's page was made at build time", async () => {
  const response = await ask('Ada', '/books/shirley');
  expect(response.headers.get('x-nextjs-cache')).toBe('HIT');
  expect(await response.text()).toContain('14 h 20 min');
});

test('an unknown book is not found', async () => {
  expect((await ask('Ada', '/api/shelf/ulysses', 'PUT')).status).toBe(404);
  expect((await ask('Ada', '/books/ulysses')).status).toBe(404);
});

test('a broken cookie is a guest', async () => {
  expect(await (await ask('%E0%A4%A', '/api/shelf')).json()).toMatchObject({ reader: 'Guest' });
});

test.skipIf(!hasChromium("Shelf's browser test"))(
  'a reader fills a shelf in Chromium',
  async () => {
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 680, height: 580 } });
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    const text = (selector: string) => expect.poll(() => page.textContent(selector));
    async function switchTo(name: string) {
      await page.getByLabel('Your name').fill(name);
      await page.getByRole('button', { name: 'Switch reader' }).click();
      await text('h1').toBe(`${name}’s shelf`);
    }
    const add = (title: string) =>
      page
        .getByRole('listitem')
        .filter({ hasText: title })
        .getByRole('button', { name: 'Add' })
        .click();

    await page.goto(url, { waitUntil: 'networkidle' });
    await text('h1').toBe('Guest’s shelf');
    await switchTo('Zoë');
    await add('Silas Marner');
    await text('output').toBe('4 h 40 min');
    await add('Hard Times');
    await text('output').toBe('11 h 40 min');
    // Until the page has hydrated, a choice changes nothing.
    await expect
      .poll(async () => {
        await page.getByLabel('Pace').selectOption('400');
        return page.textContent('output');
      })
      .toBe('7 h 18 min');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

    await switchTo('<b>Lin</b>');
    await text('output').toBe('0 h 0 min');
    await page.getByRole('link', { name: 'Shirley' }).click();
    await text('output').toBe('8 h 58 min');
    expect(problems).toEqual([]);
  },
);
