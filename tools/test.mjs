// `npm test`: installs, builds and runs every test.
import { install, pnpm, run } from './commands.mjs';

install();
pnpm('--recursive', 'run', 'build');
pnpm('--recursive', '--workspace-concurrency=1', '--no-bail', 'run', 'test');
run(process.execPath, 'tools/compat/run.js');
