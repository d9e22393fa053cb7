import type { SourceGraph } from '../source-graph.js';

/** Services that the page shows together, and can fold into one box. */
export interface GroupData {
  readonly name: string;
  /** What holds them together. A cluster is services that use each other more than the rest. */
  readonly kind: 'module' | 'folder' | 'cluster';
  readonly ids: readonly string[];
}

/** What the command embeds in the page, as JSON. */
export interface PageData {
  readonly title: string;
  readonly graph: SourceGraph;
  /** Each service is in exactly one, unless there are none. */
  readonly groups: readonly GroupData[];
  /** Whether the graph is too large to be read whole, and so opens with its groups folded. */
  readonly isLarge: boolean;
}
