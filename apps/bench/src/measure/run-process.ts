import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a file of `processes`, and returns the JSON that it prints. */
export function runProcess<T>(script: string, args: string[], flags: string[] = []): T {
  const file = fileURLToPath(new URL(`../processes/${script}.js`, import.meta.url));
  // On one thread, compiling and collecting garbage do not wait for a free core.
  const output = execFileSync(process.execPath, ['--single-threaded', ...flags, file, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output) as T;
}

export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
