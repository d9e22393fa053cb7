import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { withHeddle } from '../src/config/index.js';

test("keeps the user's settings and rules, and changes nothing that it is given", () => {
  const [glob] = Object.keys(withHeddle().turbopack!.rules!);
  const svg = { loaders: ['svg-loader'], as: '*.js' };
  const theirs = { loaders: ['their-loader'] };
  const given = {
    basePath: '/shop',
    turbopack: { debugIds: true, rules: { '*.svg': svg, [glob!]: theirs } },
  };
  const before = structuredClone(given);

  const config = withHeddle(given);

  expect(config).toMatchObject({
    basePath: '/shop',
    turbopack: { debugIds: true, rules: { '*.svg': svg } },
  });
  expect((config.turbopack!.rules![glob!] as unknown[]).at(-1)).toBe(theirs);
  expect(given).toEqual(before);
});

test("calls the user's webpack function, with our rule in place", () => {
  const config = withHeddle({
    webpack: (seen, { dev }) => ({ rules: seen.module.rules.length, dev }),
  });
  expect(config.webpack!({ module: { rules: [] } }, { dev: true } as never)).toEqual({
    rules: 1,
    dev: true,
  });
});

test('takes a function of the phase, or a promise', async () => {
  const extended = { distDir: 'out', webpack: expect.any(Function) };
  expect(await withHeddle((phase: string) => ({ distDir: phase }))('out')).toMatchObject(extended);
  expect(await withHeddle(Promise.resolve({ distDir: 'out' }))).toMatchObject(extended);
});

test.each([null, 'next.config.js', [[]]])('refuses %j', (config) => {
  expect(() => withHeddle(config as never)).toThrow('withHeddle needs a Next.js config');
});

test.each([
  ['15.5.0', 'its version is 15.5.0'],
  ['16.99.0', 'version 16.99.0 has no next/dist/server/'],
])('beside a Next.js %s that lacks what we use, names the tested versions', (version, finding) => {
  const root = mkdtempSync(join(tmpdir(), 'heddle-next-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'node_modules/next'), { recursive: true });
  writeFileSync(
    join(root, 'node_modules/next/package.json'),
    JSON.stringify({ version, exports: { './package.json': './package.json' } }),
  );
  cpSync(join(import.meta.dirname, '../dist/config.cjs'), join(root, 'config.cjs'));

  const installed = createRequire(import.meta.url)(join(root, 'config.cjs'));
  expect(() => installed.withHeddle()).toThrow(new RegExp(`${finding}.*tested with Next.js 16`));
});
