// The optional heddle.config.json, which says what the check would otherwise guess.
import path from 'node:path';
import { isRecord, readText, TextError } from '@heddle/text';
import { parseJson } from '@heddle/text/json';
import picomatch from 'picomatch';
import ts from 'typescript';
import { suggestion } from '../../suggest.js';
import { UsageError } from '../../usage-error.js';
import { CODES, type Code, type Severity } from '../finding.js';
import { displayPath } from '../position.js';
import { realNameOf } from './components.js';
import { compilerPath } from './sources.js';
import type { Watcher } from './watcher.js';

const FILE_NAME = 'heddle.config.json';
const VERSION = 1;
const FIELDS = ['version', 'entries', 'tests', 'ignore', 'severity', '$schema'];
const LEVELS = ['error', 'warning', 'unchecked', 'off'] as const;

/** Says whether a list of patterns takes a file in or, with `!`, leaves it out. The last that matches decides. */
type Matcher = (fileName: string) => boolean | undefined;

export interface HeddleConfig {
  /** Absolute paths. */
  readonly entries: readonly string[];
  readonly isTest: Matcher;
  readonly isIgnored: Matcher;
  readonly severity: Partial<Record<Code, Severity | 'off'>>;
}

type Fail = (where: readonly PropertyKey[], reason: string) => never;

/** Reads the file that is named, or else the nearest one from `folder` upwards, if there is any. */
export function readHeddleConfig(
  given: string | undefined,
  folder: string,
  watcher: Watcher,
): HeddleConfig {
  const file = given === undefined ? nearest(folder, watcher) : compilerPath(given);
  if (file === undefined)
    return { entries: [], isTest: () => undefined, isIgnored: () => undefined, severity: {} };
  watcher.watch(file);
  const shown = displayPath(file);
  try {
    const parsed = parseJson(readText(shown), shown);
    return toConfig(parsed.value, path.dirname(file), (where, reason) => {
      throw new TextError(shown, reason, parsed.lineOf(where));
    });
  } catch (error) {
    throw error instanceof TextError ? new UsageError(error.message) : error;
  }
}

function nearest(folder: string, watcher: Watcher): string | undefined {
  const file = path.posix.join(folder, FILE_NAME);
  if (watcher.watch(file) !== undefined) return file;
  return path.dirname(folder) === folder ? undefined : nearest(path.dirname(folder), watcher);
}

function toConfig(value: unknown, folder: string, fail: Fail): HeddleConfig {
  if (!isRecord(value))
    fail(
      [],
      `The file must hold an object, such as { "version": ${VERSION}, "ignore": ["scripts"] }.`,
    );
  // First, since the rest of a newer file may mean something else.
  const { version = VERSION } = value;
  if (version !== VERSION && version !== `${VERSION}`) {
    fail(
      ['version'],
      `The file has version ${JSON.stringify(version)}, but this heddle reads ${VERSION}. Correct it, or update @heddle/cli.`,
    );
  }
  for (const field of Object.keys(value)) {
    if (!FIELDS.includes(field))
      fail(
        [field],
        `${JSON.stringify(field)} is not a field.${suggestion(field, FIELDS)} Use version, entries, tests, ignore and severity.`,
      );
  }

  const paths = (field: string): string[] =>
    [value[field] ?? []].flat().map((item: unknown, index) => {
      if (typeof item !== 'string' || item.trim() === '')
        fail([field, index], `"${field}" must be a list of paths in quotes.`);
      return item.trim().replaceAll('\\', '/');
    });
  const entries = paths('entries').map((entry, index) => {
    const file = compilerPath(path.resolve(folder, entry));
    if (ts.sys.fileExists(file)) return file;
    return fail(
      ['entries', index],
      `The entry ${JSON.stringify(entry)} does not exist as a file. Give its path from this file's folder.`,
    );
  });
  return {
    entries,
    isTest: matcherOf(paths('tests'), folder),
    isIgnored: matcherOf(paths('ignore'), folder),
    severity: severitiesOf(value.severity ?? {}, fail),
  };
}

function matcherOf(patterns: readonly string[], folder: string): Matcher {
  const rules = patterns.map((pattern) => {
    // An accent can be one character or two, and file systems differ in which they keep.
    const glob = pattern.normalize().replace(/^!?(\.?\/)*|\/+$/g, '');
    // A folder stands for all that is in it, and a path may have what a glob takes for syntax: app/(shop).
    const matches = picomatch([glob || '**', `${glob}/**`], { dot: true });
    return {
      includes: !pattern.startsWith('!'),
      matches: (name: string) => matches(name) || `${name}/`.startsWith(`${glob}/`),
    };
  });
  return (fileName) => {
    if (rules.length === 0) return undefined;
    const name = path.posix.relative(folder, realNameOf(fileName)).normalize();
    return rules.findLast(({ matches }) => matches(name))?.includes;
  };
}

function severitiesOf(given: unknown, fail: Fail): HeddleConfig['severity'] {
  if (!isRecord(given))
    fail(['severity'], '"severity" must be an object, such as { "UNUSED": "off" }.');
  const codes = Object.keys(CODES);
  return Object.fromEntries(
    Object.entries(given).map(([written, wanted]) => {
      const code = written.trim().toUpperCase();
      if (!codes.includes(code))
        fail(
          ['severity', written],
          `${JSON.stringify(written)} is not a code.${suggestion(code, codes)} Use ${codes.join(', ')}.`,
        );
      // ESLint calls it "warn".
      const text =
        typeof wanted === 'string' &&
        wanted
          .trim()
          .toLowerCase()
          .replace(/^warn$/, 'warning');
      const level = LEVELS.find((each) => each === text);
      return [
        code,
        level ??
          fail(
            ['severity', written],
            `The severity of ${code} must be "error", "warning", "unchecked" or "off".`,
          ),
      ];
    }),
  );
}
