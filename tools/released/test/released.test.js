import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  currentRelease,
  filesOf,
  FIXTURES,
  frozenReleases,
  unusedExports,
} from '../src/releases.js';

const FLAGS = `--noEmit --pretty false --strict --noUnusedLocals --skipLibCheck --target es2022
  --module nodenext --lib es2023,dom,esnext.disposable --types node --jsx react-jsx`.split(/\s+/);

const files = frozenReleases().flatMap(filesOf);
const MODES = [
  ['standard decorators', files.filter((file) => !file.includes('/legacy-'))],
  [
    'experimentalDecorators',
    ['--experimentalDecorators', ...files.filter((file) => /\/(?:legacy-|core)/.test(file))],
  ],
];

test('the current release has a program (if not, run "npm run freeze" in tools/released)', () => {
  expect(frozenReleases()).toContain(currentRelease());
});

test.each(frozenReleases())('the program of %s uses every export of that release', (release) => {
  expect(unusedExports(release)).toEqual([]);
});

for (const compiler of ['typescript-5.4', 'typescript', 'typescript-7']) {
  test.each(MODES)(
    `${compiler} compiles every program with %s`,
    { timeout: 180_000 },
    (_, args) => {
      const tsc = join(
        createRequire(import.meta.url).resolve(`${compiler}/package.json`),
        '../bin/tsc',
      );
      // Given files, 5.4 ignores a tsconfig.json unasked, and does not know the flag.
      const alone = compiler === 'typescript-5.4' ? [] : ['--ignoreConfig'];
      const options = { cwd: FIXTURES, encoding: 'utf8' };
      const run = spawnSync(process.execPath, [tsc, ...FLAGS, ...alone, ...args], options);
      expect(run.stdout + run.stderr).toBe('');
      expect(run.status).toBe(0);
    },
  );
}
