import { library } from '../../tools/tsup.mjs';

// ESLint tells plugins apart by identity, so `require` must give the plugin itself, not `{ default }`.
export default library(
  { index: 'src/index.ts' },
  { cjsInterop: true, splitting: true, shims: true },
);
