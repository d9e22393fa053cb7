import { spawnSync } from 'node:child_process';
import { repository } from '../../commands.mjs';

/** Runs a program at the top of the repository, and returns `{ status, stdout, stderr }`. */
export function attempt(program, args, options = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const result = spawnSync(program, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: repository,
    encoding: 'utf8',
    shell,
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

/** Returns what a program prints, and throws if it fails. */
export function execute(program, args, options) {
  const { status, stdout, stderr } = attempt(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args[0]} failed.\n${stderr ?? ''}`.trim());
  return stdout?.trim();
}
