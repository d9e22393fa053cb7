import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readText, TextError } from '@heddle/text';
import { UsageError } from '../usage-error.js';
import { MARK } from './emit.js';

// Generated code is longer than its manifest.
const MAX_BYTES = 256 * 1024 * 1024;

/** Whether `file` holds `code`, with whatever line ends a checkout gave it. */
export function isCurrent(file: string, code: string): boolean {
  return readIfPresent(file) === code;
}

/** Replaces `file` in one step, so that a failure leaves the old one whole. */
export function writeOutput(file: string, code: string): void {
  const old = readIfPresent(file);
  if (old?.trim() && !old.split('\n').some((line) => line.startsWith(MARK))) {
    throw new UsageError(
      `${file} was not written by heddle generate. Delete it, or choose another file.`,
    );
  }
  const target = old === undefined ? file : realpathSync(file);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, code);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new UsageError(`${file} cannot be written: ${(error as Error).message}`);
  }
}

function readIfPresent(file: string): string | undefined {
  try {
    return readText(file, { maxBytes: MAX_BYTES });
  } catch (error) {
    if (error instanceof TextError && error.missing) return undefined;
    throw error;
  }
}
