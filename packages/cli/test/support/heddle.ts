import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { format } from 'node:util';
import { vi } from 'vitest';

const bin = fileURLToPath(new URL('../../bin/heddle.js', import.meta.url));

/** Runs the built command in a process of its own. */
export function heddle(args: string[], options: { cwd?: string; input?: string } = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [bin, ...args], {
    ...options,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs it in this process, which spares loading TypeScript and parsing its libraries for each case. */
export async function run(args: string[], { cwd = process.cwd() } = {}) {
  const { main } = await import(new URL('../../dist/main.js', import.meta.url).href);
  const output = { stdout: '', stderr: '' };
  const before = process.cwd();
  const spies = [
    vi
      .spyOn(console, 'log')
      .mockImplementation((...parts) => (output.stdout += `${format(...parts)}\n`)),
    vi
      .spyOn(console, 'error')
      .mockImplementation((...parts) => (output.stderr += `${format(...parts)}\n`)),
    vi
      .spyOn(process.stdout, 'write')
      .mockImplementation((text) => !!(output.stdout += String(text))),
    vi.spyOn(process.stdout, 'on').mockReturnThis(),
  ];
  process.chdir(cwd);
  try {
    const status: number = await main(args);
    return { status, ...output };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
