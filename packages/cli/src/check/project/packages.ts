import path from 'node:path';
import ts from 'typescript';
import { COMPONENT_ENDINGS } from './components.js';
import { compilerPath } from './sources.js';
import { Watcher } from './watcher.js';

export interface Manifest {
  readonly name?: string;
  readonly private?: boolean;
  readonly exports?: unknown;
  readonly main?: unknown;
  readonly module?: unknown;
  readonly types?: unknown;
  readonly typings?: unknown;
  readonly files?: unknown;
  readonly bin?: unknown;
  readonly scripts?: { readonly start?: unknown };
  readonly devDependencies?: object;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

type File = Pick<ts.SourceFile, 'fileName'>;

const RUNTIME_PACKAGE = /["']@heddle\/(core|http|react|config|next|vue)["'/]/;
const SOURCE_ENDINGS = [
  '.ts',
  '.tsx',
  '.mts',
  '.cts',
  '.js',
  '.jsx',
  '.mjs',
  '.cjs',
  ...COMPONENT_ENDINGS,
];

export function isInstalled(fileName: string): boolean {
  return fileName.includes('/node_modules/');
}

/** Where `node_modules/<name>` is a link to a package's own folder, as in a workspace. */
export function findLink(name: string, from: string): { link: string; folder: string } | undefined {
  const link = `${from}/node_modules/${name}`;
  if (ts.sys.directoryExists(link)) {
    const folder = compilerPath(ts.sys.realpath?.(link) ?? link);
    return isInstalled(folder) ? undefined : { link, folder };
  }
  return path.dirname(from) === from ? undefined : findLink(name, path.dirname(from));
}

/** Whether a source file under a folder, and outside those in `skipped`, imports Heddle. */
export function importsHeddle(folder: string, skipped: readonly string[] = []): boolean {
  return ts.sys
    .readDirectory(folder, SOURCE_ENDINGS, ['dist', 'build', 'out', ...skipped], ['**/*'])
    .some((file) => RUNTIME_PACKAGE.test(ts.sys.readFile(file) ?? ''));
}

/**
 * Tells Heddle's own files by the package that holds them, so that it makes no difference whether
 * they are reached through node_modules, a link, an npm alias or `paths`.
 */
export class Packages {
  readonly #byFolder = new Map<string, Package | undefined>();
  readonly #users = new Map<string, boolean>();

  constructor(private readonly watcher = new Watcher()) {}

  /** `core` for a file of `@heddle/core`, and so on; `undefined` for anyone else's file. */
  heddlePackageOf(file: File): string | undefined {
    const owner = this.#nearest(path.dirname(file.fileName));
    if (!owner) return undefined;
    const inside = file.fileName.slice(owner.folder.length + 1);
    // Installed from git, the whole repository stands for core.
    if (owner.manifest.name === 'heddle' && inside.startsWith('packages/core/dist/')) return 'core';
    const name = /^@heddle\/(core|http|react|config|vite|next|vue)$/.exec(
      owner.manifest.name ?? '',
    )?.[1];
    return /^(dist|src)\//.test(inside) ? name : undefined;
  }

  /** The name of the package that holds `file`, if it depends on Heddle. */
  dependentOf(file: File): string | undefined {
    const manifest = this.#nearest(path.dirname(file.fileName))?.manifest;
    const needs = { ...manifest?.dependencies, ...manifest?.peerDependencies };
    const usesHeddle = Object.entries(needs).flat().join(' ').includes('@heddle/core');
    return usesHeddle ? manifest?.name : undefined;
  }

  /** Whether the package in a folder uses Heddle, itself or through a package that it is linked to. */
  usesHeddle(folder: string): boolean {
    if (!this.#users.has(folder)) {
      // Packages may depend on each other.
      this.#users.set(folder, false);
      const { name, dependencies, peerDependencies, devDependencies } =
        this.#nearest(folder)?.manifest ?? {};
      const needs = Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies });
      const isHeddle = /^@heddle\/(core|http|react|config|vite|next|vue|cli|eslint-plugin)$/.test(
        name ?? '',
      );
      const isUser = (need: string): boolean => {
        const linked = findLink(need, folder);
        return !!linked && this.usesHeddle(linked.folder);
      };
      this.#users.set(
        folder,
        !isHeddle &&
          (RUNTIME_PACKAGE.test(JSON.stringify(needs)) ||
            needs.some(isUser) ||
            importsHeddle(folder)),
      );
    }
    return this.#users.get(folder)!;
  }

  /** What the package around a folder is for, if its package.json tells. `main` does not: `npm init` writes one. */
  purposeOf(folder: string): 'library' | 'application' | undefined {
    const {
      exports,
      module,
      types,
      typings,
      bin,
      scripts,
      private: isPrivate,
    } = this.#nearest(folder)?.manifest ?? {};
    if (exports ?? module ?? types ?? typings)
      return isPrivate && scripts?.start ? 'application' : 'library';
    return (scripts?.start ?? bin) ? 'application' : undefined;
  }

  manifestOf(file: ts.SourceFile): Manifest | undefined {
    return this.#nearest(path.dirname(file.fileName))?.manifest;
  }

  folderOf(file: File): string | undefined {
    return this.#nearest(path.dirname(file.fileName))?.folder;
  }

  inSamePackage(a: string, b: string): boolean {
    return this.#nearest(path.dirname(a)) === this.#nearest(path.dirname(b));
  }

  #nearest(folder: string): Package | undefined {
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#find(folder));
    return this.#byFolder.get(folder);
  }

  #find(folder: string): Package | undefined {
    const read = ts.readConfigFile(`${folder}/package.json`, (file) => ts.sys.readFile(file));
    const manifest = read.config as Manifest | undefined;
    // One with no name may only set the module type of a folder.
    if (manifest && (manifest.name || manifest.dependencies || manifest.scripts)) {
      this.watcher.watch(`${folder}/package.json`);
      return { folder, manifest };
    }
    const parent = path.dirname(folder);
    return parent === folder ? undefined : this.#nearest(parent);
  }
}
