import ts from 'typescript';
import { remember } from '../collections.js';
import { compilerNameOf, isComponent } from './components.js';
import type { Config } from './configs.js';
import { isTypeOnly, requiredBy, type Import } from './imports.js';
import type { Sources } from './sources.js';

/** The compiler's view of a project, and where each of a file's imports leads. */
export interface Compilation {
  readonly program: ts.Program;
  importsOf(this: void, file: ts.SourceFile): Import[];
}

/** Parses `roots` and all that they import or require. */
export function compile(
  configs: readonly [Config, ...Config[]],
  roots: readonly string[],
  sources: Sources,
): Compilation {
  // A solution file has no sources, and so no options that matter, of its own.
  const main = configs.find((config) => config.fileNames.length > 0) ?? configs[0];
  // Imported JavaScript may register keys too.
  const options: ts.CompilerOptions = { ...main.options, allowJs: true, noEmit: true };
  const host = createHost(options, sources);
  const cache = ts.createModuleResolutionCache(
    host.getCurrentDirectory(),
    (name) => host.getCanonicalFileName(name),
    options,
  );
  const resolutions = new Map<ts.SourceFile, Map<ts.StringLiteralLike, string | undefined>>();

  const resolve = (
    specifier: ts.StringLiteralLike,
    file: ts.SourceFile,
    mode: ts.ResolutionMode,
    reference?: ts.ResolvedProjectReference,
  ): ts.ResolvedModuleWithFailedLookupLocations => {
    const find = (name: string): ts.ResolvedModuleWithFailedLookupLocations =>
      ts.resolveModuleName(name, file.fileName, options, host, cache, reference, mode);
    const { text } = specifier;
    const script = isComponent(text) && find(compilerNameOf(text).replace(/ts$/, 'js'));
    const result = script && script.resolvedModule ? script : find(text);
    const targets = remember(resolutions, file, () => new Map());
    targets.set(specifier, result.resolvedModule?.resolvedFileName);
    return result;
  };
  host.getModuleResolutionCache = () => cache;
  host.resolveModuleNameLiterals = (specifiers, _from, reference, _options, file) => {
    const own = reference?.commandLine.options ?? options;
    return specifiers.map((specifier) =>
      resolve(specifier, file, ts.getModeForUsageLocation(file, specifier, own), reference),
    );
  };

  const rootNames = new Set(roots);
  const searched = new Set<ts.SourceFile>();
  const { projectReferences } = configs[0];
  for (;;) {
    const program = ts.createProgram({
      rootNames: [...rootNames],
      options,
      projectReferences,
      host,
    });
    const known = rootNames.size;
    for (const file of program.getSourceFiles()) {
      if (file.isDeclarationFile || searched.has(file)) continue;
      searched.add(file);
      for (const specifier of requiredBy(file)) {
        if (resolutions.get(file)?.has(specifier)) continue;
        const found = resolve(specifier, file, ts.ModuleKind.CommonJS).resolvedModule;
        if (!found || program.getSourceFile(found.resolvedFileName)) continue;
        // As with an import, the JavaScript of a library is not read.
        if (found.isExternalLibraryImport && /js$/.test(found.extension)) continue;
        if (!found.extension.endsWith('json')) rootNames.add(found.resolvedFileName);
      }
    }
    if (rootNames.size > known) continue;

    const importsOf = (file: ts.SourceFile): Import[] =>
      [...(resolutions.get(file) ?? [])]
        .filter(([specifier]) => specifier.pos >= 0) // The compiler adds its own, such as the JSX runtime.
        .map(([specifier, name]) => ({
          specifier,
          target: name === undefined ? undefined : program.getSourceFile(name),
          typeOnly: isTypeOnly(specifier),
        }));
    return { program, importsOf };
  }
}

function createHost(options: ts.CompilerOptions, sources: Sources): ts.CompilerHost {
  const { target, module, moduleResolution, moduleDetection, jsx, strict, alwaysStrict } = options;
  const settings = [target, module, moduleResolution, moduleDetection, jsx, strict, alwaysStrict];
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
  host.fileExists = (name) => sources.exists(name);
  host.getSourceFile = (name, version) => {
    const parsing = typeof version === 'object' ? version : { languageVersion: version };
    return sources.parse(name, parsing, settings.join());
  };
  // As in an editor: a referenced project is read from its source, whether or not it is built.
  return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
}
