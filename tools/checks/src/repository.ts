import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));
export const checksFolder = join(repository, 'tools/checks');

type Export = string | Record<'import' | 'require', { types: string; default: string }>;

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  engines?: { node?: string };
  exports?: Record<string, Export>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package {
  folder: string;
  manifest: Manifest;
}

export interface Entry {
  /** What a user imports, such as `@heddle/core/testing`. */
  specifier: string;
  /** The path of its built declarations. */
  types: string;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export const packages: Package[] = readdirSync(join(repository, 'packages'))
  .map((name) => join(repository, 'packages', name))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({ folder, manifest: readManifest(folder) }));

export const publicPackages = packages.filter(({ manifest }) => !manifest.private);

export function entriesOf({ folder, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([path, target]) =>
    typeof target === 'string'
      ? []
      : { specifier: manifest.name + path.slice(1), types: join(folder, target.import.types) },
  );
}
