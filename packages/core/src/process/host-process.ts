import { explained } from '../errors/di-error.js';
import { EXPLAINS } from '../errors/explains.js';
import { host } from '../support/host.js';
import { waitAtMost } from '../support/promises.js';

interface Output {
  write(text: string, written: () => void): unknown;
}

/** The part of Node's `process` that we use. Bun and Deno have it too. */
export interface HostProcess {
  on(event: string, listener: (detail: unknown) => void): unknown;
  exit(code: number): never;
  readonly exitCode?: number | string;
  readonly stdout: Output;
  readonly stderr: Output;
}

export function hostProcess(): HostProcess {
  const process = host.process as Partial<HostProcess> | undefined;
  if (process?.on && process.exit) return process as HostProcess;
  const explanation =
    EXPLAINS &&
    'runApp needs the process of Node, Bun or Deno. Elsewhere, call bootstrap and dispose.';
  throw explained('INVALID_ARGUMENT', explanation, 'runApp');
}

/** A reader that has stopped reading must not keep the process alive. */
const FLUSH_MS = 200;

/** Waits until the output is written, as `exit` drops what a pipe has not taken yet. */
export async function flushOutput(process: HostProcess): Promise<void> {
  // A rejection that nobody has handled is reported only after this turn.
  await nextTurn();
  const flush = (output: Output): Promise<void> => new Promise((done) => output.write('', done));
  await waitAtMost(Promise.all([process.stdout, process.stderr].map(flush)), FLUSH_MS);
}

export function nextTurn(): Promise<void> {
  return new Promise((next) => host.setTimeout(next, 0));
}
