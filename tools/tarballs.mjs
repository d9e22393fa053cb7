// `npm run tarballs`: installs, builds, and packs each public package into tarballs/.
// `--skip-build` packs what is already built, and `--to FOLDER` writes elsewhere.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { install, pnpm, repository } from './commands.mjs';
import { pack } from './release/src/pack.js';
import { publicPackages } from './release/src/packages.js';

const { values } = parseArgs({
  options: {
    'skip-build': { type: 'boolean' },
    to: { type: 'string', default: join(repository, 'tarballs') },
  },
});

if (!values['skip-build']) {
  const filters = publicPackages().flatMap(({ manifest }) => ['--filter', `${manifest.name}...`]);
  // The root package holds the compilers.
  install('--filter', 'heddle', ...filters);
  pnpm('--filter', './packages/*', 'run', 'build');
}

for (const path of pack(resolve(values.to))) console.log(path);
