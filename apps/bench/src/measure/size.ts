import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

export const KEYS_ONLY = 'Heddle: `token` alone';
export const ESSENTIALS = 'Heddle: `token`, `Container`, `Injected`';
export const ESSENTIALS_IN_PRODUCTION = `${ESSENTIALS}, in production`;
export const WITH_REGISTRY = 'Heddle: those and `UnifiedDI`, in production';
export const EVERYTHING = "Heddle: all of core's main entry";

// esbuild always has the `browser` condition here. Naming any other drops its default `module`.
const DEFAULT = ['module'];
const PRODUCTION = ['module', 'production'];

const essentials = `export { token, Container, Injected } from '@heddle/core';`;

const BUNDLES: [label: string, contents: string, conditions: string[]][] = [
  [KEYS_ONLY, `export { token } from '@heddle/core';`, DEFAULT],
  [ESSENTIALS, essentials, DEFAULT],
  [ESSENTIALS_IN_PRODUCTION, essentials, PRODUCTION],
  [WITH_REGISTRY, `${essentials} export { UnifiedDI } from '@heddle/core';`, PRODUCTION],
  [EVERYTHING, `export * from '@heddle/core';`, DEFAULT],
  ['InferDI', `export { Container } from '@inferdi/inferdi';`, PRODUCTION],
  [
    'tsyringe with its polyfill',
    `import 'reflect-metadata'; export { container, inject, injectable } from 'tsyringe';`,
    PRODUCTION,
  ],
  ['inversify', `export { Container, inject, injectable } from 'inversify';`, PRODUCTION],
];

/** Kilobytes in a browser bundle, minified by esbuild and gzipped. */
export async function bundleSizes(): Promise<Record<string, number>> {
  const sizes: Record<string, number> = {};
  for (const [label, contents, conditions] of BUNDLES) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      conditions,
      write: false,
    });
    sizes[label] = gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000;
  }
  return sizes;
}
