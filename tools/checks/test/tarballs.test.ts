import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { unpack } from '@publint/pack';
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import semver from 'semver';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, publicPackages, readManifest, repository } from '../src/repository.js';
import type { Manifest } from '../src/repository.js';
import { scratchFolder } from '../src/scratch.js';
import { packedTarballs, tarballName } from '../src/tarballs.js';

const { version } = readManifest(repository);
const scratch = scratchFolder();
let tarballs: string;
beforeAll(async () => {
  tarballs = await packedTarballs(scratch);
});

for (const { folder, manifest } of publicPackages) {
  describe(manifest.name, () => {
    let data: Uint8Array<ArrayBuffer>;
    let files: Map<string, string>;
    let packed: Manifest;

    beforeAll(async () => {
      data = new Uint8Array(readFileSync(join(tarballs, tarballName(manifest))));
      const { rootDir, files: all } = await unpack(data);
      const decoder = new TextDecoder();
      files = new Map(all.map((f) => [f.name.slice(rootDir.length + 1), decoder.decode(f.data)]));
      packed = JSON.parse(files.get('package.json')!);
    });

    test('passes publint', async () => {
      const { messages, pkg } = await publint({ pack: { tarball: data.buffer }, level: 'warning' });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    });

    test('has types that resolve however it is imported', async () => {
      const result = await checkPackage(createPackageFromTarballData(data));
      expect(result).toHaveProperty('problems', []);
    });

    test('holds its build, a README and the licence, and nothing else', () => {
      const others = [...files.keys()].filter((name) => !/^(dist|bin)\//.test(name));
      const pages = manifest.name === '@heddle/core' ? ['docs/errors.md'] : [];
      expect(others.sort()).toEqual(['LICENSE', 'README.md', ...pages, 'package.json']);
      expect(files.get('LICENSE')).toBe(readFileSync(join(repository, 'LICENSE'), 'utf8'));
    });

    test("has the root's version, and asks for that release of the other packages", () => {
      expect(manifest.version).toBe('0.0.0');
      expect(packed.version).toBe(version);
      for (const [name, range] of Object.entries(packed.peerDependencies ?? {})) {
        if (name.startsWith('@heddle/')) expect(range, name).toBe(`^${version}`);
      }
    });

    if (manifest.name === '@heddle/core') {
      test('has the whole page of errors, with no link to a file that it lacks', () => {
        const page = files.get('docs/errors.md')!;
        const source = readFileSync(join(repository, 'docs/reference/errors.md'), 'utf8');
        expect(page.split('\n')).toHaveLength(source.split('\n').length);
        expect(page).not.toMatch(/\]\((?!#|https:)|^\[.+\]: (?!#|https:)/m);

        const paths = [...page.matchAll(/`([^`#]+)[^`]*` in Heddle's repository/g)];
        expect(paths).not.toEqual([]);
        for (const [, path] of paths) expect(existsSync(join(repository, path!)), path).toBe(true);
      });
    }

    test('names nothing that is private to the workspace', () => {
      const hidden = packages.filter((other) => other.manifest.private);
      const words = ['workspace:', repository, ...hidden.map((other) => other.manifest.name)];
      // A source map quotes the source, whose imports were private before they were bundled.
      const leaks = [...files]
        .filter(([name]) => !name.endsWith('.map'))
        .flatMap(([name, text]) => words.filter((w) => text.includes(w)).map((w) => [name, w]));
      expect(leaks).toEqual([]);
    });

    test('declares every package that it imports', () => {
      const declared = Object.keys({ ...packed.dependencies, ...packed.peerDependencies });
      const undeclared = [...files]
        .filter(([name]) => /\.c?[jt]s$/.test(name))
        .flatMap(([, text]) => ts.preProcessFile(text, true, true).importedFiles)
        .map(({ fileName }) => fileName)
        .filter((path) => !path.startsWith('.') && !isBuiltin(path))
        .filter((path) => !declared.some((name) => `${path}/`.startsWith(`${name}/`)));
      expect(undeclared).toEqual([]);
    });

    test('shares its user’s copy of core', () => {
      expect(packed.dependencies ?? {}).not.toHaveProperty(['@heddle/core']);
    });

    test('promises no older Node than its dependencies and peers do', () => {
      const oldest = semver.minVersion(packed.engines!.node!)!;
      const tooNew = Object.keys({ ...packed.dependencies, ...packed.peerDependencies })
        .map((name) => readManifest(join(folder, 'node_modules', name)))
        .filter(({ engines }) => !semver.satisfies(oldest, engines?.node ?? '*'))
        .map(({ name, engines }) => `${name} needs ${engines?.node}`);
      expect(oldest.major).toBe(20);
      expect(tooNew).toEqual([]);
    });
  });
}

test('the repository, installed from git, offers what core does', () => {
  const FIELDS = [
    ...['type', 'sideEffects', 'main', 'types', 'typesVersions', 'exports'],
    ...['dependencies', 'peerDependencies', 'peerDependenciesMeta'],
  ];
  const offer = (folder: string) =>
    Object.fromEntries(Object.entries(readManifest(folder)).filter(([f]) => FIELDS.includes(f)));

  const core = JSON.stringify(offer(join(repository, 'packages/core')));
  expect(offer(repository)).toEqual(
    JSON.parse(core.replaceAll('./dist/', './packages/core/dist/')),
  );
});
