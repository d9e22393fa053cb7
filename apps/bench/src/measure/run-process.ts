import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** Runs a file of `processes`, and returns the JSON that it prints. */
export async function runProcess<T>(
  script: string,
  args: string[],
  flags: string[] = [],
): Promise<T> {
  const file = fileURLToPath(new URL(`../processes/${script}.js`, import.meta.url));
  // On one thread, compiling and collecting garbage do not wait for a free core.
  const child = spawn(process.execPath, ['--single-threaded', ...flags, file, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
  if (child.exitCode !== 0) throw new Error(`The process "${script} ${args.join(' ')}" failed.`);
  return JSON.parse(output) as T;
}

/** Takes the items in order, two at a time if there are two cores. */
export async function inPairs<T>(
  items: readonly T[],
  run: (item: T) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const lane = async (): Promise<void> => {
    for (const item of queue) await run(item);
  };
  await Promise.all(availableParallelism() > 1 ? [lane(), lane()] : [lane()]);
}

export function showProgress(message: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${message}`);
}
