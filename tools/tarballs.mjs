// `npm run tarballs`: installs, builds, and packs each public package into tarballs/.
// `--skip-build` packs what is already built, and `--to FOLDER` writes elsewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { install, pnpm, repository } from './commands.mjs';

const { values } = parseArgs({
  options: {
    'skip-build': { type: 'boolean' },
    to: { type: 'string', default: join(repository, 'tarballs') },
  },
});

const packages = join(repository, 'packages');
const names = readdirSync(packages)
  .map((folder) => join(packages, folder, 'package.json'))
  .filter((file) => existsSync(file))
  .map((file) => JSON.parse(readFileSync(file, 'utf8')))
  .filter((manifest) => !manifest.private)
  .map(({ name }) => name);

if (!values['skip-build']) {
  // The root package holds the compilers.
  install('--filter', 'heddle', ...names.flatMap((name) => ['--filter', `${name}...`]));
  pnpm('--filter', './packages/*', 'run', 'build');
}

pnpm(
  ...names.flatMap((name) => ['--filter', name]),
  `--config.pnpmfile=${join(repository, 'tools/pack-hooks.cjs')}`,
  'pack',
  '--pack-destination',
  resolve(values.to),
);
