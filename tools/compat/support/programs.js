// Starts the installed compilers and runtimes by their paths.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const modules = join(import.meta.dirname, '../node_modules');
export const packages = join(import.meta.dirname, '../../../packages');

export const NODE_VERSIONS = [20, 24];

const PLATFORM = `${process.platform}-${process.arch}`;

const SCRIPTS = {
  tsc: 'typescript/bin/tsc',
  tsc7: 'ts7/bin/tsc',
  tsx: 'tsx/dist/cli.mjs',
  swc: '@swc/cli/bin/swc.js',
  babel: '@babel/cli/bin/babel.js',
  vite: 'vite/bin/vite.js',
  vitest: 'vitest/vitest.mjs',
  jest: 'jest/bin/jest.js',
  esbuild: 'esbuild/bin/esbuild',
};

/** A program in whichever of these packages npm chose for this platform. */
function binary(folders, file) {
  const found = folders
    .map((folder) => join(modules, folder, file + (process.platform === 'win32' ? '.exe' : '')))
    .find(existsSync);
  if (found) return found;
  throw new Error(`tools/compat/package.json has no ${file} for ${PLATFORM}. Add its package.`);
}

function scoped(scope) {
  const folder = join(modules, scope);
  return existsSync(folder) ? readdirSync(folder).map((name) => join(scope, name)) : [];
}

function commandFor(name, nodeVersion) {
  if (name === 'bun') return [binary(scoped('@oven'), 'bin/bun')];
  if (name === 'deno') return [binary(scoped('@deno'), 'deno')];
  const node = binary([`node${nodeVersion}-${PLATFORM}`], 'bin/node');
  if (name === 'node') return [node];
  if (name === 'heddle') return [node, join(packages, 'cli/bin/heddle.js')];
  return [node, join(modules, SCRIPTS[name])];
}

/** Runs a line of a recipe in a project, and gives its exit code and all that it printed. */
export function execute(line, folder, nodeVersion) {
  const [name, ...args] = line.replace(/^npx /, '').split(' ');
  const [program, ...script] = commandFor(name, nodeVersion);
  const cache = join(folder, '.cache');
  const env = {
    PATH: process.env.PATH,
    SYSTEMROOT: process.env.SYSTEMROOT,
    NO_COLOR: '1',
    // No update checks and no telemetry.
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
    // No cell sees the settings of the user, or the cache of another cell.
    ...Object.fromEntries(['HOME', 'DENO_DIR', 'TMPDIR', 'TEMP'].map((name) => [name, cache])),
  };
  return new Promise((resolve, reject) => {
    const options = { cwd: folder, env, timeout: 240_000, maxBuffer: Infinity };
    execFile(program, [...script, ...args], options, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') reject(error);
      else resolve({ status: error?.code ?? 0, output: stdout + stderr });
    });
  });
}

export function versionOf(name) {
  return JSON.parse(readFileSync(join(modules, name, 'package.json'), 'utf8')).version;
}
