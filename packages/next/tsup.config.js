import { library } from '../../tools/tsup.mjs';

const published = { index: 'src/index.ts', config: 'src/config/index.ts' };

// These are reached by file path: the loader from `withHeddle`, the rest from the code that it inserts.
const internal = {
  loader: 'src/loader/index.ts',
  'inserted-server': 'src/inserted/server.ts',
  'inserted-browser': 'src/inserted/browser.ts',
  'inserted-dev': 'src/inserted/dev.ts',
};

const build = library(
  { ...published, ...internal },
  {
    noExternal: ['@heddle/lowering'],
    // tsup's `shims` would put imports of Node's modules into the files that browsers load.
    esbuildOptions(options, { format }) {
      if (format === 'cjs') options.define['import.meta.dirname'] = '__dirname';
    },
  },
);

export default { ...build, dts: { ...build.dts, entry: published } };
