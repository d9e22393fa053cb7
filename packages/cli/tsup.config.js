import { library } from '../../tools/tsup.mjs';

// Splitting gives each command a chunk of its own, loaded only when it is called.
export default library(
  { main: 'src/main.ts' },
  { format: ['esm'], dts: false, splitting: true, noExternal: ['@heddle/text'] },
);
