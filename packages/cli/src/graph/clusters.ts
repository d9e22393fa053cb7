import type { GraphEdge } from '@heddle/core';
import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import type { SourceNode } from '../source-graph.js';

/** Services that use each other more than they use the rest. */
export interface Cluster {
  /** The member with the most edges to the others. */
  readonly centre: SourceNode;
  readonly nodes: readonly SourceNode[];
}

/** Divides services by their edges alone, for when nothing else tells what belongs together. */
export function clustersOf(nodes: readonly SourceNode[], edges: readonly GraphEdge[]): Cluster[] {
  // The result is a plain object, where an id such as "__proto__" would be lost.
  const handles = new Map(nodes.map(({ id }, index) => [id, index]));
  const graph = new UndirectedGraph();
  for (const handle of handles.values()) graph.addNode(handle);
  for (const { from, to } of edges) {
    if (from !== to && handles.has(from) && handles.has(to)) {
      graph.mergeEdge(handles.get(from), handles.get(to));
    }
  }
  // Without the random walk, the same graph always gives the same page.
  const communities = louvain(graph, { randomWalk: false });
  const linksWithin = ({ id }: SourceNode): number => {
    const handle = handles.get(id)!;
    return graph.filterNeighbors(handle, (it) => communities[it] === communities[handle]).length;
  };

  const clusters = new Map<number | undefined, SourceNode[]>();
  for (const [handle, node] of nodes.entries()) {
    const community = communities[handle];
    if (!clusters.get(community)?.push(node)) clusters.set(community, [node]);
  }
  return [...clusters.values()].map((members) => {
    const counts = members.map(linksWithin);
    const most = counts.reduce((a, b) => Math.max(a, b));
    return { centre: members[counts.indexOf(most)]!, nodes: members };
  });
}
