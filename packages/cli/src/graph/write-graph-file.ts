import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../usage-error.js';

const REASONS: Partial<Record<string, string>> = {
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is a file',
  EEXIST: 'part of its path is a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Writes `content` to `file`, making its folder, unless that would replace one of `inputs`. */
export function writeGraphFile(file: string, content: string, inputs: readonly string[]): void {
  try {
    if (inputs.some((input) => isSameFile(file, input))) throw new Error('it is the input');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const reason = REASONS[code] ?? message;
    throw new UsageError(`Cannot write ${file}: ${reason}. Name another file with -o.`);
  }
}

function isSameFile(...paths: [string, string]): boolean {
  const [a, b] = paths.map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return !!a?.isFile() && a.dev === b?.dev && a.ino === b.ino;
}
