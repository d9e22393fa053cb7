import type { Finding } from './finding.js';
import { withImported } from './project/imports.js';
import { loadProject, type Project, type ProjectOptions } from './project/load-project.js';
import { findCaptives } from './rules/captives.js';
import { findCycles } from './rules/cycles.js';
import { findDeadDecorators } from './rules/decorators.js';
import { findMissingFactories } from './rules/factories.js';
import { findMissing } from './rules/missing.js';
import { Registry } from './rules/registry.js';
import { findUnused } from './rules/unused.js';
import { withoutSilenced } from './silence.js';
import { readWiring } from './source/read-wiring.js';
import type { Wiring } from './wiring.js';

export interface Analysis {
  readonly project: Project;
  readonly fileCount: number;
  readonly wiring: Wiring;
  /** What the application registers, without its tests. */
  readonly registry: Registry;
  /** In the order of the source. */
  readonly findings: readonly Finding[];
}

/** Reads a project and applies every rule. Throws a `UsageError` if it cannot be read. */
export function analyse(options: ProjectOptions): Analysis {
  const whole = loadProject(options);
  const imported = withImported(whole.entries, whole.imports);
  const files = whole.files.filter((file) => imported.size === 0 || imported.has(file));
  const project = { ...whole, files };
  const wiring = readWiring(project);
  const application = new Registry(wiring.registrations, false);
  const withTests = new Registry(wiring.registrations, true);

  const findings = [
    ...[application, withTests].flatMap((registry) => [
      ...findMissing(registry, wiring),
      ...findMissingFactories(registry, wiring),
    ]),
    // Each test has containers of its own, so its registrations do not add up to one graph.
    ...findCycles(application),
    ...findCaptives(application),
    ...findDeadDecorators(wiring, project),
    ...findUnused(application, wiring),
    ...wiring.unchecked,
  ];
  return {
    project,
    fileCount: project.files.length,
    wiring,
    registry: application,
    findings: withoutSilenced(distinct(findings)).sort(bySource),
  };
}

function distinct(findings: readonly Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings.filter(({ node, message }) => {
    const identity = `${node.getSourceFile().fileName}:${node.pos}:${message}`;
    return !seen.has(identity) && seen.add(identity);
  });
}

function bySource({ node: a }: Finding, { node: b }: Finding): number {
  const [first, second] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  if (first === second) return a.getStart() - b.getStart();
  return first < second ? -1 : 1;
}
