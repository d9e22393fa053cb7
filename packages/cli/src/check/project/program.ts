import ts from 'typescript';
import { remember } from '../collections.js';
import { isTypeOnly, requiredBy, type Import } from './imports.js';
import type { Layout } from './layout.js';
import type { Resolved } from './module-resolver.js';
import type { Sources } from './sources.js';

/** The compiler's view of a project, and where each of a file's imports leads. */
export interface Compilation {
  readonly program: ts.Program;
  /** The JavaScript that stands behind a declaration file. */
  readonly implementations: ReadonlyMap<ts.SourceFile, ts.SourceFile>;
  importsOf(this: void, file: ts.SourceFile): Import[];
}

/** Parses `roots` and all that they import or require. */
export function compile(layout: Layout, roots: readonly string[], sources: Sources): Compilation {
  const { options, resolver } = layout;
  const host = createHost(options, sources);
  const resolutions = new Map<ts.SourceFile, Map<ts.StringLiteralLike, Resolved>>();
  const behind = new Map<string, string>();

  const resolve = (
    specifier: ts.StringLiteralLike,
    file: ts.SourceFile,
    mode: ts.ResolutionMode,
    reference?: ts.ResolvedProjectReference,
  ): Resolved => {
    const result = resolver.resolve(specifier.text, file.fileName, mode, host, reference);
    remember(resolutions, file, () => new Map()).set(specifier, result);
    if (result.resolvedModule && result.implementation)
      behind.set(result.resolvedModule.resolvedFileName, result.implementation);
    return result;
  };
  host.getModuleResolutionCache = () => resolver.cache;
  host.resolveModuleNameLiterals = (specifiers, _from, given, _options, file) => {
    // A library's imports follow its own tsconfig, whether or not the project references that.
    const config =
      !given &&
      !file.isDeclarationFile &&
      layout.isForeign(file.fileName) &&
      layout.configOf(file.fileName);
    const reference = config ? { commandLine: config, sourceFile: config.source } : given;
    const own = reference?.commandLine.options ?? options;
    return specifiers.map((specifier) =>
      resolve(specifier, file, ts.getModeForUsageLocation(file, specifier, own), reference),
    );
  };

  const rootNames = new Set(roots);
  const searched = new Set<ts.SourceFile>();
  const { projectReferences } = layout.configs[0];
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
    const implementations = new Map<ts.SourceFile, ts.SourceFile>();
    for (const [name, codeName] of behind) {
      const [declarations, code] = [name, codeName].map((each) => program.getSourceFile(each));
      if (!declarations?.isDeclarationFile) continue;
      if (code) implementations.set(declarations, code);
      else rootNames.add(codeName);
    }
    if (rootNames.size > known) continue;

    const importsOf = (file: ts.SourceFile): Import[] =>
      [...(resolutions.get(file) ?? [])]
        .filter(([specifier]) => specifier.pos >= 0) // The compiler adds its own, such as the JSX runtime.
        .map(([specifier, { resolvedModule }]) => {
          const target = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
          return {
            specifier,
            target: target && (implementations.get(target) ?? target),
            typeOnly: isTypeOnly(specifier),
          };
        });
    return { program, implementations, importsOf };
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
