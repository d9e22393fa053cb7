import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// pnpm 11 needs Node 22.
const PNPM = 'pnpm@10.34.9';

export const repository = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command at the top of the repository, and ends this process if it fails. */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, {
    cwd: repository,
    stdio: 'inherit',
    // On Windows npx is a batch file, which only a shell can start.
    shell: process.platform === 'win32' && command === 'npx',
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function pnpm(...args) {
  run('npx', '--yes', PNPM, ...args);
}

/** Installs without `prepare`, since every caller builds next. */
export function install(...args) {
  pnpm('install', '--frozen-lockfile', '--ignore-scripts', ...args);
}

/** Installs, and builds the packages and the example service. Other apps are built by their tests. */
export function setUp(...filters) {
  install(...filters);
  pnpm('--filter', './packages/*', '--filter', './apps/server', 'run', 'build');
}
