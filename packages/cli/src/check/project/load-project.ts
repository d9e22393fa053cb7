import path from 'node:path';
import ts from 'typescript';
import { UsageError } from '../../usage-error.js';
import { displayPath, formatPosition, positionOf } from '../position.js';
import { compilerNameOf, isComponent, realNameOf } from './components.js';
import { findConfig, readConfigs, refuse, type Config } from './configs.js';
import type { Import, Imports } from './imports.js';
import { Packages } from './packages.js';
import { compile } from './program.js';
import { compilerPath, Sources } from './sources.js';
import { findTestFiles } from './test-files.js';

/** Which project to read, and how. */
export interface ProjectOptions {
  /** A tsconfig, or a folder that has one. The default is the nearest `tsconfig.json` upwards. */
  readonly project?: string;
  /** Files that each start a program. Each is checked against just the files that it imports. */
  readonly entries?: readonly string[];
  /** Texts to read in place of files, by path: what an editor has not saved yet. */
  readonly texts?: ReadonlyMap<string, string>;
}

/** A tsconfig and those that it references, read as one program so that a key has one symbol. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly packages: Packages;
  readonly sources: Sources;
  /** The folder of the tsconfig. */
  readonly folder: string;
  /** The user's source files, by name. */
  readonly files: readonly ts.SourceFile[];
  readonly entries: readonly ts.SourceFile[];
  readonly testFiles: ReadonlySet<ts.SourceFile>;
  /** Files that the parser could not make sense of, though `tsc` would not have looked at them. */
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

/** Parses and binds a project. Types are worked out later, and only where they are needed. */
export function loadProject({ project, entries = [], texts }: ProjectOptions): Project {
  const sources = new Sources(texts);
  const configs = readConfigs(findConfig(project));
  const [root] = configs;
  const owners = ownersOf(configs, sources);
  const entryNames = entries.map((entry) => findEntry(entry, sources));
  const unsaved = sources.unsaved().filter(isSource).map(compilerNameOf);
  const { program, importsOf } = compile(
    configs,
    [...owners.keys(), ...entryNames, ...unsaved],
    sources,
  );

  const packages = new Packages();
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
    .filter((file) => !packages.heddlePackageOf(file))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const garbled = checkSyntax(program, files, owners);

  const checker = program.getTypeChecker();
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  refuseUninstalledHeddle([...imports.values()].flat());
  const folders = configs.map((config) => path.dirname(config.path));
  // A folder's time changes when a file is added to it.
  new Set(files.map(({ fileName }) => path.dirname(fileName))).forEach((name) =>
    sources.watch(name),
  );
  const entryFiles = [...new Set(entryNames.flatMap((name) => program.getSourceFile(name) ?? []))];
  return {
    program,
    checker,
    packages,
    sources,
    folder: path.dirname(root.path),
    files,
    entries: entryFiles,
    garbled,
    imports,
    targets: new Map(
      [...imports.values()].flat().map(({ specifier, target }) => [specifier, target]),
    ),
    testFiles: findTestFiles(files, imports, folders, entryFiles),
    configOf: (file) => owners.get(file.fileName) ?? root,
  };
}

/** The files that the tsconfigs list, each with the outermost tsconfig that does. */
function ownersOf(configs: readonly [Config, ...Config[]], sources: Sources): Map<string, Config> {
  const owners = new Map<string, Config>();
  for (const config of configs.toReversed()) {
    for (const name of [config.path, ...(config.source.extendedSourceFiles ?? [])]) {
      sources.watch(name);
    }
    for (const name of config.fileNames) {
      if (!sources.exists(name)) {
        throw new UsageError(
          `${displayPath(config.path)} lists ${displayPath(name)}, which does not exist.`,
        );
      }
      owners.set(name, config);
    }
  }
  if (owners.size > 0) return owners;
  throw new UsageError(`${displayPath(configs[0].path)} includes no source file.`);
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

/** Refuses what `tsc` would refuse, and gives the other files that did not parse. */
function checkSyntax(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  owners: ReadonlyMap<string, Config>,
): ts.SourceFile[] {
  const faults = files.flatMap((file) =>
    program
      .getSyntacticDiagnostics(file)
      .filter(({ code }) => !SLOPPY_MODE_CODES.has(code) || !JAVASCRIPT.test(file.fileName)),
  );
  const isCompiled = ({ fileName }: ts.SourceFile): boolean =>
    JAVASCRIPT.test(fileName) ? owners.has(fileName) : realNameOf(fileName) === fileName;
  refuse(
    'The project has syntax errors. Mend them first.',
    faults.filter(({ file }) => isCompiled(file)),
  );
  return [...new Set(faults.map(({ file }) => file))];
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
