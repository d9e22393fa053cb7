import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** What to check: the `-p` and `--entry` of `heddle check`, as absolute paths. */
export interface Target {
  readonly project: string;
  readonly entries: readonly string[];
}

/** The target for a file, by ESLint's `settings.heddle`. Absent if no tsconfig is named or found. */
export function targetOf(file: string, settings: unknown = {}, cwd: string): Target | undefined {
  const { project, entries = [], ...others } = Object(settings) as Record<string, unknown>;
  const isRight =
    typeof settings === 'object' &&
    Object.keys(others).length === 0 &&
    (project === undefined || typeof project === 'string') &&
    Array.isArray(entries) &&
    entries.every((entry) => typeof entry === 'string');
  if (!isRight) {
    throw new TypeError(
      "settings.heddle can have a project and entries, such as { project: 'tsconfig.json', entries: ['src/main.ts'] }.",
    );
  }
  const paths = entries.map((entry) => resolve(cwd, entry));
  const found = project === undefined ? nearestTsconfig(paths[0] ?? file) : resolve(cwd, project);
  return found === undefined ? undefined : { project: found, entries: paths };
}

function nearestTsconfig(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  const candidates = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name));
  return candidates.find((file) => existsSync(file)) ?? nearestTsconfig(folder);
}
