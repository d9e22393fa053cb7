import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { hasChromium, launchChromium } from '../../chromium.mjs';
import { publicEntries } from '../src/entries.js';
import { outputFolder, repository, siteFolder } from '../src/folders.js';

const read = (page) => readFileSync(join(outputFolder, page), 'utf8');

// The build itself fails on a dead link, or on Markdown that Vue cannot compile.
beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production' };
  await promisify(execFile)(process.execPath, ['src/build.js'], { cwd: siteFolder, env });
}, 600_000);

test('every page of the manual is in the sidebar', () => {
  const [sidebar] = /<aside class="VPSidebar"[^]*?<\/aside>/.exec(read('index.html'));
  const pages = readdirSync(join(repository, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of pages)
    expect(sidebar).toContain(`href="/docs/${page.replace(/md$/, 'html')}"`);
});

test('every public entry has a reference, with its doc comments', () => {
  for (const { specifier, page } of publicEntries()) {
    expect(read(`api/${page}.html`)).toContain(`<title>${specifier} | Heddle</title>`);
  }
  expect(read('api/core.html')).toMatch(/id="registerclass"[^]*?<\/pre><\/div><p>\w/);
});

test.runIf(hasChromium('the search test'))(
  'a search leads to a page, whose picture loads',
  async () => {
    const server = await preview({
      configFile: false,
      root: siteFolder,
      build: { outDir: outputFolder },
      preview: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));

    await page.goto(server.resolvedUrls.local[0]);
    // The button does nothing until Vue has mounted.
    await page.waitForFunction('document.querySelector("#app").__vue_app__');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('names that most apps need');
    await page.locator('.result[href*="/docs/concepts"]').first().click();
    await page.waitForFunction('document.querySelector("img[alt^=\'A root\']")?.naturalWidth > 0');

    expect(await page.title()).toBe('Concepts | Heddle');
    expect(errors).toEqual([]);
  },
  300_000,
);
