// Runs Vitest on Bun: `node test/support/run-on-bun.mjs [arguments of Vitest]`.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** The workspace runs no install scripts, so the program stays in its platform's package. */
function findBun() {
  const manifest = require.resolve('bun/package.json');
  const { optionalDependencies } = JSON.parse(readFileSync(manifest, 'utf8'));
  const file = process.platform === 'win32' ? 'bin/bun.exe' : 'bin/bun';
  const found = Object.keys(optionalDependencies)
    .map((name) => join(dirname(manifest), '..', name, file))
    .find(existsSync);
  if (found) return found;
  throw new Error(`The package bun has no program for ${process.platform}-${process.arch}.`);
}

const vitest = join(dirname(require.resolve('vitest/package.json')), 'vitest.mjs');
const { status, error } = spawnSync(
  findBun(),
  ['--bun', '--no-install', vitest, 'run', ...process.argv.slice(2)],
  { stdio: 'inherit', env: { ...process.env, DO_NOT_TRACK: '1' } },
);
if (error) throw error;
process.exit(status ?? 1);
