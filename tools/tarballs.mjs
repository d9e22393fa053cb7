// `npm run tarballs`: installs, builds, and packs each public package into tarballs/.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, pnpm, repository } from './commands.mjs';

const packages = join(repository, 'packages');
const filters = readdirSync(packages)
  .map((folder) => JSON.parse(readFileSync(join(packages, folder, 'package.json'), 'utf8')))
  .filter((manifest) => !manifest.private)
  .flatMap(({ name }) => ['--filter', name]);

install();
pnpm('--filter', './packages/*', 'run', 'build');
pnpm(...filters, 'pack', '--pack-destination', join(repository, 'tarballs'));
