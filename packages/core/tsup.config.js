import { readFileSync } from 'node:fs';
import { pureClasses } from '../../tools/build/pure-classes.mjs';
import { library } from '../../tools/tsup.mjs';

const entry = {
  index: 'src/index.ts',
  testing: 'src/testing/index.ts',
  component: 'src/component/index.ts',
  integration: 'src/integration/index.ts',
  reflect: 'src/reflect/index.ts',
};

/**
 * The short name of each internal property, which no user's minifier could shorten. Every build has
 * the same ones, since copies of the package share their records: a change is a new `LAYOUT`.
 */
const shortNames = JSON.parse(readFileSync('short-names.json', 'utf8'));

function esbuildOptions(options) {
  options.mangleProps = new RegExp(`^(${Object.keys(shortNames).join('|')})$`);
  options.mangleCache = shortNames;
  // The integration entry imports the main one only to shape the chunks, which esbuild warns of.
  options.logOverride = { 'ignored-bare-import': 'silent' };
}

const productionFlags = {
  name: 'production-flags',
  setup(build) {
    build.onLoad({ filter: /errors[\\/]explains\.ts$/ }, () => ({
      contents: 'export const EXPLAINS = false;',
    }));
    build.onLoad({ filter: /support[\\/]lean\.ts$/ }, () => ({
      contents: 'export const IS_LEAN = true;',
    }));
  },
};

export default [
  library(entry, { plugins: [pureClasses], esbuildOptions, clean: ['!production/**'] }),
  // For the `browser` and `production` export conditions together.
  library(entry, {
    outDir: 'dist/production',
    format: ['esm'],
    dts: false,
    minifySyntax: true,
    plugins: [pureClasses],
    esbuildPlugins: [productionFlags],
    esbuildOptions,
    // Unlike esbuild, terser drops an argument that nothing reads, as the words for a message now are.
    minify: 'terser',
    terserOptions: {
      ecma: 2020,
      mangle: false,
      compress: {
        passes: 4,
        keep_fargs: false,
        pure_funcs: ['nameOf'],
        inline: false,
        reduce_funcs: false,
      },
      format: { preserve_annotations: true },
    },
  }),
];
