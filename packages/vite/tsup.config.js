import { library } from '../../tools/tsup.mjs';

export default library(
  { index: 'src/index.ts' },
  { shims: true, noExternal: ['@heddle/lowering'] },
);
