import { library } from '../../tools/tsup.mjs';
import { page } from './tsup.page.js';

// Importing TypeScript makes Node scan its 9 MB for export names, which doubles the time to load it.
// Its exports are getters, and the check reads them for every node, so they are copied once.
const typeScriptFrom = (contents) => ({
  name: 'require-typescript',
  setup(build) {
    build.onResolve({ filter: /^typescript$/ }, ({ path }) => ({ path, namespace: 'required' }));
    build.onLoad({ filter: /./, namespace: 'required' }, () => ({ contents, resolveDir: 'src' }));
  },
});

// Splitting gives each command a chunk of its own, loaded only when it is called.
const command = library(
  { main: 'src/main.ts' },
  {
    format: ['esm'],
    dts: false,
    splitting: true,
    // The page and the library are built at the same time.
    clean: ['!graph-page/**', '!check/**'],
    noExternal: ['@heddle/text', /^typescript$/],
    esbuildPlugins: [
      typeScriptFrom(`
        import { loadTypeScript } from './typescript-cache.ts';
        export default { ...loadTypeScript() };`),
    ],
  },
);

const check = library(
  { index: 'src/check-project.ts' },
  {
    outDir: 'dist/check',
    shims: true,
    noExternal: ['@heddle/text', /^typescript$/],
    // A program that calls the check, such as ESLint, has mostly loaded TypeScript already.
    esbuildPlugins: [
      typeScriptFrom(`
        import { createRequire } from 'node:module';
        export default { ...createRequire(import.meta.url)('typescript') };`),
    ],
  },
);

export default [command, check, page];
