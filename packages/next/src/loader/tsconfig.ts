import { parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Module } from './module.js';

/** The one file by which Next compiles all of an app, the packages of its workspace too. */
export function tsconfigOf({ appFolder, options }: Module): string | undefined {
  return [options.tsconfig, 'jsconfig.json']
    .map((name) => resolve(appFolder, name))
    .find(existsSync);
}

export function compilerOptionsIn(file: string | undefined): TsConfigJson.CompilerOptions {
  if (file === undefined) return {};
  // The parser would take such a file for one with no options.
  if (readFileSync(file).includes(0)) {
    throw new Error(`${file} seems to be saved as UTF-16. Save it as UTF-8.`);
  }
  return parseTsconfig(file).compilerOptions ?? {};
}
