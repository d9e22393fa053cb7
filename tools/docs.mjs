// `npm run docs:build`: installs, builds the packages for their declarations, and makes the site.
import { install, pnpm } from './commands.mjs';

// The root package holds the compilers.
install('--filter', 'heddle', '--filter', '@heddle/site', '--filter', '{./packages/*}...');
pnpm('--filter', './packages/*', 'run', 'build');
pnpm('--filter', '@heddle/site', 'run', 'site');
