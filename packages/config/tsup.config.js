import { appendLicences, keepAuditable } from '../../tools/build/append-licences.mjs';
import { library } from '../../tools/tsup.mjs';

// What Node loads of the two parsers calls `require` in ways that break once an app is bundled. So
// their ES modules, which they offer to other platforms, are built into this package. The manifest
// still lists them, at the very versions that are built in, so that `npm audit` sees those.
export default library(
  { index: 'src/index.ts' },
  {
    noExternal: ['@heddle/text', 'jsonc-parser', 'yaml'],
    external: [/^node:/],
    platform: 'neutral',
    removeNodeProtocol: false,
    esbuildPlugins: [appendLicences, keepAuditable],
    esbuildOptions(options) {
      options.mainFields = ['module', 'main'];
    },
  },
);
