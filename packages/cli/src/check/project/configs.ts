import { statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { UsageError } from '../../usage-error.js';
import { displayPath } from '../position.js';
import { COMPONENT_ENDINGS, compilerNameOf } from './components.js';

/** A parsed tsconfig. */
export interface Config extends ts.ParsedCommandLine {
  readonly path: string;
  readonly source: ts.TsConfigSourceFile;
}

// A tsconfig written for a later TypeScript may hold options and values that ours does not know.
const UNKNOWN_OPTION_CODES = new Set([5023, 5025, 6046]);

const COMPONENTS = COMPONENT_ENDINGS.map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** A folder's tsconfig.json, or else its jsconfig.json. */
export function configIn(folder: string): string | undefined {
  return ['tsconfig.json', 'jsconfig.json']
    .map((name) => path.resolve(folder, name))
    .find((file) => ts.sys.fileExists(file));
}

export function nearestConfig(folder: string): string | undefined {
  const parent = path.dirname(folder);
  return configIn(folder) ?? (parent === folder ? undefined : nearestConfig(parent));
}

/** Finds a tsconfig as `tsc` does: the given file or folder, else the nearest one upwards. */
export function findConfig(given: string | undefined): string {
  if (given === undefined) {
    const found = nearestConfig(process.cwd());
    if (found) return found;
    throw new UsageError(
      `There is no tsconfig.json or jsconfig.json in ${process.cwd()} or above it. Name one with -p.`,
    );
  }
  const isFolder = ts.sys.directoryExists(given);
  const file = isFolder ? (configIn(given) ?? path.join(given, 'tsconfig.json')) : given;
  if (!ts.sys.fileExists(file) || !statSync(file).isFile()) {
    throw new UsageError(`Cannot find ${file}. Give -p a tsconfig file, or a folder that has one.`);
  }
  return path.resolve(file);
}

/** A tsconfig, followed by every one that it references at any depth. */
export function readConfigs(rootPath: string): [Config, ...Config[]] {
  const root = readConfig(rootPath);
  const configs = new Map([[root.path, root]]);
  for (const config of configs.values()) {
    for (const reference of config.projectReferences ?? []) {
      const file = ts.resolveProjectReferencePath(reference);
      if (configs.has(file)) continue;
      if (!ts.sys.fileExists(file)) {
        throw new UsageError(
          `${displayPath(config.path)} references ${displayPath(file)}, which does not exist.`,
        );
      }
      configs.set(file, readConfig(file));
    }
  }
  return [root, ...[...configs.values()].slice(1)];
}

export function readConfig(file: string): Config {
  // TypeScript's own paths have forward slashes on every system.
  const configPath = file.split(path.sep).join('/');
  const text = ts.sys.readFile(configPath);
  if (text === undefined) throw new UsageError(`Cannot read ${displayPath(configPath)}.`);

  const source = ts.parseJsonText(configPath, text);
  const folder = path.dirname(configPath);
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    source,
    ts.sys,
    folder,
    {},
    configPath,
    undefined,
    COMPONENTS,
  );
  refuse(
    `Cannot read ${displayPath(configPath)}.`,
    ts
      .getConfigFileParsingDiagnostics(parsed)
      .filter(({ code }) => !UNKNOWN_OPTION_CODES.has(code)),
  );
  return { ...parsed, fileNames: parsed.fileNames.map(compilerNameOf), path: configPath, source };
}

/** Throws a `UsageError` that shows the first of the compiler's diagnostics, if there are any. */
export function refuse(summary: string, diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const details = ts.formatDiagnostics(diagnostics.slice(0, 5), {
    getCanonicalFileName: (file) => file,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  });
  throw new UsageError(`${summary}\n${details.trimEnd()}`);
}
