import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The packages of the oldest compiler that we support, the one that we build with, and the newest. */
export const COMPILERS = ['typescript-5.4', 'typescript', 'typescript-7'];

const STRICT = '--noEmit --pretty false --strict --target es2022 --module nodenext'.split(' ');

/** Runs a compiler as a strict project would, and gives what it prints. */
export function tsc(compiler: string, cwd: string, args: string[]) {
  const manifest = createRequire(import.meta.url).resolve(`${compiler}/package.json`);
  // Given files, 5.4 ignores tsconfig.json unasked, but loads every @types package that it finds.
  const alone =
    compiler === 'typescript-5.4' ? ['--typeRoots', 'no-such-folder'] : ['--ignoreConfig'];
  const command = [
    join(manifest, '../bin/tsc'),
    ...STRICT,
    ...alone,
    '--skipDefaultLibCheck',
    ...args,
  ];
  return new Promise<string>((resolve, reject) => {
    execFile(process.execPath, command, { cwd }, (error, stdout) => {
      if (error && !stdout.includes('error TS')) reject(new Error('tsc failed.', { cause: error }));
      else resolve(stdout);
    });
  });
}
