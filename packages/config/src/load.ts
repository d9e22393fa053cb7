import type { Container } from '@heddle/core';
import { MergedSources } from './layers/merge.js';
import { register } from './register.js';
import { definitionOf, type Setting } from './setting.js';
import { SettingsError } from './settings-error.js';
import { readerOf, type Source } from './sources/source.js';
import { validate, type Checked } from './validate.js';

let loads = 0;
/** The number of the load that last registered each setting in each container. */
const latestLoads = new WeakMap<Container, WeakMap<Setting, number>>();

/**
 * Reads `sources`, later over earlier, checks `settings` and registers them all, or none. Call it
 * again to reload: observers hear only of what changed.
 *
 * @returns the settings that got a new value.
 * @throws {SettingsError} listing every fault. The container is then left as it was.
 */
export async function loadSettings(
  container: Container,
  settings: readonly Setting[],
  sources: readonly Source[],
): Promise<Setting[]> {
  if (
    typeof container?.registerInstance !== 'function' ||
    ![settings, sources].every(Array.isArray)
  ) {
    throw new TypeError(
      'loadSettings takes a container, a list of settings and a list of sources.',
    );
  }
  const load = ++loads;
  const definitions = [...new Set(settings.map(definitionOf))];
  const merged = new MergedSources(definitions, sources.map(readerOf));
  const results = await Promise.all(definitions.map((definition) => validate(definition, merged)));

  const issues = [merged.issues, ...results.filter((result) => Array.isArray(result))].flat();
  if (issues.length > 0) throw new SettingsError(issues);
  return register(container, unlessOvertaken(container, results as Checked[], load));
}

/** With async schemas an older load can end last, and must not bring back older values. */
function unlessOvertaken(container: Container, checked: Checked[], load: number): Checked[] {
  const latest = latestLoads.get(container) ?? new WeakMap<Setting, number>();
  latestLoads.set(container, latest);
  const current = checked.filter(({ key }) => (latest.get(key) ?? 0) < load);
  for (const { key } of current) latest.set(key, load);
  return current;
}
