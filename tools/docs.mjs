// `npm run docs:build`: installs, and makes the site.
import { install, pnpm } from './commands.mjs';

// The root package holds the compilers.
install('--filter', 'heddle', '--filter', '@heddle/site', '--filter', '{./packages/*}...');
pnpm('--filter', '@heddle/site', 'run', 'site');
