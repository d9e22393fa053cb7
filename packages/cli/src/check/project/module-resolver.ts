import path from 'node:path';
import ts from 'typescript';
import { compilerNameOf, isComponent } from './components.js';
import type { Libraries } from './libraries.js';
import { findLink, isInstalled, type Packages } from './packages.js';

/** Where an import leads. */
export interface Resolved {
  /** What gives it its types. */
  readonly resolvedModule: ts.ResolvedModuleFull | undefined;
  /** The JavaScript behind those, for an installed package that uses Heddle. */
  readonly implementation?: string;
}

const JAVASCRIPT_OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['node'],
  allowJs: true,
};
const ES_EXPORT = /(^|[;}])\s*export\s*([{*]|(default|const|let|var|class|function|async)\b)/m;
const LARGEST_IMPLEMENTATION = 1_000_000;

/** Resolves imports as the compiler does, except that it looks for the code behind a library's declarations. */
export class ModuleResolver {
  readonly cache: ts.ModuleResolutionCache;
  readonly #known = new Map<string, Resolved>();

  constructor(
    private readonly options: ts.CompilerOptions,
    private readonly packages: Packages,
    private readonly libraries: Libraries,
  ) {
    const canonical = (name: string): string =>
      ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase();
    this.cache = ts.createModuleResolutionCache(process.cwd(), canonical, options);
  }

  resolve(
    name: string,
    from: string,
    mode: ts.ResolutionMode,
    host: ts.ModuleResolutionHost,
    reference?: ts.ResolvedProjectReference,
  ): Resolved {
    const id = `${path.dirname(from)}\n${name}\n${mode}\n${reference?.sourceFile.fileName}`;
    const known = this.#known.get(id) ?? this.#find(name, from, mode, host, reference);
    if (known.resolvedModule) this.#known.set(id, known);
    return known;
  }

  #find(
    name: string,
    from: string,
    mode: ts.ResolutionMode,
    host: ts.ModuleResolutionHost,
    reference?: ts.ResolvedProjectReference,
  ): Resolved {
    const isRelative = name.startsWith('.');
    if (isRelative && isInstalled(from) && /\.m?js$/.test(from))
      return { resolvedModule: asSource(findJavaScript(name, from)) };

    const find = (text: string): ts.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(text, from, this.options, host, this.cache, reference, mode)
        .resolvedModule;
    const resolvedModule =
      (isComponent(name) && find(compilerNameOf(name).replace(/ts$/, 'js'))) || find(name);
    if (!resolvedModule)
      return {
        resolvedModule: isRelative
          ? undefined
          : asSource(this.#findUnbuilt(name, from, mode, reference)),
      };

    const fileName = resolvedModule.resolvedFileName;
    // What only a declaration file imports is never run.
    if (isDeclaration(from) && isInstalled(from)) return { resolvedModule };
    if (isRelative && this.packages.inSamePackage(from, fileName)) return { resolvedModule };
    const source = this.libraries.sourceOf(fileName);
    if (source) return { resolvedModule: asSource(source) };
    if (!this.packages.dependentOf({ fileName }) || this.packages.heddlePackageOf({ fileName }))
      return { resolvedModule };

    // Compiled CommonJS hides its exports behind helpers, so less could be told from it than from its types.
    const code = findJavaScript(name, from);
    const text = (code && ts.sys.readFile(code)) ?? '';
    if (text.length > LARGEST_IMPLEMENTATION || !ES_EXPORT.test(text)) return { resolvedModule };
    if (/\.[cm]?js$/.test(fileName)) return { resolvedModule: asSource(code) };
    return { resolvedModule, implementation: isDeclaration(fileName) ? code : undefined };
  }

  /** Resolves a linked library as if it were built, and gives the source of the file that would be found. */
  #findUnbuilt(
    name: string,
    from: string,
    mode: ts.ResolutionMode,
    reference?: ts.ResolvedProjectReference,
  ): string | undefined {
    const linked = findLink(/^(@[^/]+\/)?[^/]*/.exec(name)![0], path.dirname(from));
    if (!linked) return undefined;
    const { link, folder } = linked;
    const realpath = (file: string): string =>
      file.startsWith(`${link}/`) ? folder + file.slice(link.length) : file;
    const host: ts.ModuleResolutionHost = {
      fileExists: (file) => ts.sys.fileExists(file) || !!this.libraries.sourceOf(realpath(file)),
      readFile: (file) => ts.sys.readFile(file),
      realpath,
    };
    const found = ts.resolveModuleName(
      name,
      from,
      this.options,
      host,
      undefined,
      reference,
      mode,
    ).resolvedModule;
    return found && this.libraries.sourceOf(realpath(found.resolvedFileName));
  }
}

function isDeclaration(fileName: string): boolean {
  return /\.d\.[cm]?ts$/.test(fileName);
}

/** What Node would load: the compiler finds it once the declarations are hidden. */
function findJavaScript(name: string, from: string): string | undefined {
  const host = {
    ...ts.sys,
    fileExists: (file: string) => !/\.[cm]?tsx?$/.test(file) && ts.sys.fileExists(file),
  };
  return ts.resolveModuleName(
    name,
    from,
    JAVASCRIPT_OPTIONS,
    host,
    undefined,
    undefined,
    ts.ModuleKind.ESNext,
  ).resolvedModule?.resolvedFileName;
}

function asSource(resolvedFileName: string | undefined): ts.ResolvedModuleFull | undefined {
  if (resolvedFileName === undefined) return undefined;
  return {
    resolvedFileName,
    extension: path.extname(resolvedFileName),
    isExternalLibraryImport: false,
  };
}
