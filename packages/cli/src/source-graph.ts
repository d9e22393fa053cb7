import type { DependencyGraph, GraphNode } from '@heddle/core';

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

export interface SourceGraph extends DependencyGraph {
  readonly nodes: readonly SourceNode[];
}
