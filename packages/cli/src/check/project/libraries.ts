// The libraries of a workspace, which apps import through built files that may be stale or absent.
import path from 'node:path';
import ts from 'typescript';
import { UsageError } from '../../usage-error.js';
import { remember } from '../collections.js';
import { configIn, readConfig, type Config } from './configs.js';
import { isInstalled, type Packages } from './packages.js';
import type { Watcher } from './watcher.js';

const BUILT_FILE = /\.d\.[cm]?ts$|\.[cm]?jsx?$/;
const BUILD_FOLDER = /^(dist|build|lib|out|esm?|cjs|mjs|commonjs|types|dts|src)$/;
const SOURCE_ENDINGS = [
  '.ts',
  '.tsx',
  '.mts',
  '.cts',
  '/index.ts',
  '/index.tsx',
  '.js',
  '.jsx',
  '.mjs',
];

export class Libraries {
  readonly #configs = new Map<string, Config | undefined>();

  constructor(
    private readonly packages: Packages,
    private readonly watcher: Watcher,
  ) {}

  /** The tsconfig of the package that holds a file, for its `paths` and its kind of decorators. */
  configOf(fileName: string): Config | undefined {
    const folder = isInstalled(fileName) ? undefined : this.packages.folderOf({ fileName });
    if (folder === undefined) return undefined;
    return remember(this.#configs, folder, () => {
      const file = configIn(folder);
      if (!file) return undefined;
      this.watcher.watch(file);
      try {
        return readConfig(file);
      } catch (error) {
        // The library's own check reports that.
        if (error instanceof UsageError) return undefined;
        throw error;
      }
    });
  }

  /** The source that a library which uses Heddle builds a file from, whether or not it has been built. */
  sourceOf(built: string): string | undefined {
    const folder =
      BUILT_FILE.test(built) && !isInstalled(built) && this.packages.folderOf({ fileName: built });
    if (!folder || !this.packages.usesHeddle(folder)) return undefined;
    const { outDir, declarationDir, rootDir } = this.configOf(built)?.options ?? {};
    const stem = built.replace(BUILT_FILE, '');
    const output = [declarationDir, outDir].find((each) => each && stem.startsWith(`${each}/`));

    // A bundler says nothing in the tsconfig, so the usual folders are tried too: dist/esm/a.js is src/a.ts.
    const steps = path.posix.relative(output ?? folder, stem).split('/');
    const names = output ? [steps.join('/')] : [];
    while (steps.length > 1 && BUILD_FOLDER.test(steps[0]!)) {
      steps.shift();
      names.push(steps.join('/'));
    }
    const roots = [
      ...(rootDir ? [rootDir] : []),
      `${folder}/src`,
      `${folder}/source`,
      `${folder}/lib`,
      folder,
    ];
    return names
      .flatMap((name) => roots.map((root) => `${root}/${name}`))
      .filter((each) => each !== stem)
      .flatMap((each) => SOURCE_ENDINGS.map((ending) => each + ending))
      .find((file) => ts.sys.fileExists(file));
  }
}
