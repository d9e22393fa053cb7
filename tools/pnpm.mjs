// Runs the pinned pnpm on a machine that has only Node and npm: `node tools/pnpm.mjs <arguments>`.
import { pnpm } from './commands.mjs';

pnpm(...process.argv.slice(2));
