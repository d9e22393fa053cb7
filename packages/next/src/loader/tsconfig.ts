import { parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Module } from './module.js';

/** The one file by which Next compiles all of an app, the packages of its workspace too. */
export function tsconfigOf({ appFolder, options }: Module): string | undefined {
  return [options.tsconfig, 'jsconfig.json']
    .map((name) => resolve(appFolder, name))
    .find(existsSync);
}

export function compilerOptionsIn(file: string | undefined): TsConfigJson.CompilerOptions {
  return (file && parseTsconfig(file).compilerOptions) || {};
}
