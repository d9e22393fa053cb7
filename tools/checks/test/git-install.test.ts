import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../src/processes.js';
import { entriesOf, publicPackages, repository } from '../src/repository.js';
import { scratchFolder, writeFiles } from '../src/scratch.js';

const clone = scratchFolder();
const cwd = scratchFolder();
const core = publicPackages.find(({ manifest }) => manifest.name === '@heddle/core')!;

// The other entries are imported as types, since `/reflect` needs its optional peer to run.
const PROGRAM = `
  import { Injected, token, UnifiedDI } from '@heddle/core';
  ${entriesOf(core)
    .map(({ specifier }, index) => `export type * as entry${index} from '${specifier}';`)
    .join('\n')}
  declare const console: { log(line: string): void };

  const Greeting = token<string>('Greeting');
  class Welcome {
    @Injected(Greeting) accessor greeting!: string;
  }
  UnifiedDI.register(Greeting, () => 'Hello');
  console.log(new Welcome().greeting);
`;

/** Commits a copy of the working tree, so that changes count before they are committed here. */
async function commitCopy() {
  const filter = (path: string) => !/^(\.git|node_modules|dist|tarballs)$/.test(basename(path));
  cpSync(repository, clone, { recursive: true, filter });

  const git = (...args: string[]) => run('git', args, { cwd: clone });
  await git('init');
  await git('add', '--all');
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '-m', 'Copy');
}

test('core installs from git, and compiles and runs with no other package or lib', async () => {
  await commitCopy();
  const compilerOptions = { target: 'ES2022', lib: ['ES2022'], module: 'NodeNext', strict: true };
  writeFiles(cwd, {
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'imports.mts': PROGRAM,
    'requires.cts': PROGRAM,
  });

  const address = `@heddle/core@git+${pathToFileURL(clone).href}`;
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', address], { cwd });

  const node = (script: string) => run(process.execPath, [script], { cwd });
  await node(createRequire(import.meta.url).resolve('typescript/bin/tsc'));
  expect(await node(join(cwd, 'imports.mjs'))).toBe('Hello\n');
  expect(await node(join(cwd, 'requires.cjs'))).toBe('Hello\n');
}, 600_000);
