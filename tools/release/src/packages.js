import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../../commands.mjs';

export const CORE = '@heddle/core';

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The packages that are published, as `{ folder, manifest, tarball }`. Core comes first. */
export function publicPackages() {
  return readdirSync(join(repository, 'packages'))
    .map((name) => join(repository, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map((one) => ({ ...one, tarball: `${one.manifest.name.slice(1).replace('/', '-')}.tgz` }))
    .sort((a, b) => (b.manifest.name === CORE) - (a.manifest.name === CORE));
}
