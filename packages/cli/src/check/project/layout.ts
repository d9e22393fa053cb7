import path from 'node:path';
import type ts from 'typescript';
import { UsageError } from '../../usage-error.js';
import { displayPath } from '../position.js';
import { compilerNameOf } from './components.js';
import { readConfigs, type Config } from './configs.js';
import { readHeddleConfig, type HeddleConfig } from './heddle-config.js';
import { Libraries } from './libraries.js';
import { ModuleResolver } from './module-resolver.js';
import { isInstalled, Packages } from './packages.js';
import type { Sources } from './sources.js';
import { Watcher } from './watcher.js';
import type { Target } from './workspace.js';

const latest = new Map<string, Layout>();

/** While someone types, the disk stays as it is, and finding the files again would be most of the work. */
export function layoutOf(target: Target, configFile: string | undefined, sources: Sources): Layout {
  const id = JSON.stringify([target, configFile, process.cwd()]);
  const edited = sources.given().map(compilerNameOf);
  let layout = latest.get(id);
  if (!layout?.holdsFor(edited)) latest.set(id, (layout = new Layout(target, configFile, sources)));
  sources.alsoWatch(layout.watcher);
  return layout;
}

/** All that is known of a project without reading its source: its settings, its files and its packages. */
export class Layout {
  readonly watcher = new Watcher();
  readonly packages = new Packages(this.watcher);
  readonly #libraries = new Libraries(this.packages, this.watcher);
  readonly configs: readonly [Config, ...Config[]];
  readonly heddleConfig: HeddleConfig;
  readonly folder: string;
  readonly options: ts.CompilerOptions;
  readonly resolver: ModuleResolver;
  /** The files that the tsconfigs list, each with the outermost tsconfig that does. */
  readonly owners = new Map<string, Config>();
  readonly #isMember: boolean;
  readonly #hasOwnFiles: boolean;

  constructor({ tsconfig, member }: Target, configFile: string | undefined, sources: Sources) {
    this.configs = readConfigs(tsconfig);
    this.folder = member ?? path.dirname(tsconfig);
    this.#isMember = member !== undefined;
    this.heddleConfig = readHeddleConfig(configFile, this.folder, this.watcher);
    for (const config of this.configs.toReversed()) this.#list(config, sources);
    if (this.owners.size === 0)
      throw new UsageError(`${displayPath(tsconfig)} includes no source file.`);
    this.#hasOwnFiles = [...this.owners.keys()].some((name) => !this.#isElsewhere(name));
    this.watcher.watch(this.folder);
    this.watcher.watch(`${this.folder}/node_modules`);

    // A solution file has no sources, and so no options that matter, of its own.
    const main =
      this.configs.find((config) => config.fileNames.some((name) => !this.isForeign(name))) ??
      this.configs[0];
    // Imported JavaScript may register keys too. Which of the installed is read, the resolver decides.
    this.options = { ...main.options, allowJs: true, maxNodeModuleJsDepth: 0, noEmit: true };
    this.resolver = new ModuleResolver(this.options, this.packages, this.#libraries);
  }

  holdsFor(edited: readonly string[]): boolean {
    return (
      edited.length > 0 &&
      edited.every((name) => this.owners.has(name)) &&
      !this.watcher.hasChanged()
    );
  }

  /** Whether a file belongs to another package, of which the project runs only what it imports. */
  isForeign(fileName: string): boolean {
    // A tsconfig that lists only other packages' files means them.
    return this.#hasOwnFiles || this.#isMember
      ? this.#isElsewhere(fileName)
      : isInstalled(fileName);
  }

  /** The tsconfig that compiles a file, if that is known. */
  configOf(fileName: string): Config | undefined {
    return (
      this.owners.get(fileName) ??
      (this.isForeign(fileName) ? this.#libraries.configOf(fileName) : undefined)
    );
  }

  #isElsewhere(fileName: string): boolean {
    if (this.packages.inSamePackage(fileName, `${this.folder}/package.json`)) return false;
    return (
      this.#isMember ||
      !fileName.startsWith(`${this.folder}/`) ||
      isInstalled(fileName.slice(this.folder.length))
    );
  }

  #list(config: Config, sources: Sources): void {
    for (const name of [config.path, ...(config.source.extendedSourceFiles ?? [])])
      this.watcher.watch(name);
    for (const name of config.fileNames) {
      if (!sources.exists(name)) {
        throw new UsageError(
          `${displayPath(config.path)} lists ${displayPath(name)}, which does not exist.`,
        );
      }
      this.owners.set(name, config);
    }
  }
}
