import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../../tools/chromium.mjs';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));
const web = join(repository, 'apps/web');

/** A temporary copy of the app, with its packages, so that no test writes to the checkout. */
export function copyOfApp(parts = ['src', 'index.html']) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'heddle-web-')));
  const root = join(top, 'apps/web');
  mkdirSync(join(root, 'node_modules'), { recursive: true });
  cpSync(join(repository, 'tsconfig.base.json'), join(top, 'tsconfig.base.json'));
  for (const part of [...parts, 'package.json', 'tsconfig.json', 'vite.config.js']) {
    cpSync(join(web, part), join(root, part), { recursive: true });
  }
  // One folder up, since Vite writes its caches to the nearest node_modules.
  symlinkSync(join(web, 'node_modules'), join(top, 'node_modules'), 'junction');
  return { root, remove: () => rmSync(top, { recursive: true, force: true }) };
}

export async function buildAndServe(root: string) {
  // Vitest sets it to "test", which would give React's development build.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  await build({ root, logLevel: 'error' }).finally(() => (process.env.NODE_ENV = NODE_ENV));
  return preview({ root, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } });
}

/** Starts a browser for the present suite. The result opens a page with empty storage. */
export function withBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium(chromium)));
  afterAll(() => browser?.close());
  return async () => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    page.setDefaultTimeout(60_000);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) errors.push(message.text());
    });
    return {
      page,
      errors,
      count: () =>
        page.getByLabel('Count', { exact: true }).filter({ visible: true }).textContent(),
      press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    };
  };
}
