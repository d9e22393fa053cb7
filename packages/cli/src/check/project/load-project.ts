import path from 'node:path';
import ts from 'typescript';
import { UsageError } from '../../usage-error.js';
import { formatPosition, positionOf } from '../position.js';
import { compilerNameOf, isComponent, realNameOf } from './components.js';
import { refuse, type Config } from './configs.js';
import type { HeddleConfig } from './heddle-config.js';
import type { Import, Imports } from './imports.js';
import { layoutOf, type Layout } from './layout.js';
import type { Packages } from './packages.js';
import { compile } from './program.js';
import { compilerPath, type Sources } from './sources.js';
import { findTestFiles } from './test-files.js';
import type { Target } from './workspace.js';

/** Which project to read, and how. */
export interface ProjectOptions {
  /**
   * A tsconfig, a folder that has one, or the root of a workspace. The default is the working folder if
   * that is such a root, and else the nearest `tsconfig.json` or `jsconfig.json` upwards.
   */
  readonly project?: string;
  /** Files that each start a program. Each is checked against just the files that it imports. */
  readonly entries?: readonly string[];
  /** Texts to read in place of files, by path: what an editor has not saved yet. */
  readonly texts?: ReadonlyMap<string, string>;
  /** A config file, in place of the nearest `heddle.config.json`. */
  readonly config?: string;
  /**
   * Whether to go on though a file has a syntax error, as it often has in an editor. The findings are then
   * only those that the error cannot have caused.
   */
  readonly allowSyntaxErrors?: boolean;
}

/** A tsconfig and those that it references, read as one program so that a key has one symbol. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly packages: Packages;
  readonly tsconfig: string;
  readonly heddleConfig: HeddleConfig;
  /** The folder of the tsconfig, or in a workspace, of the package. */
  readonly folder: string;
  /** The files whose code can be followed, by name. */
  readonly files: readonly ts.SourceFile[];
  readonly entries: readonly ts.SourceFile[];
  readonly testFiles: ReadonlySet<ts.SourceFile>;
  /** The files of other packages: a workspace's libraries, and installed JavaScript. */
  readonly foreignFiles: ReadonlySet<ts.SourceFile>;
  /** The JavaScript that stands behind a declaration file. */
  readonly implementations: ReadonlyMap<ts.SourceFile, ts.SourceFile>;
  /** Whether it has a syntax error that `tsc` would refuse, and that the caller allows. */
  readonly isBroken: boolean;
  /** Files that the parser could not make sense of. */
  readonly garbled: readonly ts.SourceFile[];
  readonly imports: Imports;
  /** The file that each specifier leads to. */
  readonly targets: ReadonlyMap<ts.Node, ts.SourceFile | undefined>;
  /** The tsconfig that compiles a file. */
  configOf(file: ts.SourceFile): Config;
}

const SOURCE_FILE = /\.[cm]?[jt]sx?$/;
const JAVASCRIPT = /\.[cm]?jsx?$/;
// Octal numbers and escapes, as in 0755 and "\033", which JavaScript allows outside strict mode.
const SLOPPY_MODE_CODES = new Set([1121, 1487, 1488, 1489]);

/**
 * Parses and binds a project. Types are worked out later, and only where they are needed. Gives nothing
 * for a package of a workspace that has no file to check.
 */
export function loadProject(
  target: Target,
  options: ProjectOptions,
  sources: Sources,
): Project | undefined {
  const layout = layoutOf(target, options.config, sources);
  const { packages, heddleConfig, folder, owners, configs } = layout;
  const entryNames = entriesOf(layout, target, options.entries ?? []).map((entry) =>
    findEntry(entry, sources),
  );
  const isForeign = (name: string): boolean =>
    layout.isForeign(name) && !entryNames.some((entry) => packages.inSamePackage(entry, name));
  const unsaved = sources.unsaved().filter(isSource).map(compilerNameOf);
  // A declaration file may declare globals for all.
  const roots = [...owners.keys(), ...unsaved].filter((name) =>
    isSource(realNameOf(name)) ? !isForeign(name) && !heddleConfig.isIgnored(name) : true,
  );
  if (
    target.member !== undefined &&
    ![...roots, ...entryNames].some((name) => isSource(realNameOf(name)))
  )
    return undefined;
  const { program, implementations, importsOf } = compile(
    layout,
    [...roots, ...entryNames],
    sources,
  );

  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
    .filter((file) => !packages.heddlePackageOf(file))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const { garbled, refused } = checkSyntax(program, files, owners);
  if (!options.allowSyntaxErrors)
    refuse('The project has syntax errors. Mend them first.', refused);

  const checker = program.getTypeChecker();
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  refuseUninstalledHeddle([...imports.values()].flat());
  const folders = configs.map((config) => path.dirname(config.path));
  for (const name of new Set(files.map(({ fileName }) => path.dirname(fileName))))
    layout.watcher.watch(name);
  const entryFiles = [...new Set(entryNames.flatMap((name) => program.getSourceFile(name) ?? []))];
  return {
    program,
    checker,
    packages,
    tsconfig: target.tsconfig,
    heddleConfig,
    folder,
    files,
    entries: entryFiles,
    foreignFiles: new Set(files.filter(({ fileName }) => isForeign(fileName))),
    implementations,
    isBroken: refused.length > 0,
    garbled,
    imports,
    targets: new Map(
      [...imports.values()].flat().map(({ specifier, target: file }) => [specifier, file]),
    ),
    testFiles: findTestFiles(files, imports, folders, entryFiles, heddleConfig),
    configOf: (file) => layout.configOf(file.fileName) ?? configs[0],
  };
}

/** The entries that the caller gives, or else the config file. One list may serve a whole workspace. */
function entriesOf(
  layout: Layout,
  { member }: Target,
  given: readonly string[],
): readonly string[] {
  const isOwn = (entry: string): boolean => !layout.isForeign(compilerPath(entry));
  if (given.length > 0) return member === undefined ? given : given.filter(isOwn);
  return layout.heddleConfig.entries.filter(
    (entry) =>
      isOwn(entry) &&
      (entry.startsWith(`${layout.folder}/`) || layout.owners.has(compilerNameOf(entry))),
  );
}

function isSource(name: string): boolean {
  return isComponent(name) || (SOURCE_FILE.test(name) && !/\.d\.[cm]?ts$/.test(name));
}

function findEntry(given: string, sources: Sources): string {
  const name = compilerPath(given);
  if (isSource(name) && sources.exists(name)) {
    // An import through a link leads to the real file, which must not be read under two names.
    return compilerNameOf(compilerPath(ts.sys.realpath?.(name) ?? name));
  }
  const fault = sources.exists(name) ? 'is not a source file' : 'does not exist as a file';
  throw new UsageError(
    `The entry ${given} ${fault}. Name the file that starts the program, from the working folder.`,
  );
}

/** The files that did not parse, and the faults among them that `tsc` would refuse. */
function checkSyntax(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  owners: ReadonlyMap<string, Config>,
): { garbled: ts.SourceFile[]; refused: ts.Diagnostic[] } {
  const faults = files.flatMap((file) =>
    program
      .getSyntacticDiagnostics(file)
      .filter(({ code }) => !SLOPPY_MODE_CODES.has(code) || !JAVASCRIPT.test(file.fileName)),
  );
  const isCompiled = ({ fileName }: ts.SourceFile): boolean =>
    JAVASCRIPT.test(fileName) ? owners.has(fileName) : realNameOf(fileName) === fileName;
  return {
    garbled: [...new Set(faults.map(({ file }) => file))],
    refused: faults.filter(({ file }) => isCompiled(file)),
  };
}

/** Without Heddle's declarations no call is recognised, and any project would look clean. */
function refuseUninstalledHeddle(imports: readonly Import[]): void {
  const lost = imports.find(
    ({ specifier, target }) =>
      !target && /^@heddle\/(core|http|react|config|next|vue)(\/|$)/.test(specifier.text),
  );
  if (!lost) return;
  throw new UsageError(
    `${formatPosition(positionOf(lost.specifier))} imports "${lost.specifier.text}", whose types cannot be found. ` +
      'Install the dependencies, and check "moduleResolution" in the tsconfig.',
  );
}
