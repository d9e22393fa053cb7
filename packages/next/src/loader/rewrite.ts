import type { Mapped } from '@heddle/lowering';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { identifyDeclaredKeys } from './declared-keys.js';
import { declareInjectedMembers, findDecorators, lowerStandardDecorators } from './decorators.js';
import { identifyImportedKeys } from './imported-keys.js';
import { Module, parse } from './module.js';
import {
  BROWSER_TEXT,
  type LoaderOptions,
  PACKAGE_TEXT,
  ROUTE_PATH,
  SERVER_TEXT,
} from './options.js';
import { addReloading } from './reloading.js';
import { compilerOptionsIn, tsconfigOf } from './tsconfig.js';

/** The part of webpack's loader API that we use. Turbopack has it too. */
export interface LoaderContext {
  readonly resourcePath: string;
  readonly rootContext: string;
  getOptions(): LoaderOptions;
  addDependency(file: string): void;
}

/** Gives the new code of a file, or `undefined` if it needs no change. */
export async function rewrite(code: string, context: LoaderContext): Promise<Mapped | undefined> {
  const { resourcePath: file, rootContext } = context;
  const options = context.getOptions();
  const isInstalled = file.includes(`${sep}node_modules${sep}`);
  if (!isWorthParsing(file, code, isInstalled, options) || isHeddle(file, options))
    return undefined;
  const parsed = parse(file, code);
  // Next reports a syntax error better than a loader can.
  if (parsed.errors.length > 0 && parsed.program.body.length === 0) return undefined;

  const module = new Module(file, code, parsed, realpathSync(rootContext), options);
  const usesHeddle = code.includes('@heddle/');
  // In a browser bundle, naming every class would keep the unused ones from being dropped.
  if (usesHeddle || options.target === 'server') identifyDeclaredKeys(module);
  if (usesHeddle) identifyImportedKeys(module);
  if (options.reloads && !isInstalled) {
    for (const other of addReloading(module)) if (other !== file) context.addDependency(other);
  }

  const findings = findDecorators(module);
  if (findings) {
    const tsconfig = tsconfigOf(module);
    if (tsconfig) context.addDependency(tsconfig);
    const compilerOptions = compilerOptionsIn(tsconfig);
    if (!compilerOptions.experimentalDecorators) {
      return lowerStandardDecorators(module, findings, compilerOptions);
    }
    declareInjectedMembers(module);
  }

  const { edits } = module;
  if (!edits.hasChanged()) return undefined;
  const map = edits.generateMap({ source: file, hires: 'boundary', includeContent: true });
  return { code: edits.toString(), map: map.toString() };
}

/** Turbopack has applied the same tests. webpack's rules cannot look at a file's text. */
function isWorthParsing(
  file: string,
  code: string,
  isInstalled: boolean,
  options: LoaderOptions,
): boolean {
  // Under webpack, TypeScript in `node_modules` is of a package in `transpilePackages`.
  if (isInstalled && !/\.tsx?$/.test(file)) return PACKAGE_TEXT.test(code);
  if (options.target === 'browser') return BROWSER_TEXT.test(code);
  return SERVER_TEXT.test(code) || (options.reloads && ROUTE_PATH.test(file));
}

/** The code that we insert imports core and this package, so they must not get any themselves. */
function isHeddle(file: string, { dist }: LoaderOptions): boolean {
  const core = dirname(createRequire(join(dist, 'loader.cjs')).resolve('@heddle/core'));
  return (
    file.startsWith(dist + sep) ||
    file.startsWith(core + sep) ||
    /[\\/]node_modules[\\/]@heddle[\\/]/.test(file)
  );
}
