/** The build that every published package shares: ESM and CommonJS, with types and source maps. */
export function library(entry, overrides = {}) {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    sourcemap: true,
    clean: true,
    // tsup's declaration build sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
    ...overrides,
  };
}
