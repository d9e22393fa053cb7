// Installs the toolchains and runs the suite: `node tools/compat/run.js [arguments of Vitest]`.
// They are kept out of the workspace, so that nothing else has to wait for their download.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const cwd = import.meta.dirname;

function run(command, args, shell = false) {
  const { status, error } = spawnSync(command, args, { cwd, stdio: 'inherit', shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const lockfile = readFileSync(join(cwd, 'package-lock.json'), 'utf8');
const installed = join(cwd, 'node_modules/.installed-from');
if (!existsSync(installed) || readFileSync(installed, 'utf8') !== lockfile) {
  // On Windows npm is a batch file, which only a shell can start.
  run('npm', ['ci', '--include=dev', '--include=optional'], process.platform === 'win32');
  writeFileSync(installed, lockfile);
}
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
