import { faultsOf } from '../features/validation/faults.js';
import { declaredNeeds, memberNeeds, type Need } from '../features/validation/needs.js';
import { originalOf } from '../keys/copies.js';
import { nameOf } from '../keys/key.js';
import type { ContainerState, Registration } from '../model/records.js';
import { find } from '../registry/lookup.js';
import { partsOf } from '../registry/sources.js';
import { visibleRegistrations } from '../registry/table.js';
import { cyclesOf } from '../support/graphs.js';
import type { AnyKey } from '../types/keys.js';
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

function observedUses(registration: Registration): Use[] {
  const { members = [], keysRead = [], keysReadLater = [] } = registration;
  const observed = (key: AnyKey, isLate: boolean): Use => ({
    key: originalOf(key),
    isOptional: false,
    isObserved: true,
    isLate,
  });
  return [
    ...memberNeeds(members),
    ...keysRead.map((key) => observed(key, false)),
    ...keysReadLater.map((key) => observed(key, true)),
    ...partsOf(registration).flatMap(observedUses),
  ];
}

export function dependencyGraphOf(container: ContainerState): DependencyGraph {
  const nodes = new Map<AnyKey, { -readonly [P in keyof GraphNode]: GraphNode[P] }>();
  const taken = new Set<string>();
  const idOf = (key: AnyKey): string => {
    if (!nodes.has(key)) {
      const name = nameOf(key);
      const registration = find(container, key);
      let id = name;
      for (let count = 2; taken.has(id); count++) id = `${name}#${count}`;
      taken.add(id);
      nodes.set(key, { id, name, ...(registration && describe(registration)) });
    }
    return nodes.get(key)!.id;
  };

  const edges = new Map<string, GraphEdge>();
  const registrations = visibleRegistrations(container);
  for (const { key } of registrations) idOf(key);
  for (const registration of registrations) {
    const uses: Use[] = [...declaredNeeds(registration), ...observedUses(registration)];
    for (const { key, member, isOptional, isLate, isObserved } of uses) {
      const edge: GraphEdge = {
        from: idOf(registration.key),
        to: idOf(key),
        lazy: !!(member ?? isLate) || registration.provider.kind === 'maker',
        ...(member && { member: member.name }),
        ...(isOptional && { optional: true }),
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

function describe(registration: Registration): Partial<GraphNode> {
  const { kind, start } = registration.provider;
  const lifetime = kind === 'value' || kind === 'alias' ? kind : statsOf(registration).lifetime;
  return { lifetime, ...(start && { async: true }) };
}

export function circularDependencies(container: ContainerState): Cycle[] {
  const { nodes, edges } = dependencyGraphOf(container);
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
