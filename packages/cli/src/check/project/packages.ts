import path from 'node:path';
import ts from 'typescript';

export interface Manifest {
  readonly name?: string;
  readonly private?: boolean;
  readonly exports?: unknown;
  readonly main?: unknown;
  readonly module?: unknown;
  readonly types?: unknown;
  readonly files?: unknown;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/**
 * Tells Heddle's own files by the package that holds them, so that it makes no difference whether
 * they are reached through node_modules, a link, an npm alias or `paths`.
 */
export class Packages {
  readonly #byFolder = new Map<string, Package | undefined>();

  /** `core` for a file of `@heddle/core`, and so on; `undefined` for anyone else's file. */
  heddlePackageOf(file: ts.SourceFile): string | undefined {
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
  dependentOf(file: ts.SourceFile): string | undefined {
    const manifest = this.#nearest(path.dirname(file.fileName))?.manifest;
    const needs = { ...manifest?.dependencies, ...manifest?.peerDependencies };
    const usesHeddle = Object.entries(needs).flat().join(' ').includes('@heddle/core');
    return usesHeddle ? manifest?.name : undefined;
  }

  manifestOf(file: ts.SourceFile): Manifest | undefined {
    return this.#nearest(path.dirname(file.fileName))?.manifest;
  }

  folderOf(file: ts.SourceFile): string | undefined {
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
    if (manifest?.name) return { folder, manifest };
    const parent = path.dirname(folder);
    return parent === folder ? undefined : this.#nearest(parent);
  }
}
