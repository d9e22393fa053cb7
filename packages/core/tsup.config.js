import { pureClasses } from '../../tools/build/pure-classes.mjs';
import { library } from '../../tools/tsup.mjs';

const entry = {
  index: 'src/index.ts',
  testing: 'src/testing/index.ts',
  component: 'src/component/index.ts',
  integration: 'src/integration/index.ts',
  reflect: 'src/reflect/index.ts',
};

/** Sets `EXPLAINS` to `false`, so that the sentences of error messages are left out. */
const shortMessages = {
  name: 'short-messages',
  setup(build) {
    build.onLoad({ filter: /errors[\\/]explains\.ts$/ }, () => ({
      contents: 'export const EXPLAINS = false;',
    }));
  },
};

/** The integration entry imports the main one only to shape the chunks, which esbuild warns of. */
function esbuildOptions(options) {
  options.logOverride = { 'ignored-bare-import': 'silent' };
}

export default [
  library(entry, { plugins: [pureClasses], esbuildOptions, clean: ['!production/**'] }),
  // For the `browser` and `production` export conditions together.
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
