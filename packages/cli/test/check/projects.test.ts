import { rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  check,
  expectMarkedFindings,
  install,
  link,
  packages,
  tsconfig,
  writeProject,
} from './project.js';

const core = path.join(packages, 'core');

const program = (from: string) => `
  import { UnifiedDI, inject, token } from '${from}';
  const Present = token.for('Present');
  UnifiedDI.registerInstance(Present, 1);
  inject(Present);
  inject(token('Missing')); // error NOT_REGISTERED
`;

describe('recognises core', () => {
  test('installed in node_modules, under an npm alias, and from git, by ESM and CommonJS', () => {
    const folder = writeProject(
      {
        'tsconfig.json': tsconfig(),
        'installed.mts': program('@heddle/core'),
        'required.cts': program('@heddle/core'),
        'aliased.mts': program('di'),
        'git.mts': program('from-git'),
      },
      { bare: true },
    );
    install(folder, '@heddle/core', core);
    install(folder, 'di', core);
    install(folder, 'from-git', path.dirname(packages), ['package.json', 'packages/core/dist']);
    expectMarkedFindings(folder);
  });

  test('as source, through paths', async () => {
    const paths = { '@heddle/core': [path.join(core, 'src/index.ts')] };
    const files = { 'tsconfig.json': tsconfig({ paths }), 'main.mts': program('@heddle/core') };
    const folder = writeProject(files, { bare: true });
    expectMarkedFindings(folder);
    expect((await check(folder)).summary.files).toBe(1);
  });
});

test('reads referenced projects from source, each with its own paths, though none is built', async () => {
  const composite = { composite: true, noEmit: false, rootDir: 'src', outDir: 'dist' };
  const folder = writeProject({
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'app' }] }),
    'app/tsconfig.json': tsconfig(
      { ...composite, paths: { '~/*': ['./src/*'] } },
      { references: [{ path: '../lib' }] },
    ),
    'app/src/keys.ts': `export { Clock, Mailer, Report } from 'lib';`,
    'app/src/main.ts': `
      import { UnifiedDI, inject } from '@heddle/core';
      import { Clock, Mailer, Report } from '~/keys.js';
      UnifiedDI.registerClass(Report);
      inject(Report);
      inject(Clock);
      inject(Mailer); // error NOT_REGISTERED
    `,
    'lib/package.json': JSON.stringify({ name: 'lib', type: 'module', exports: './dist/index.js' }),
    'lib/tsconfig.json': tsconfig({ ...composite, paths: { '~/*': ['./src/inner/*'] } }),
    'lib/src/index.ts': `export * from '~/keys.js';\nimport './wiring.js';`,
    'lib/src/inner/keys.ts': `
      import { Injected, token } from '@heddle/core';
      export const Clock = token('Clock');
      export const Mailer = token('Mailer');
      export class Report {
        @Injected(Mailer) accessor mailer!: unknown; // error NOT_REGISTERED
      }
    `,
    'lib/src/wiring.ts': `
      import { UnifiedDI } from '@heddle/core';
      import { Clock } from '~/keys.js';
      UnifiedDI.registerInstance(Clock, 1);
    `,
  });
  link(folder, 'lib', path.join(folder, 'lib'));
  const findings = expectMarkedFindings(folder).map(({ file, line, message }) => ({
    file,
    line,
    message,
  }));
  expect((await check(folder, '-p', 'app')).findings).toMatchObject(findings);
});

describe('a compiled library', () => {
  const library = (manifest: object) => ({
    'node_modules/lib/package.json': JSON.stringify({
      name: 'lib',
      types: 'index.d.ts',
      ...manifest,
    }),
    'node_modules/lib/index.d.ts': `
      import type { Token } from '@heddle/core';
      export declare class Pool {}
      export declare const Keys: { url: Token<string>; port: Token<number> };
      export declare function provide(key: unknown): void;
    `,
  });
  const main = (doubted: string) => `
    import { UnifiedDI, inject, token } from '@heddle/core';
    import { Keys, Pool, provide } from 'lib';
    const Handed = token('Handed');
    provide(Handed);
    UnifiedDI.registerInstance(Keys.url, '');
    inject(Keys.url);
    inject(Keys.port); // unchecked NOT_REGISTERED
    inject(Pool); // ${doubted} NOT_REGISTERED
    inject(Handed); // ${doubted} NOT_REGISTERED
    inject(token('Own')); // error NOT_REGISTERED
  `;

  test('that depends on Heddle may register its own keys, and those it is handed', async () => {
    const manifest = { peerDependencies: { '@heddle/core': '*' } };
    const folder = writeProject({ ...library(manifest), 'main.ts': main('unchecked') });
    expectMarkedFindings(folder);
    expect((await check(folder)).notFollowed).toEqual(['lib']);
  });

  test('that does not depend on Heddle registers nothing', () => {
    expectMarkedFindings(writeProject({ ...library({}), 'main.ts': main('error') }));
  });
});

test('reads imported JavaScript, and lists an import that it cannot read', () => {
  const folder = writeProject({
    'main.ts': `
      import { inject } from '@heddle/core';
      import { Clock } from './wiring.js';
      import { Generated } from './generated.js'; // unchecked COMPUTED
      import './page.mdx'; // unchecked COMPUTED
      import './page.css';
      inject(Clock);
      inject(Generated); // unchecked COMPUTED
    `,
    'wiring.js': `
      import { UnifiedDI, token } from '@heddle/core';
      export const Clock = token('Clock');
      UnifiedDI.registerInstance(Clock, 1);
    `,
  });
  expectMarkedFindings(folder);
});

test('modules loaded by a computed name may hand any key to a computed registration', () => {
  const folder = writeProject({
    'main.ts': `
      import { UnifiedDI, inject } from '@heddle/core';
      import { Plugin } from './plugin.js';
      const loaded = await import(process.argv[2]);
      UnifiedDI.registerClass(loaded.Plugin); // unchecked COMPUTED
      inject(Plugin); // unchecked NOT_REGISTERED
    `,
    'plugin.ts': 'export class Plugin {}',
  });
  expectMarkedFindings(folder);
});

test('runs none of the project', async () => {
  const folder = writeProject({ 'main.ts': `console.error('ran'); process.exit(7);` });
  rmSync(path.join(folder, 'node_modules'), { recursive: true });
  expect((await check(folder)).summary).toEqual({
    files: 1,
    keys: 0,
    errors: 0,
    warnings: 0,
    unchecked: 0,
  });
});
