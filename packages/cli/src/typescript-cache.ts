// Compiling TypeScript's 9 MB of source is a third of the time that a small check takes. From Node 22.1,
// `module.enableCompileCache` keeps the result between runs. This does the same for Node 20.
import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Script } from 'node:vm';

type Wrapper = (...commonJs: unknown[]) => void;

/** Loads the package `typescript`, as `require` would. */
export function loadTypeScript(): object {
  const require = createRequire(import.meta.url);
  const file = require.resolve('typescript');
  const cacheFile = 'enableCompileCache' in require('node:module') ? undefined : cacheFileFor(file);
  if (cacheFile === undefined) return require(file) as object;

  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file).toString()}\n})`;
  const cachedData = attempt(() => readFileSync(cacheFile));
  const script = new Script(source, { filename: file, cachedData });
  if (cachedData === undefined || script.cachedDataRejected) {
    // At the end, so that the functions which have run by then are in it too.
    process.once('exit', () => attempt(() => replaceFile(cacheFile, script.createCachedData())));
  }
  const module = { exports: {} };
  const run = script.runInThisContext() as Wrapper;
  run(module.exports, createRequire(file), module, file, path.dirname(file));
  return module.exports;
}

/** The cache is code that will run, so it is used only in a folder that no other user can write to. */
function cacheFileFor(file: string): string | undefined {
  return attempt(() => {
    const user = process.getuid?.();
    if (user === undefined || process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
    const folder = path.join(tmpdir(), `heddle-compile-cache-${user}`);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const status = lstatSync(folder);
    if (!status.isDirectory() || status.uid !== user || status.mode & 0o077) return undefined;
    const { size, mtimeMs } = statSync(file);
    const identity = [file, size, mtimeMs, process.version, process.arch].join();
    return path.join(folder, createHash('sha256').update(identity).digest('hex'));
  });
}

/** Another run may read the file at any moment, and must not find half of it. */
function replaceFile(file: string, data: Buffer): void {
  const temporary = `${file}.${process.pid}`;
  writeFileSync(temporary, data);
  renameSync(temporary, file);
}

/** The check works without a cache, so no failure to read or write one is worth reporting. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
