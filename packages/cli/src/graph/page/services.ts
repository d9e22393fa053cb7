import type { DependencyGraph, GraphEdge, GraphIssue, GraphNode } from '@heddle/core';

/** A node with everything that touches it. */
export interface Service {
  readonly node: GraphNode;
  /** What gives it its colour. */
  readonly kind: NonNullable<GraphNode['lifetime']> | 'missing' | 'unregistered';
  readonly dependencies: Relation[];
  readonly dependents: Relation[];
  readonly faults: Set<Fault>;
}

export interface Relation {
  readonly edge: GraphEdge;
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
  readonly #byId: Map<string, Service>;

  constructor({ nodes, edges, issues }: DependencyGraph) {
    this.all = nodes.map((node) => ({
      node,
      kind: node.missing ? 'missing' : (node.lifetime ?? 'unregistered'),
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
  }

  /** The command has checked that every id in the graph has its node. */
  get(id: string): Service {
    return this.#byId.get(id)!;
  }

  /** The services whose names hold `query`, best match first. */
  search(query: string): Service[] {
    const wanted = query.toLowerCase();
    const place = ({ node }: Service): number => node.name.toLowerCase().indexOf(wanted);
    // Of the names that start with the query, an exact match sorts first.
    return this.all
      .filter((service) => place(service) >= 0)
      .sort(
        (a, b) =>
          Math.sign(place(a)) - Math.sign(place(b)) ||
          a.node.name.localeCompare(b.node.name, 'en', { numeric: true }),
      );
  }

  #only(name: string): Service | undefined {
    const found = this.all.filter(({ node }) => node.name === name);
    return found.length === 1 ? found[0] : undefined;
  }
}

export function isFaulty({ kind, faults }: Service): boolean {
  return kind === 'missing' || faults.size > 0;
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
