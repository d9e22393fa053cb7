// Runs ESLint on one part of the repository after another. Each TypeScript project that it opens stays
// in memory, and all of them together do not fit in Node's heap.
import { run } from './commands.mjs';

const LARGE_PACKAGES = ['packages/core', 'packages/cli'];
const without = (folders) => folders.flatMap((folder) => ['--ignore-pattern', `${folder}/`]);

for (const part of [
  LARGE_PACKAGES,
  ['packages', ...without(LARGE_PACKAGES)],
  ['apps'],
  ['.', ...without(['packages', 'apps'])],
]) {
  run(process.execPath, 'node_modules/eslint/bin/eslint.js', ...part);
}
