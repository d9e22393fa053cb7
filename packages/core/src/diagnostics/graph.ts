import { faultsOf } from '../analysis/issues.js';
import { declaredNeeds, memberNeeds, type Need } from '../analysis/needs.js';
import { find, partsOf, visibleBindings } from '../engine/lookup.js';
import { nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { cyclesOf } from '../support/graphs.js';
import type { DependencyGraph, GraphEdge, GraphNode } from './graph-types.js';
import { statsOf } from './statistics.js';

/** A cycle among keys. */
export interface Cycle {
  /** The names of its keys. It ends where it begins. */
  readonly path: readonly string[];
  /** Whether it passes through a lazy read, and so never throws. */
  readonly harmless: boolean;
}

interface Use extends Need {
  readonly isLate?: boolean;
  /** Seen being resolved by a factory, which may have been content to find it absent. */
  readonly isObserved?: boolean;
}

function observedUses(binding: Binding): Use[] {
  const { reads = [], notes } = binding;
  return [
    ...memberNeeds(notes?.sites ?? []),
    ...reads.map((key) => ({ key, isObserved: true })),
    ...[...(notes?.lateReads ?? [])].map((key) => ({ key, isObserved: true, isLate: true })),
    ...(notes ? partsOf(binding).flatMap(observedUses) : []),
  ];
}

export function graphOf(container: ContainerState): DependencyGraph {
  const nodes = new Map<AnyKey, { -readonly [P in keyof GraphNode]: GraphNode[P] }>();
  const taken = new Set<string>();
  const idOf = (key: AnyKey): string => {
    if (!nodes.has(key)) {
      const name = nameOf(key);
      const binding = find(container, key);
      let id = name;
      for (let count = 2; taken.has(id); count++) id = `${name}#${count}`;
      taken.add(id);
      nodes.set(key, { id, name, ...(binding && describe(binding)) });
    }
    return nodes.get(key)!.id;
  };

  const edges = new Map<string, GraphEdge>();
  const bindings = visibleBindings(container);
  for (const { key } of bindings) idOf(key);
  for (const binding of bindings) {
    const uses: Use[] = [...declaredNeeds(binding), ...observedUses(binding)];
    for (const { key, site, isLate, isObserved } of uses) {
      const edge: GraphEdge = {
        from: idOf(binding.key),
        to: idOf(key),
        lazy: !!(site ?? isLate) || binding.kind === 'maker',
        ...(site && { member: site.name }),
        ...(site?.optional && { optional: true }),
      };
      edges.set(JSON.stringify(edge), edge);
      if (!isObserved && !edge.optional && !find(container, key)) nodes.get(key)!.missing = true;
    }
  }
  const issues = faultsOf(container).map(({ code, keys, detail }) => ({
    code,
    path: keys.map(nameOf),
    detail,
    nodes: keys.map(idOf),
  }));
  return { version: 1, nodes: [...nodes.values()], edges: [...edges.values()], issues };
}

function describe(binding: Binding): Partial<GraphNode> {
  const { kind } = binding;
  const lifetime = kind === 'value' || kind === 'alias' ? kind : statsOf(binding).lifetime;
  return { lifetime, ...(binding.isAsync && { async: true }) };
}

export function circularDependencies(container: ContainerState): Cycle[] {
  const { nodes, edges } = graphOf(container);
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  const outgoing = new Map(nodes.map(({ id }) => [id, [] as GraphEdge[]]));
  for (const edge of edges) outgoing.get(edge.from)!.push(edge);
  const next = (id: string, withLazy: boolean): string[] =>
    outgoing.get(id)!.flatMap(({ to, lazy }) => (withLazy || !lazy ? [to] : []));
  const isEager = (cycle: string[]): boolean =>
    cycle.slice(1).every((id, index) => next(cycle[index]!, false).includes(id));

  return [false, true].flatMap((harmless) =>
    cyclesOf(names.keys(), (id) => next(id, harmless))
      .filter((cycle) => !harmless || !isEager(cycle))
      .map((cycle) => ({ path: cycle.map((id) => names.get(id)!), harmless })),
  );
}
