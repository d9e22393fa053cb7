import path from 'node:path';
import type { GraphIssue } from '@heddle/core';
import type ts from 'typescript';
import type { SourceEdge, SourceGraph, SourceNode } from '../source-graph.js';
import type { Analysis, Program } from './analyse.js';
import { distinctBy, remember } from './collections.js';
import { labelsOf, type Step } from './finding.js';
import { positionOf } from './position.js';
import type { Registry } from './rules/registry.js';
import { isNameOf, type Dependency, type Key, type Use } from './wiring.js';

/** The application's graph, with the errors of `heddle check` as its issues. Tests are left out. */
export function graphFromSource({ folder, programs, findings }: Analysis): SourceGraph {
  const unchecked = findings.filter(({ severity }) => severity === 'unchecked').length;
  const ids = new Ids();
  const graphs = programs.map((program) => graphOf(program, ids, folder));
  const nodes = graphs.flatMap((graph) => graph.nodes);
  const missing = new Set(nodes.flatMap(({ id, missing: isMissing }) => (isMissing ? id : [])));
  // Where programs share a key, one that registers it has more to say.
  const described = new Map(
    nodes
      .filter(({ lifetime, list }) => lifetime ?? list)
      .reverse()
      .map((node) => [node.id, node]),
  );
  return {
    version: 1,
    nodes: distinctBy(nodes, ({ id }) => id).map((node) => ({
      ...(described.get(node.id) ?? node),
      ...(missing.has(node.id) && { missing: true }),
    })),
    edges: distinctBy(
      graphs.flatMap(({ edges }) => edges),
      (edge) => JSON.stringify(edge),
    ),
    issues: distinctBy(
      graphs.flatMap(({ issues }) => issues),
      (issue) => JSON.stringify(issue),
    ),
    ...(unchecked > 0 && { unchecked }),
  };
}

function graphOf(
  { wiring, registry, findings }: Program,
  ids: Ids,
  folder: string,
): Omit<SourceGraph, 'version'> {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const families = new Set<Step>(wiring.uses.flatMap(({ key, family }) => (family ? key : [])));
  const missing = new Set(
    findings.flatMap(({ code, severity, path: steps }) => {
      const last = code === 'NOT_REGISTERED' && steps.at(-1);
      return last && (severity === 'error' || (severity === 'warning' && families.has(last)))
        ? last
        : [];
    }),
  );
  const idOf = ids.forProgram();

  /** A read of a name that is not known may lead to any that is registered. */
  const targetsOf = ({ key, family }: Use): Key[] => {
    if (family && missing.has(family)) return [family];
    return key.isPattern
      ? [...registry.keys()].filter((other) => isNameOf(other, key.base!))
      : [key];
  };
  const asked = wiring.uses.flatMap((use) => (registry.covers(use) ? targetsOf(use) : []));
  const nodes = [
    ...[...new Set([...registry.keys(), ...asked])].map((key): SourceNode => ({
      id: idOf(key),
      name: key.name,
      ...describe(key, registry, folder),
      ...(missing.has(key) &&
        !registry.of(key).some(({ reach, role }) => reach === 'runs' && role !== 'wraps') && {
          missing: true,
        }),
    })),
    ...wiring.consumers.map((consumer) => ({
      id: idOf(consumer),
      name: consumer.name,
      folder: folderOf(consumer.node, folder),
      source: positionOf(consumer.node),
    })),
  ];

  const edgesOf = (from: Step, dependencies: readonly Dependency[]): SourceEdge[] =>
    dependencies
      .filter(({ use }) => registry.covers(use))
      .flatMap(({ use, timing }) =>
        targetsOf(use).map((target) => ({
          from: idOf(from),
          to: idOf(target),
          lazy: timing === 'later',
          ...(use.family && { family: true }),
          ...(use.member !== undefined && {
            member: use.member.slice(use.member.indexOf('.') + 1),
          }),
          ...(use.optional && { optional: true }),
        })),
      );
  const edges = [
    ...[...registry.keys()].flatMap((key) =>
      [...registry.providers(key), ...registry.additions(key)].flatMap(({ dependencies }) =>
        edgesOf(key, dependencies),
      ),
    ),
    ...wiring.consumers.flatMap((consumer) => edgesOf(consumer, consumer.dependencies)),
  ];
  const issues = errors.map(({ code, path: steps, message, cure }): GraphIssue => ({
    code,
    path: labelsOf(steps),
    detail: `${message} ${cure}`,
    nodes: steps.map(idOf),
  }));
  return { nodes, edges, issues };
}

function describe(key: Key, registry: Registry, folder: string): Partial<SourceNode> {
  const all = registry.of(key);
  const providers = registry
    .providers(key)
    .filter(({ role }) => key.kind !== 'list' || role !== 'default');
  const running = providers.filter(
    ({ reach, container }) => reach === 'runs' && container.place === 'root',
  );
  const main =
    all.find(({ role }) => role === 'declares') ??
    running.find(({ module }) => module?.replaces.has(key)) ??
    running.at(-1) ??
    providers[0];
  const isList = key.kind === 'list' || all.some(({ role }) => role === 'adds');
  const made =
    main?.lifetime === 'alias'
      ? registry.behindAliases(key).at(-1)?.implementation
      : main?.implementation;
  // A list belongs to no one of the modules that add to it, unless there is only one.
  const modules = new Set(
    (main ? [main] : registry.additions(key)).map(({ module }) => module?.name),
  );
  const [module] = modules;
  const source = main?.node ?? (key.kind === 'list' ? key.node : (all[0] ?? key).node);
  const isOwnClass = made && !made.node.getSourceFile().isDeclarationFile;
  return {
    ...(isList ? { list: true } : main?.lifetime && { lifetime: main.lifetime }),
    ...(main?.async && { async: true }),
    ...(modules.size === 1 && module !== undefined && { module }),
    ...(made && made !== key && { class: made.name }),
    folder: folderOf(isOwnClass ? made.node : source, folder),
    source: positionOf(source),
  };
}

function folderOf(node: ts.Node, base: string): string {
  return path.posix.relative(base, path.posix.dirname(node.getSourceFile().fileName)) || '.';
}

/** A node's id is its name, with a number added when that is taken. */
class Ids {
  readonly #bySource = new Map<ts.Node, Map<string, string>>();
  readonly #taken = new Set<string>();

  /** Each program has key objects of its own. Those that come from one place in the source share an id. */
  forProgram(): (step: Step) => string {
    const ids = new Map<Step, string>();
    const counts = new Map<ts.Node, Map<string, number>>();
    return (step) =>
      remember(ids, step, () => {
        const name = `${step.kind} ${step.name}`;
        const byName = remember(counts, step.node, () => new Map<string, number>());
        const count = (byName.get(name) ?? 0) + 1;
        byName.set(name, count);
        const known = remember(this.#bySource, step.node, () => new Map<string, string>());
        return remember(known, `${count} ${name}`, () => this.#take(step.name));
      });
  }

  #take(name: string): string {
    let id = name;
    for (let count = 2; this.#taken.has(id); count++) id = `${name}#${count}`;
    this.#taken.add(id);
    return id;
  }
}
