// Serves a built page on loopback under a strict policy, and opens it in Chromium.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { launchChromium } from '../../chromium.mjs';
import { POLICY } from '../recipes.js';

let browser;

export async function closeBrowser() {
  await (await browser)?.close();
}

async function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const headers = {
      'content-type': pathname.endsWith('.js') ? 'text/javascript' : 'text/html',
      'content-security-policy': POLICY,
    };
    readFile(join(folder, pathname)).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(204).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Gives what the page logged until its program finished or threw, as for a process. */
export async function openPage(folder) {
  const page = await (await (browser ??= launchChromium(chromium))).newPage();
  const server = await serve(folder);
  try {
    const lines = [];
    const ended = new Promise((resolve) => {
      page.on('console', (message) => {
        lines.push(message.text());
        if (message.text() === 'finished') resolve(0);
      });
      page.on('pageerror', (error) => {
        lines.push(`${error.name}: ${error.message}`);
        resolve(1);
      });
    });
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`, { timeout: 240_000 });
    return { status: await ended, output: lines.join('\n') };
  } finally {
    await page.close();
    server.close();
  }
}
