import type { GraphIssue } from '@heddle/core';
import type { NodeLifetime } from '../../lifetimes.js';
import type { SourceEdge, SourceNode } from '../../source-graph.js';
import type { GroupData, PageData } from '../page-data.js';
import { labelOf, shortNamesOf } from './labels.js';

/** A node with everything that touches it. */
export interface Service {
  readonly node: SourceNode;
  /** Its name as its box shows it. */
  readonly label: ReturnType<typeof labelOf>;
  /** What gives it its colour. */
  readonly kind: NodeLifetime | 'list' | 'missing' | 'unregistered';
  readonly dependencies: Relation[];
  readonly dependents: Relation[];
  readonly faults: Set<Fault>;
  group?: Group;
  /** Whether the arrows that lead to it are left out, as for a logger that everything needs. */
  hidesArrows?: boolean;
}

export interface Group {
  readonly name: string;
  readonly kind: GroupData['kind'];
  readonly members: readonly Service[];
}

/** What a box of the picture stands for: a service, or a folded group. */
export type Unit = Service | Group;

export interface Relation {
  readonly edge: SourceEdge;
  readonly other: Service;
}

export interface Fault {
  readonly issue: GraphIssue;
  /** The services along the issue's path; a gap where a step cannot be told. */
  readonly steps: (Service | undefined)[];
}

/** A graph with its ids followed. */
export class Services {
  readonly all: Service[];
  readonly faults: Fault[];
  readonly groups: Group[];
  readonly #byId: Map<string, Service>;

  constructor({ graph: { nodes, edges, issues }, groups }: PageData) {
    const short = shortNamesOf(nodes.map(({ name }) => name));
    this.all = nodes.map((node) => ({
      node,
      label: short.has(node.name) ? labelOf(short.get(node.name)!, Infinity) : labelOf(node.name),
      kind: node.missing ? 'missing' : node.list ? 'list' : (node.lifetime ?? 'unregistered'),
      dependencies: [],
      dependents: [],
      faults: new Set(),
    }));
    this.#byId = new Map(this.all.map((service) => [service.node.id, service]));
    for (const edge of edges) {
      this.get(edge.from).dependencies.push({ edge, other: this.get(edge.to) });
      this.get(edge.to).dependents.push({ edge, other: this.get(edge.from) });
    }
    this.faults = issues.map((issue) => ({
      issue,
      steps: issue.nodes?.map((id) => this.get(id)) ?? issue.path.map((name) => this.#only(name)),
    }));
    for (const fault of this.faults) for (const step of fault.steps) step?.faults.add(fault);
    this.groups = groups
      .map(({ name, kind, ids }) => ({ name, kind, members: ids.map((id) => this.get(id)) }))
      .sort((a, b) => byName(a.name, b.name));
    for (const group of this.groups) for (const member of group.members) member.group = group;
  }

  /** The command has checked that every id in the graph has its node. */
  get(id: string): Service {
    return this.#byId.get(id)!;
  }

  /** The services that have `query` in their name, or else in their class's. The best match is first. */
  search(query: string): Service[] {
    const wanted = query.toLowerCase();
    const rank = ({ node }: Service): number => {
      const at = node.name.toLowerCase().indexOf(wanted);
      return at >= 0 ? Math.sign(at) : node.class?.toLowerCase().includes(wanted) ? 2 : -1;
    };
    // Of the names that start with the query, an exact match sorts first.
    return this.all
      .filter((service) => rank(service) >= 0)
      .sort((a, b) => rank(a) - rank(b) || byName(a.node.name, b.node.name));
  }

  #only(name: string): Service | undefined {
    const found = this.all.filter(({ node }) => node.name === name);
    return found.length === 1 ? found[0] : undefined;
  }
}

const collator = new Intl.Collator('en', { numeric: true });
const byName = (a: string, b: string): number => collator.compare(a, b);

export function isGroup(unit: Unit): unit is Group {
  return 'members' in unit;
}

export function isFaulty(unit: Unit): boolean {
  if (isGroup(unit)) return unit.members.some(isFaulty);
  return unit.kind === 'missing' || unit.faults.size > 0;
}

/** Whether the edge between two services lies on the path of a fault. */
export function isFaultyLink(from: Service, to: Service): boolean {
  return [...from.faults].some(({ steps }) =>
    steps.some((step, i) => step === from && steps[i + 1] === to),
  );
}

/** The service itself, and those one edge away. */
export function neighbourhood(service: Service): Set<Service> {
  const relations = [...service.dependents, ...service.dependencies];
  return new Set([service, ...relations.map(({ other }) => other)]);
}

export function describeKind({ kind, node }: Service): string {
  return node.async ? `${kind} \u00b7 async` : kind;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
