// Packs copies of the built packages, which differ from the workspace's in their manifests.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { repository } from '../../commands.mjs';
import { writeErrorsPage } from './errors-page.js';
import { CORE, publicPackages, readManifest } from './packages.js';
import { execute } from './programs.js';

/** Writes a tarball of each public package into `destination`, and returns their paths. */
export function pack(destination) {
  const { version } = readManifest(repository);
  const packages = publicPackages();
  const stage = mkdtempSync(join(tmpdir(), 'heddle-pack-'));
  try {
    const copies = packages.map((one) => copyPackage(one, version, stage));
    execute('npm', ['pack', ...copies], { cwd: stage });
    mkdirSync(destination, { recursive: true });
    // With no version in a tarball's name, the manual's install commands hold for every release.
    return packages.map(({ tarball }) => {
      const path = join(destination, tarball);
      cpSync(join(stage, tarball.replace('.tgz', `-${version}.tgz`)), path);
      return path;
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

function copyPackage({ folder, manifest }, version, stage) {
  if (!existsSync(join(folder, 'dist'))) {
    throw new Error(`${manifest.name} is not built. Run the command without --skip-build.`);
  }
  const copy = join(stage, basename(folder));
  for (const name of [...manifest.files, 'README.md', 'LICENSE']) {
    cpSync(join(folder, name), join(copy, name), { recursive: true });
  }

  const published = publishedManifest(manifest, version);
  if (manifest.name === CORE) {
    writeErrorsPage(copy);
    published.files.push('docs');
  }
  writeFileSync(join(copy, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
  return copy;
}

/** Has the real version, and names none of the workspace's private packages or tools. */
function publishedManifest(manifest, version) {
  const published = { ...structuredClone(manifest), version };
  delete published.devDependencies;
  delete published.scripts;
  for (const ranges of [published.dependencies ?? {}, published.peerDependencies ?? {}]) {
    for (const [name, range] of Object.entries(ranges)) {
      if (range.startsWith('workspace:')) ranges[name] = `^${version}`;
    }
  }
  return published;
}
