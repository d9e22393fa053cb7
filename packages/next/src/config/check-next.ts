import { createRequire } from 'node:module';
import { join } from 'node:path';
import { unexpectedNext } from '../versions.js';

/** The files that `server/next-internals.ts` imports. */
const INTERNALS = [
  'next/dist/server/after/after-context.js',
  'next/dist/server/app-render/work-async-storage.external.js',
  'next/dist/server/app-render/work-unit-async-storage.external.js',
  'next/dist/server/request/connection.js',
];

/** Fails before the bundler does, which would say only that a module is missing. */
export function checkNext(dist: string): void {
  const ours = createRequire(join(dist, 'config.cjs'));
  const { version } = ours('next/package.json') as { version: string };
  if (!version.startsWith('16.')) throw new Error(unexpectedNext(`its version is ${version}`));
  for (const file of INTERNALS) {
    try {
      // Not loaded: before Next has set up its globals, that would give it storages that do not work.
      ours.resolve(file);
    } catch {
      throw new Error(unexpectedNext(`version ${version} has no ${file}`));
    }
  }
}
