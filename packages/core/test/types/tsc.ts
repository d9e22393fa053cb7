import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** Runs the compiler as a strict project would, and gives what it prints. */
export function tsc(cwd: string, ...args: string[]) {
  const strict = '--ignoreConfig --pretty false --strict --target es2022 --module nodenext';
  return new Promise<string>((resolve, reject) => {
    execFile(process.execPath, [TSC, ...strict.split(' '), ...args], { cwd }, (error, stdout) => {
      if (error && !stdout.includes('error TS')) reject(new Error('tsc failed.', { cause: error }));
      else resolve(stdout);
    });
  });
}
