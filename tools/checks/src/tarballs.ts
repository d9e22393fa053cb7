import { join } from 'node:path';
import { run } from './processes.js';
import { repository, type Manifest } from './repository.js';

/** Packs the built packages, as `npm run tarballs` does. */
export async function pack(folder: string): Promise<void> {
  const script = join(repository, 'tools/tarballs.mjs');
  await run(process.execPath, [script, '--skip-build', '--to', folder], { cwd: repository });
}

export function tarballName({ name, version }: Manifest): string {
  return `${name.slice(1).replace('/', '-')}-${version}.tgz`;
}
