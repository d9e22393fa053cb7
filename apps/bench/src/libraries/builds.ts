import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const CORE = '@heddle/core';

interface Manifest {
  exports: Record<string, { import: { default: string } }>;
}

/** The URL that an import of `@heddle/core`, or of one of its entries, has in another build. */
export function entryIn(folder: string, specifier: string): string {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const entry = exports[`.${specifier.slice(CORE.length)}`]!;
  return pathToFileURL(join(folder, entry.import.default)).href;
}
