import type ts from 'typescript';
import { distinctBy, groupBy } from './collections.js';
import type { Finding } from './finding.js';
import { loadProject, type Project, type ProjectOptions } from './project/load-project.js';
import { findCaptives } from './rules/captives.js';
import { findCycles } from './rules/cycles.js';
import { findDeadDecorators } from './rules/decorators.js';
import { findDuplicates } from './rules/duplicates.js';
import { findMissingFactories } from './rules/factories.js';
import { findMissing, findMissingInTests } from './rules/missing.js';
import { findUnawaited } from './rules/readiness.js';
import { Registry } from './rules/registry.js';
import { findLeaks } from './rules/requests.js';
import { findUnused } from './rules/unused.js';
import { withoutSilenced } from './silence.js';
import { readWiring } from './source/read-wiring.js';
import type { Wiring } from './wiring.js';

/** One entry point, or with none named, the whole project. */
export interface Program {
  readonly wiring: Wiring;
  /** What the application registers, without its tests. */
  readonly registry: Registry;
  /** The findings in the application, without its tests. */
  readonly findings: readonly Finding[];
}

export interface Analysis {
  readonly project: Project;
  readonly programs: readonly Program[];
  /** In the order of the source. */
  readonly findings: readonly Finding[];
}

const SEVERITIES = ['error', 'warning', 'unchecked'];

/** Reads a project and applies every rule. Throws a `UsageError` if it cannot be read. */
export function analyse(options: ProjectOptions): Analysis {
  const project = loadProject(options);
  const entries = project.entries.length > 0 ? project.entries : [undefined];
  const programs = entries.map((entry) => analyseProgram(project, entry));

  const all = programs.flatMap(({ wiring, findings }) => {
    const { entry } = wiring;
    if (entry) return findings.map((finding): Finding => ({ ...finding, entries: [entry] }));
    const withTests = new Registry(wiring, 'tests');
    const inTests = [
      ...findMissingInTests(withTests, wiring),
      ...findMissingFactories(withTests, wiring),
    ];
    return [...findings, ...settle(inTests)];
  });
  const merged = [...groupBy(all, identityOf).values()].flatMap(([first, ...others]) => {
    if (!first?.entries) return first ?? [];
    return { ...first, entries: [first, ...others].flatMap((finding) => finding.entries ?? []) };
  });
  return { project, programs, findings: merged.sort(bySource) };
}

function analyseProgram(project: Project, entry: ts.SourceFile | undefined): Program {
  const wiring = readWiring(project, entry);
  const registry = new Registry(wiring, 'application');
  const findings = [
    ...findMissing(registry, wiring),
    ...findMissingFactories(registry, wiring),
    // Each test has containers of its own, so only the application's registrations add up to one graph.
    ...findCycles(registry),
    ...findCaptives(registry),
    ...findDuplicates(registry, wiring),
    ...findUnawaited(registry, wiring),
    ...findDeadDecorators(wiring, project),
    ...findUnused(registry, wiring),
    ...findLeaks(wiring),
...wiring.unchecked,
  ];
  return { wiring, registry, findings: settle(findings) };
}

/** A helper or a module may be followed many times, and a place is reported once, at its gravest. */
function settle(findings: readonly Finding[]): Finding[] {
  const gravestFirst = findings.toSorted(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
  const once = distinctBy(gravestFirst, (finding) => {
    const { code, node, path } = finding;
    const key = code === 'CAPTIVE' ? path[0] : code === 'NOT_REGISTERED' && path.at(-1);
    return key ? `${placeOf(node)} ${code} ${placeOf(key.node)} ${key.name}` : identityOf(finding);
  });
  return withoutSilenced(once);
}

function identityOf({ node, severity, message, path }: Finding): string {
  return `${placeOf(node)} ${severity} ${path.map(({ name }) => name).join()} ${message}`;
}

function placeOf(node: ts.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}`;
}

function bySource({ node: a }: Finding, { node: b }: Finding): number {
  const [first, second] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  if (first === second) return a.getStart() - b.getStart();
  return first < second ? -1 : 1;
}
