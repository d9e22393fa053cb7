// Which projects a call checks: one tsconfig, or each package of a workspace.
import { createRequire } from 'node:module';
import path from 'node:path';
import { isRecord } from '@heddle/text';

import ts from 'typescript';
import type * as Yaml from 'yaml';
import { UsageError } from '../../usage-error.js';
import { displayPath } from '../position.js';
import { configIn, findConfig, nearestConfig } from './configs.js';
import { importsHeddle, Packages } from './packages.js';
import { compilerPath } from './sources.js';

/** One project to read. */
export interface Target {
  readonly tsconfig: string;
  /** In a workspace, the folder of the package. The tsconfig may cover others too. */
  readonly member?: string;
}

export interface Targets {
  /** The folder of the workspace, or of the one tsconfig. */
  readonly folder: string;
  readonly targets: readonly Target[];
}

/** A tsconfig that is named is taken as it is. The root of a workspace stands for its packages. */
export function findTargets(given: string | undefined, entries: readonly string[]): Targets {
  const root = compilerPath(given ?? '.');
  const members = ts.sys.directoryExists(root) ? membersOf(root) : [];
  const memberOf = (entry: string): string | undefined =>
    members.findLast((member) => compilerPath(entry).startsWith(`${member}/`));
  if (members.length === 0 || !entries.every(memberOf)) {
    const tsconfig = compilerPath(findConfig(given));
    return { folder: path.dirname(tsconfig), targets: [{ tsconfig }] };
  }

  const packages = new Packages();
  const chosen =
    entries.length > 0
      ? members.filter((member) => entries.some((entry) => memberOf(entry) === member))
      : [
          ...(configIn(root) && importsHeddle(root, members) ? [root] : []),
          ...members.filter((member) => packages.usesHeddle(member)),
        ];
  const targets = chosen.flatMap((member): Target | [] => {
    const tsconfig = nearestConfig(member);
    if (tsconfig) return { tsconfig: compilerPath(tsconfig), member };
    if (!importsHeddle(member)) return [];
    throw new UsageError(
      `${displayPath(member)} uses Heddle, but has no tsconfig.json or jsconfig.json. Add one, or check another package with -p.`,
    );
  });
  if (targets.length > 0) return { folder: root, targets };
  throw new UsageError(
    `No package of the workspace in ${root} uses Heddle. Name a project with -p.`,
  );
}

/** The folders of the packages that a pnpm, npm or yarn workspace lists. None if `root` is no workspace. */
function membersOf(root: string): string[] {
  const manifest: unknown = ts.readConfigFile(`${root}/package.json`, (file) =>
    ts.sys.readFile(file),
  ).config;
  const workspaces = isRecord(manifest) ? manifest.workspaces : undefined;
  const listed =
    readYaml(`${root}/pnpm-workspace.yaml`).packages ??
    (isRecord(workspaces) ? workspaces.packages : workspaces);
  const patterns = (Array.isArray(listed) ? listed : [])
    .filter((each) => typeof each === 'string')
    .map((pattern) => `${pattern.replace(/\/+$/, '')}/package.json`);
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const excluded = patterns.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : []));
  if (included.length === 0) return [];
  return ts.sys
    .readDirectory(root, ['.json'], excluded, included)
    .map((manifest) => path.dirname(manifest))
    .filter((folder) => folder !== root)
    .sort();
}

function readYaml(file: string): Record<string, unknown> {
  const text = ts.sys.readFile(file);
  if (text === undefined) return {};
  // Loading the parser takes a twentieth of a small project's check, so it waits until it is needed.
  const { parse } = createRequire(import.meta.url)('yaml') as typeof Yaml;
  try {
    const value: unknown = parse(text);
    return isRecord(value) ? value : {};
  } catch (error) {
    throw new UsageError(`Cannot read ${displayPath(file)}. ${(error as Error).message}`);
  }
}
