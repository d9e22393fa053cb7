import { join } from 'node:path';
import { run } from './processes.js';
import { repository, type Manifest } from './repository.js';

/**
 * Gives a folder with the tarballs of the built packages. `npm run test:all` packs them once for all
 * its tests. A test that runs alone packs them into `folder`.
 */
export async function packedTarballs(folder: string): Promise<string> {
  if (process.env.HEDDLE_TARBALLS) return process.env.HEDDLE_TARBALLS;
  const script = join(repository, 'tools/tarballs.mjs');
  await run(process.execPath, [script, '--skip-build', '--to', folder], { cwd: repository });
  return folder;
}

export function tarballName({ name }: Manifest): string {
  return `${name.slice(1).replace('/', '-')}.tgz`;
}
