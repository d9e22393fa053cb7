import type { SourceGraph } from '../source-graph.js';
import { suggestion } from '../suggest.js';
import { UsageError } from '../usage-error.js';

/** Leaves out the services with these names or ids, and their edges. A family's name stands for all of it. */
export function withoutServices(graph: SourceGraph, names: readonly string[]): SourceGraph {
  const hidden = new Set(
    names.flatMap((name) => {
      const found = graph.nodes.filter(
        (node) => node.id === name || node.name === name || node.name.startsWith(`${name}(`),
      );
      if (found.length > 0) return found.map(({ id }) => id);
      throw new UsageError(
        `The graph has no service ${JSON.stringify(name)} to hide.${suggestion(
          name,
          graph.nodes.map((node) => node.name),
        )}`,
      );
    }),
  );
  return {
    ...graph,
    nodes: graph.nodes.filter(({ id }) => !hidden.has(id)),
    edges: graph.edges.filter(({ from, to }) => !hidden.has(from) && !hidden.has(to)),
    // A fault stays listed, by the names on its path.
    issues: graph.issues.map((issue) =>
      issue.nodes?.some((id) => hidden.has(id)) ? { ...issue, nodes: undefined } : issue,
    ),
  };
}
