import path from 'node:path';
import ts from 'typescript';
import { UsageError } from '../../usage-error.js';
import { displayPath, formatPosition, positionOf } from '../position.js';
import { findConfig, readConfigs, refuse, type Config } from './configs.js';
import { Packages } from './packages.js';
import { findTestFiles } from './test-files.js';

/** An import, a re-export or a `require`, and the file that it leads to. */
export interface Import {
  readonly specifier: ts.StringLiteralLike;
  readonly target: ts.SourceFile | undefined;
  readonly typeOnly: boolean;
}

/** A tsconfig and those that it references, read as one program so that a key has one symbol. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly packages: Packages;
  /** The user's source files, by name. */
  readonly files: readonly ts.SourceFile[];
  readonly testFiles: ReadonlySet<ts.SourceFile>;
  readonly imports: ReadonlyMap<ts.SourceFile, readonly Import[]>;
  /** The tsconfig that compiles a file. */
  configOf(file: ts.SourceFile): Config;
}

/** Parses and binds a project. Types are worked out later, and only where they are needed. */
export function loadProject(tsconfigPath: string | undefined): Project {
  const configs = readConfigs(findConfig(tsconfigPath));
  const [root] = configs;
  const owners = new Map(
    configs
      .toReversed()
      .flatMap((config) => config.fileNames.map((name) => [name, config] as const)),
  );
  if (owners.size === 0) throw new UsageError(`${displayPath(root.path)} includes no source file.`);
  for (const [name, { path: listing }] of owners) {
    if (ts.sys.fileExists(name)) continue;
    throw new UsageError(
      `${displayPath(listing)} lists ${displayPath(name)}, which does not exist.`,
    );
  }
  const { program, resolutions } = createProgram(configs, owners);

  const packages = new Packages();
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
    .filter((file) => !packages.heddlePackageOf(file))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  refuse(
    'The project has syntax errors. Mend them first.',
    files.flatMap((file) => program.getSyntacticDiagnostics(file)),
  );

  const checker = program.getTypeChecker();
  const imports = new Map(files.map((file) => [file, importsOf(file, program, resolutions)]));
  refuseUninstalledHeddle([...imports.values()].flat());
  const folders = configs.map((config) => path.dirname(config.path));
  return {
    program,
    checker,
    packages,
    files,
    imports,
    testFiles: findTestFiles(files, imports, folders),
    configOf: (file) => owners.get(file.fileName) ?? root,
  };
}

/** For each importing file, the file name that each of its specifiers resolved to. */
type Resolutions = Map<string, Map<ts.StringLiteralLike, string | undefined>>;

function createProgram(
  configs: readonly [Config, ...Config[]],
  owners: ReadonlyMap<string, Config>,
): { program: ts.Program; resolutions: Resolutions } {
  // A solution file has no sources, and so no options that matter, of its own.
  const main = configs.find((config) => config.fileNames.length > 0) ?? configs[0];
  // Imported JavaScript may register keys too.
  const options: ts.CompilerOptions = { ...main.options, allowJs: true, noEmit: true };
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(
    host.getCurrentDirectory(),
    (name) => host.getCanonicalFileName(name),
    options,
  );
  const resolutions: Resolutions = new Map();

  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
  host.getModuleResolutionCache = () => cache;
  // As in an editor: a referenced project is read from its source, whether or not it is built.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  host.resolveModuleNameLiterals = (specifiers, from, reference, _options, file) => {
    const own = reference?.commandLine.options ?? options;
    const targets = new Map<ts.StringLiteralLike, string | undefined>();
    resolutions.set(file.fileName, targets);
    return specifiers.map((specifier) => {
      const mode = ts.getModeForUsageLocation(file, specifier, own);
      const result = ts.resolveModuleName(
        specifier.text,
        from,
        options,
        host,
        cache,
        reference,
        mode,
      );
      targets.set(specifier, result.resolvedModule?.resolvedFileName);
      return result;
    });
  };

  const program = ts.createProgram({
    rootNames: [...owners.keys()],
    options,
    projectReferences: configs[0].projectReferences,
    host,
  });
  return { program, resolutions };
}

function importsOf(file: ts.SourceFile, program: ts.Program, resolutions: Resolutions): Import[] {
  return [...(resolutions.get(file.fileName) ?? [])]
    .filter(([specifier]) => specifier.pos >= 0) // The compiler adds its own, such as the JSX runtime.
    .map(([specifier, name]) => ({
      specifier,
      target: name === undefined ? undefined : program.getSourceFile(name),
      typeOnly: isTypeOnly(specifier.parent),
    }));
}

function isTypeOnly(node: ts.Node): boolean {
  if (ts.isImportDeclaration(node)) {
    return node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
  }
  return ts.isExportDeclaration(node) ? node.isTypeOnly : ts.isLiteralTypeNode(node);
}

/** Without Heddle's declarations no call is recognised, and any project would look clean. */
function refuseUninstalledHeddle(imports: readonly Import[]): void {
  const lost = imports.find(
    ({ specifier, target }) =>
      !target && /^@heddle\/(core|http|react|config)(\/|$)/.test(specifier.text),
  );
  if (!lost) return;
  throw new UsageError(
    `${formatPosition(positionOf(lost.specifier))} imports "${lost.specifier.text}", whose types cannot be found. ` +
      'Install the dependencies, and check "moduleResolution" in the tsconfig.',
  );
}
