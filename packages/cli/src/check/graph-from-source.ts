import type { GraphEdge, GraphIssue } from '@heddle/core';
import type { SourceGraph, SourceNode } from '../source-graph.js';
import { analyse } from './analyse.js';
import { remember } from './collections.js';
import type { Step } from './finding.js';
import { positionOf } from './position.js';
import type { Registry } from './rules/registry.js';
import type { Dependency, Key } from './wiring.js';

/** The application's graph, with the errors of `heddle check` as its issues. Tests are left out. */
export function graphFromSource(
  tsconfigPath: string | undefined,
  entries: readonly string[] = [],
): SourceGraph {
  const { wiring, registry, findings } = analyse({ project: tsconfigPath, entries });
  const errors = findings.filter(
    ({ severity, node }) => severity === 'error' && !wiring.inTest(node),
  );
  const missing = new Set(
    errors.flatMap(({ code, path }) => (code === 'NOT_REGISTERED' ? path.slice(-1) : [])),
  );

  const ids = new Ids();
  const asked = wiring.uses.flatMap(({ key, inTest }) => (inTest ? [] : key));
  const nodes = [
    ...[...new Set([...registry.keys(), ...asked])].map((key): SourceNode => ({
      id: ids.of(key),
      name: key.name,
      ...describe(key, registry),
      ...(missing.has(key) && !registry.has(key) && { missing: true }),
    })),
    ...wiring.consumers.map((consumer) => ({
      id: ids.of(consumer),
      name: consumer.name,
      source: positionOf(consumer.node),
    })),
  ];

  const edges = [
    ...[...registry.keys()].flatMap((key) =>
      [...registry.providers(key), ...registry.additions(key)].flatMap(({ dependencies }) =>
        edgesOf(key, dependencies, ids),
      ),
    ),
    ...wiring.consumers.flatMap((consumer) => edgesOf(consumer, consumer.dependencies, ids)),
  ];
  const issues = errors.map(({ code, path, message, cure }): GraphIssue => ({
    code,
    path: path.map(({ name }) => name),
    detail: `${message} ${cure}`,
    nodes: path.map((step) => ids.of(step)),
  }));
  return { version: 1, nodes, edges: distinct(edges), issues: distinct(issues) };
}

function describe(key: Key, registry: Registry): Partial<SourceNode> {
  const all = registry.of(key);
  const providers = registry.providers(key);
  const main =
    all.find(({ role }) => role === 'declares') ??
    providers.findLast(({ place }) => place === 'root') ??
    providers[0] ??
    all.find(({ role }) => role === 'adds');
  return {
    ...(main?.role === 'adds' ? { list: true } : main?.lifetime && { lifetime: main.lifetime }),
    ...(main?.async && { async: true }),
    source: positionOf((main ?? key).node),
  };
}

function edgesOf(from: Step, dependencies: readonly Dependency[], ids: Ids): GraphEdge[] {
  return dependencies
    .filter(({ use }) => !use.inTest)
    .map(({ use, timing }) => ({
      from: ids.of(from),
      to: ids.of(use.key),
      lazy: timing === 'later',
      ...(use.member !== undefined && { member: use.member.slice(use.member.indexOf('.') + 1) }),
      ...(use.optional && { optional: true }),
    }));
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** A node's id is its name, with a number added when that is taken. */
class Ids {
  readonly #ids = new Map<Step, string>();
  readonly #taken = new Set<string>();

  of(step: Step): string {
    return remember(this.#ids, step, () => {
      let id = step.name;
      for (let count = 2; this.#taken.has(id); count++) id = `${step.name}#${count}`;
      this.#taken.add(id);
      return id;
    });
  }
}
