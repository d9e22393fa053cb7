import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

export const ESSENTIALS = 'Heddle: `token`, `Container`, `Injected`';
export const EVERYTHING = "Heddle: all of core's main entry";

export const KEYS_ONLY = 'Heddle: `token` alone';

const ENTRIES = {
  [KEYS_ONLY]: `export { token } from '@heddle/core';`,
  [ESSENTIALS]: `export { token, Container, Injected } from '@heddle/core';`,
  [EVERYTHING]: `export * from '@heddle/core';`,
  InferDI: `export { Container } from '@inferdi/inferdi';`,
  'tsyringe with its polyfill': `import 'reflect-metadata'; export { container, inject, injectable } from 'tsyringe';`,
  inversify: `export { Container, inject, injectable } from 'inversify';`,
};

/** Kilobytes in a browser bundle, minified by esbuild and gzipped. */
export async function bundleSizes(): Promise<Record<string, number>> {
  const sizes: Record<string, number> = {};
  for (const [label, contents] of Object.entries(ENTRIES)) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    sizes[label] = gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000;
  }
  return sizes;
}
