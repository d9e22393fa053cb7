import type { Container } from '@heddle/core';
import { validate, type Checked } from './check/validate.js';
import { MergedSources } from './layers/merge.js';
import { processWide } from './process-wide.js';
import { register } from './register.js';
import { definitionOf, type Setting } from './setting.js';
import { SettingsError } from './settings-error.js';
import { readerOf, type Source } from './sources/source.js';
import { warnerFor, type WarningOptions } from './warnings.js';

interface Loads {
  started: number;
  /** The number of the load that last registered each setting in each container. */
  readonly latest: WeakMap<Container, WeakMap<Setting, number>>;
}

const loads = (): Loads => processWide('loads', () => ({ started: 0, latest: new WeakMap() }));

/**
 * Reads `sources`, later over earlier, checks `settings` and registers them all, or none. Call it
 * again to reload: observers hear only of what changed.
 *
 * @param container - The container to register the values in.
 * @param settings - The tokens that `setting` made.
 * @param sources - Where the values come from. A later source wins over an earlier one.
 * @returns the settings that got a new value.
 * @throws {SettingsError} listing every fault. The container is then left as it was.
 * @example
 * ```ts
 * await loadSettings(container, [Port], [fromFile('settings.yaml'), fromEnv({ prefix: 'APP_' })]);
 * ```
 */
export async function loadSettings(
  container: Container,
  settings: readonly Setting[],
  sources: readonly Source[],
  options: WarningOptions = {},
): Promise<Setting[]> {
  if (
    typeof container?.registerInstance !== 'function' ||
    ![settings, sources].every(Array.isArray)
  ) {
    throw new TypeError(
      'loadSettings takes a container, a list of settings and a list of sources.',
    );
  }
  const warn = warnerFor(options);
  const load = ++loads().started;
  const definitions = [...new Set(settings.map(definitionOf))];
  const merged = new MergedSources(definitions, sources.map(readerOf));
  const results = await Promise.all(definitions.map((definition) => validate(definition, merged)));

  warn(merged.warnings);
  const issues = [merged.issues, ...results.filter((result) => Array.isArray(result))].flat();
  if (issues.length > 0) throw new SettingsError(issues);
  return register(container, unlessOvertaken(container, results as Checked[], load));
}

/** With async schemas an older load can end last, and must not bring back older values. */
function unlessOvertaken(container: Container, checked: Checked[], load: number): Checked[] {
  const latest = loads().latest.get(container) ?? new WeakMap<Setting, number>();
  loads().latest.set(container, latest);
  const current = checked.filter(({ key }) => (latest.get(key) ?? 0) < load);
  for (const { key } of current) latest.set(key, load);
  return current;
}
