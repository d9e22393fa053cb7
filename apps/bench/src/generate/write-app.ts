import { mkdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import type { Operation, Wiring } from '../app/scenarios.js';
import type { Library } from '../libraries/library.js';
import { runningAppSource, startingAppSource } from './source.js';

const FOLDER = new URL('../generated/', import.meta.url);
const written = new Set<string>();

/** Compiles decorators with `tsc`, under the settings that the library asks for. */
function compile(library: Library, source: string): string {
  return ts.transpileModule(source, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
      experimentalDecorators: library.hasParameterDecorators,
      emitDecoratorMetadata: library.hasParameterDecorators,
    },
  }).outputText;
}

/** Writes the module that has `operation` beside the built benchmark, once, and gives its URL. */
export function writeApp(library: Library, wiring: Wiring, operation: Operation): string {
  const isStart = operation === 'start' || operation === 'cold';
  const file = new URL(`${library.id}.${isStart ? operation : wiring}.js`, FOLDER);
  if (!written.has(file.href)) {
    const source = isStart
      ? startingAppSource(library, operation)
      : runningAppSource(library, wiring);
    const hasDecorators = library.hasParameterDecorators ?? wiring === 'members';
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(file, hasDecorators ? compile(library, source) : source);
    written.add(file.href);
  }
  return file.href;
}
