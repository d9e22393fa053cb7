import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { OperationName } from '../app/operations.js';
import type { Compiler } from '../app/rows.js';
import { entryIn } from '../libraries/builds.js';
import type { Library } from '../libraries/library.js';
import { classesSource } from './classes.js';
import { compile } from './compile.js';
import { runningOperations, servicesOf, wiringSource } from './wiring.js';

const FOLDER = fileURLToPath(new URL('../generated/', import.meta.url));

/** Names another build's files in the imports. A module hook would slow the cold start. */
function importingBuild({ build }: Library, source: string): string {
  const folder = build?.folder;
  if (!folder) return source;
  return source.replace(/["'](@heddle\/core[/\w]*)["']/g, (_, specifier: string) =>
    JSON.stringify(entryIn(folder, specifier)),
  );
}

/** Writes a library's running or starting app beside the built benchmark, and returns its URL. */
export async function writeApp(
  library: Library,
  compiler: Compiler,
  isStartUp: boolean,
): Promise<string> {
  mkdirSync(FOLDER, { recursive: true });
  const names: OperationName[] = isStartUp ? ['start'] : runningOperations(library);
  const stem = `${library.id}.${isStartUp ? 'start' : compiler}`;
  const { hasParameterDecorators } = library;
  const source = classesSource(library, servicesOf(names));
  const hasDecorators = hasParameterDecorators ?? (library.build && !isStartUp);
  const classes = hasDecorators
    ? await compile(compiler, { source, hasParameterDecorators }, FOLDER)
    : source;

  const write = (file: string, text: string): string => {
    writeFileSync(join(FOLDER, file), importingBuild(library, text));
    return pathToFileURL(join(FOLDER, file)).href;
  };
  write(`${stem}.classes.js`, classes);
  return write(`${stem}.js`, wiringSource(library, names, `${stem}.classes.js`));
}
