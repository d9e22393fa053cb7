import type ts from 'typescript';
import { UsageError } from '../usage-error.js';
import { distinctBy, groupBy } from './collections.js';
import type { Finding } from './finding.js';
import { loadProject, type Project, type ProjectOptions } from './project/load-project.js';
import { Sources } from './project/sources.js';
import { findTargets } from './project/workspace.js';
import { findCaptives } from './rules/captives.js';
import { findCycles } from './rules/cycles.js';
import { findDeadDecorators } from './rules/decorators.js';
import { findDuplicates } from './rules/duplicates.js';
import { findMissingFactories } from './rules/factories.js';
import { findMissing, findMissingInTests } from './rules/missing.js';
import { findUnawaited } from './rules/readiness.js';
import { Registry } from './rules/registry.js';
import { findLeaks } from './rules/requests.js';
import { findUnused, findUnusedModules } from './rules/unused.js';
import { withoutSilenced } from './silence.js';
import { readWiring } from './source/read-wiring.js';
import type { Wiring } from './wiring.js';

/** One entry point, or with none named, the whole project. */
export interface Program {
  readonly project: Project;
  readonly wiring: Wiring;
  /** What the application registers, without its tests. */
  readonly registry: Registry;
  /** The findings in the application, without its tests. */
  readonly findings: readonly Finding[];
}

export interface Analysis {
  /** The folder of the tsconfig, or of the workspace. */
  readonly folder: string;
  /** In a workspace, the folders of the packages that were checked. */
  readonly packages?: readonly string[];
  readonly sources: Sources;
  readonly programs: readonly Program[];
  /** In the order of the source. */
  readonly findings: readonly Finding[];
}

const SEVERITIES = ['error', 'warning', 'unchecked'];

/** Reads a project, or each of a workspace, and applies every rule. Throws a `UsageError` if one cannot be read. */
export function analyse(options: ProjectOptions): Analysis {
  const sources = new Sources(options.texts);
  const { folder, targets } = findTargets(options.project, options.entries ?? []);
  const results = targets.flatMap((target) => {
    const project = loadProject(target, options, sources);
    if (!project) return [];
    const { programs, findings } = analyseProject(project);
    const packages = target.member === undefined ? undefined : [target.member];
    return {
      programs,
      packages,
      findings: findings.map((finding): Finding => ({ ...finding, packages })),
    };
  });
  if (results.length === 0)
    throw new UsageError(
      `No tsconfig of the workspace in ${folder} includes a file that uses Heddle.`,
    );

  const merged = [
    ...groupBy(
      results.flatMap(({ findings }) => findings),
      identityOf,
    ).values(),
  ].map((same): Finding => ({
    ...same[0]!,
    entries: joined(same.map(({ entries }) => entries)),
    packages: joined(same.map(({ packages }) => packages)),
  }));
  return {
    folder,
    packages: joined(results.map(({ packages }) => packages)),
    sources,
    programs: results.flatMap(({ programs }) => programs),
    findings: merged.sort(bySource),
  };
}

function joined<T>(lists: readonly (readonly T[] | undefined)[]): T[] | undefined {
  return lists.some(Boolean) ? [...new Set(lists.flatMap((list) => list ?? []))] : undefined;
}

function analyseProject(project: Project): Pick<Analysis, 'programs' | 'findings'> {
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
    return [...findings, ...settle(inTests, project)];
  });
  const modules = findUnusedModules(programs.map(({ wiring }) => wiring));
  return { programs, findings: [...all, ...settle(modules, project)] };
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
  const own = findings.flatMap((finding): Finding | [] => {
    if (!wiring.isForeign(finding.node)) return finding;
    // Other programs use the rest of a library, and its own settings compile it.
    if (finding.code === 'UNUSED' || finding.code === 'DECORATOR') return [];
    return { ...finding, via: wiring.entranceTo(finding.node) };
  });
  return { project, wiring, registry, findings: settle(own, project) };
}

/** A helper or a module may be followed many times, and a place is reported once, at its gravest. */
function settle(findings: readonly Finding[], project: Project): Finding[] {
  // That a family has no name at all says more than that the name is computed.
  const empty = new Set(findings.flatMap(({ node, path }) => (path.at(-1)?.isPattern ? node : [])));
  const gravestFirst = findings
    .filter(({ node, code }) => code !== 'COMPUTED' || !empty.has(node))
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  const once = distinctBy(gravestFirst, (finding) => {
    const { code, node, path } = finding;
    const key = code === 'CAPTIVE' ? path[0] : code === 'NOT_REGISTERED' && path.at(-1);
    return key ? `${placeOf(node)} ${code} ${placeOf(key.node)} ${key.name}` : identityOf(finding);
  });
  return withoutSilenced(once).flatMap((finding) => asConfigured(finding, project));
}

function asConfigured(finding: Finding, { heddleConfig, isBroken }: Project): Finding | [] {
  const { code, node, severity } = finding;
  const wanted = heddleConfig.severity[code] ?? severity;
  if (wanted === 'off' || heddleConfig.isIgnored(node.getSourceFile().fileName)) return [];
  if (severity !== 'unchecked') return { ...finding, severity: wanted };
  // What a syntax error hides would otherwise show as unchecked in other files.
  if (isBroken) return [];
  // Making NOT_REGISTERED an error does not make a doubt certain.
  return code === 'COMPUTED' ? { ...finding, severity: wanted } : finding;
}

function identityOf({ node, via, severity, message, path }: Finding): string {
  return `${placeOf(node)} ${via && placeOf(via)}  ${severity} ${path.map(({ name }) => name).join()} ${message}`;
}

function placeOf(node: ts.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}`;
}

function bySource({ node: a }: Finding, { node: b }: Finding): number {
  const [first, second] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  if (first === second) return a.getStart() - b.getStart();
  return first < second ? -1 : 1;
}
