import type { DependencyGraph, GraphEdge, GraphNode } from '@heddle/core';

/** A node with what only the source can tell. Each field is optional, so the format is still 1. */
export interface SourceNode extends GraphNode {
  /** The name of the module that registers it. */
  readonly module?: string;
  /** The folder of its class, or else of its registration, from the tsconfig's: `src/users`, `.`. */
  readonly folder?: string;
  /** The name of the class that is built for it, unless that class is the key itself. */
  readonly class?: string;
  /** Whether it is a list that others contribute to. A list has no `lifetime`. */
  readonly list?: boolean;
}

export interface SourceEdge extends GraphEdge {
  /** Whether it leads to one name of a family, of which the read chooses one at run time. */
  readonly family?: boolean;
}

export interface SourceGraph extends DependencyGraph {
  readonly nodes: readonly SourceNode[];
  readonly edges: readonly SourceEdge[];
  /** How many places could not be followed, and so may hide edges. Absent if there are none. */
  readonly unchecked?: number;
}

export function isDashed({ lazy, family }: SourceEdge): boolean {
  return lazy || !!family;
}

export function describeUnchecked(count: number): string {
  return `${count} unchecked ${count === 1 ? 'place' : 'places'}`;
}
