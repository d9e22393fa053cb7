import type { Lifetime } from '../types/options.js';

/** A fault in the wiring. */
export interface GraphIssue {
  /** `NOT_REGISTERED`, `CYCLE`, `CAPTIVE` or `INVALID_KEY`; `heddle check` has more. */
  readonly code: string;
  /** The names of the keys that lead to the fault, outermost first. */
  readonly path: readonly string[];
  /** What is wrong, and the cure. */
  readonly detail: string;
  /** In a graph: the ids of the nodes along `path`. */
  readonly nodes?: readonly string[];
}

/** A key. */
export interface GraphNode {
  /** The name, with `#2`, `#3`… added if another key has it. */
  readonly id: string;
  readonly name: string;
  /** Absent for a key that is not registered. */
  readonly lifetime?: Lifetime | 'value' | 'alias';
  readonly async?: boolean;
  /** Required, but neither registered nor defaulted. */
  readonly missing?: boolean;
  /** Present in graphs read from source. */
  readonly source?: { readonly file: string; readonly line: number; readonly column: number };
}

/** Says that the node `from` depends on the node `to`. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  /** Read after `from` is built, so it can be part of a cycle without harm. */
  readonly lazy: boolean;
  readonly member?: string;
  readonly optional?: boolean;
}

/** A dependency graph as plain data, fit to be saved. Every later release opens it. */
export interface DependencyGraph {
  readonly version: 1;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly issues: readonly GraphIssue[];
}
