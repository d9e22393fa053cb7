// `npm run test:quick` and `npm run test:watch`: installs, then passes its arguments to Vitest.
import { install, run } from '../commands.mjs';

// The root package holds Vitest.
install('--filter', 'heddle', '--filter', '{./packages/*}...');
run(
  process.execPath,
  'node_modules/vitest/vitest.mjs',
  ...process.argv.slice(2),
  '--config=tools/quick/vitest.config.js',
);
