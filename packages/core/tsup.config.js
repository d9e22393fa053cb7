import { pureClasses } from '../../tools/build/pure-classes.mjs';
import { library } from '../../tools/tsup.mjs';

const entry = {
  index: 'src/index.ts',
  testing: 'src/testing/index.ts',
  component: 'src/component/index.ts',
  integration: 'src/integration/index.ts',
  process: 'src/process/index.ts',
  reflect: 'src/reflect/index.ts',
};

function esbuildOptions(options) {
  // The integration entry imports the main one only to shape the chunks, which esbuild warns of.
  options.logOverride = { 'ignored-bare-import': 'silent' };
}

const shortMessages = {
  name: 'short-messages',
  setup(build) {
    build.onLoad({ filter: /errors[\\/]explains\.ts$/ }, () => ({
      contents: 'export const EXPLAINS = false;',
    }));
  },
};

export default [
  library(entry, { plugins: [pureClasses], esbuildOptions, clean: ['!production/**'] }),
  // For the `browser` and `production` export conditions together. Only its messages differ.
  library(entry, {
    outDir: 'dist/production',
    format: ['esm'],
    dts: false,
    minifySyntax: true,
    plugins: [pureClasses],
    esbuildPlugins: [shortMessages],
    esbuildOptions,
  }),
];
