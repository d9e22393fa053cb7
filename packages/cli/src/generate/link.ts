import { show, type Report } from './manifest.js';
import type { Export, Service } from './services.js';

/** A service joined to the services that it depends on. */
export interface Wired {
  readonly service: Service;
  /** `Logger`, or `Logger@audit` if it has a name. */
  readonly label: string;
  readonly key: Export;
  readonly dependencies: Wired[];
}

/** Finds where each key is exported, and the row that each dependency means. */
export function link(services: readonly Service[], report: Report): Wired[] {
  const keys = keyExports(services, report);
  const byLabel = new Map<string, Wired>();
  for (const service of services) {
    const label = service.name === undefined ? service.key : `${service.key}@${service.name}`;
    const earlier = byLabel.get(label)?.service.line;
    if (earlier !== undefined) {
      report(
        service.line,
        `${show(label)} is already on line ${earlier}. Remove one, or give it a name.`,
      );
      continue;
    }
    // Only a row whose path is already reported has no export.
    const key = keys.get(service.key) ?? { name: service.key, from: '' };
    byLabel.set(label, { service, label, key, dependencies: [] });
  }

  const all = [...byLabel.values()];
  const lookalikes = lookalikesOf(all);
  for (const { service, dependencies } of all) {
    // Spaces separate dependencies too, unless they are part of a name.
    const labels = service.dependencies.flatMap((text) =>
      byLabel.has(text) ? text : text.split(/\s+/),
    );
    for (const label of labels) {
      const dependency = byLabel.get(label);
      if (dependency) {
        dependencies.push(dependency);
        continue;
      }
      const near = lookalikes.get(label.toLowerCase());
      const cure = near
        ? `Did you mean ${show(near)}?`
        : 'Add one, with the lifetime "external" if it is registered elsewhere.';
      report(service.dependenciesLine, `No row has the key ${show(label)}. ${cure}`);
    }
  }
  return all;
}

/** A row that states a key's file speaks for all rows. Otherwise the key lies beside its class. */
function keyExports(services: readonly Service[], report: Report): Map<string, Export> {
  const stated = new Set(services.filter(({ keyExport }) => keyExport).map(({ key }) => key));
  const keys = new Map<string, Export & { line: number }>();
  for (const { key, keyExport, class: made, line } of services) {
    const found = stated.has(key) ? keyExport : made && { name: key, from: made.from };
    if (!found) continue;
    const first = keys.get(key);
    if (!first) keys.set(key, { ...found, line });
    else if (first.from !== found.from) {
      const cure = stated.has(key) ? 'One name can stand for only one key.' : 'Give keyImport.';
      report(
        line,
        `The key ${key} could come from ${show(found.from)} or, by line ${first.line}, from ${show(first.from)}. ${cure}`,
      );
    }
  }
  return keys;
}

/** What people write in place of a label: its class, its key alone, or another letter case. */
function lookalikesOf(all: readonly Wired[]): Map<string, string> {
  const pairs = (text: (wired: Wired) => string | undefined): [string, string][] =>
    all.map((wired) => [(text(wired) ?? wired.label).toLowerCase(), wired.label]);
  return new Map([
    ...pairs(({ service }) => service.class?.name),
    ...pairs(({ service }) => service.key),
    ...pairs(({ label }) => label),
  ]);
}
