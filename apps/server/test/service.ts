// Runs the built service, so it needs `build` first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const built = (name: string) => join(import.meta.dirname, '../dist', name);

export async function newFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'heddle-server-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

export function spawnService(env: NodeJS.ProcessEnv) {
  // Optimising Postgres's WebAssembly costs more than it saves in so short a life.
  const child = spawn(process.execPath, ['--liftoff-only', built('main.js')], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const exitCode = once(child, 'close').then(([code]) => code);
  const errors = text(child.stderr);
  const log: { msg: string; level: number; bookingId?: string }[] = [];
  const lines = createInterface(child.stdout).on('line', (line) => log.push(JSON.parse(line)));
  const messages = () => log.map(({ msg }) => msg);

  /** Waits for a message that begins so, and returns the rest of it. */
  const logged = (start: string) =>
    new Promise<string>((resolve, reject) => {
      const look = () => {
        const found = messages().find((msg) => msg.startsWith(start));
        if (found === undefined) lines.once('line', look);
        else resolve(found.slice(start.length));
      };
      look();
      void exitCode.then(async () => reject(new Error(`The service has ended. ${await errors}`)));
    });
  return {
    child,
    exitCode,
    errors,
    log,
    messages,
    logged,
    url: () => logged('Server listening at '),
  };
}
