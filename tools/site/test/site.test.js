import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasChromium, launchChromium } from '../../chromium.mjs';
import { publicEntries } from '../src/api/entries.js';
import { outputFolder, repository, siteFolder } from '../src/folders.js';

const read = (page) => readFileSync(join(outputFolder, page), 'utf8');

// The build itself fails on a dead link, or on Markdown that Vue cannot compile.
beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production' };
  await promisify(execFile)(process.execPath, ['src/build.js'], { cwd: siteFolder, env });
}, 600_000);

test('every page of the manual is in the sidebar and on the home page', () => {
  const [sidebar] = /<aside class="VPSidebar"[^]*?<\/aside>/.exec(read('overview.html'));
  const links = readdirSync(join(repository, 'docs'), { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `href="/docs/${path.replaceAll('\\', '/').replace(/md$/, 'html')}"`);
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !sidebar.includes(link))).toEqual([]);
  expect(links.filter((link) => !read('index.html').includes(link))).toEqual([]);
});

test('every public entry has a page', async () => {
  for (const { specifier, path } of await publicEntries()) {
    expect(read(`${path}index.html`)).toContain(`<title>${specifier} | Heddle</title>`);
  }
});

describe.runIf(hasChromium('the tests of the site in a browser'))(
  'in a browser',
  { timeout: 300_000 },
  () => {
    let server;
    let browser;

    beforeAll(async () => {
      server = await preview({
        configFile: false,
        root: siteFolder,
        build: { outDir: outputFolder },
        preview: { host: '127.0.0.1', port: 0 },
      });
      browser = await launchChromium(chromium);
    }, 300_000);

    afterAll(() => Promise.all([browser?.close(), server?.close()]), 300_000);

    async function open(path, viewport) {
      const page = await browser.newPage({ baseURL: server.resolvedUrls.local[0], viewport });
      page.setDefaultTimeout(120_000);
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      onTestFinished(() => expect(errors).toEqual([]));
      await page.goto(path);
      // Buttons do nothing until Vue has mounted.
      await page.waitForFunction('document.querySelector("#app").__vue_app__');
      return page;
    }

    test('the home page leads into the manual, and a search into the reference', async () => {
      const page = await open('/');
      await page.getByRole('link', { name: 'Get started' }).click();
      await page.waitForURL('**/docs/**');

      await page.getByRole('button', { name: 'Search' }).click();
      await page.getByRole('searchbox').fill('registerClass');
      await page.locator('.result[href*="/api/core/Container/registerClass"]').first().click();
      await page.getByText('A key for each parameter of the constructor').waitFor();
      expect(await page.title()).toBe('registerClass | Heddle');
    });

    test("a page's picture loads", async () => {
      const page = await open('/docs/guide/concepts.html');
      await page.waitForFunction('document.querySelector(".vp-doc img")?.naturalWidth > 0');
    });

    test('a phone does not have to scroll sideways', async () => {
      const page = await open('/', { width: 375, height: 700 });
      for (const path of [
        '/',
        '/overview',
        '/api/core/Container',
        '/api/core/Container/registerClass',
      ]) {
        await page.goto(path);
        expect(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(375);
      }
    });
  },
);
