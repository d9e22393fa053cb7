import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import { FRAME, type Arc, type Box, type Lane, type Layout, type Size } from './geometry.js';

/** Beyond these, routing is slow, and gives a picture that is mostly empty. */
const MAX_BOXES = 48;
const MAX_ARCS = 120;

/**
 * Leads every arc around the boxes, which is the clearest picture of a few. The items of each of
 * `clusters` are kept together, with room for a frame. Gives nothing for too many.
 */
export function routedLayout<T>(
  sizes: ReadonlyMap<T, Size>,
  arcs: readonly Arc<T>[],
  clusters: readonly (readonly T[])[] = [],
): Layout<T> | undefined {
  if (sizes.size === 0 || sizes.size > MAX_BOXES || arcs.length > MAX_ARCS) return undefined;
  const handles = new Map([...sizes.keys()].map((item, index) => [item, `n${index}`]));
  const handle = (item: T): string => handles.get(item)!;
  const hasFrames = clusters.length > 0;

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ compound: hasFrames });
  graph.setGraph({
    rankdir: 'LR',
    nodesep: 14,
    // dagre also puts this much, and more, on both sides of a cluster's border.
    edgesep: hasFrames ? FRAME.top - 12 : 6,
    ranksep: hasFrames ? 40 : 56,
  });
  for (const [item, size] of sizes) graph.setNode(handle(item), { ...size });
  for (const [index, items] of clusters.entries()) {
    graph.setNode(`c${index}`, { width: 0, height: 0 });
    for (const item of items) graph.setParent(handle(item), `c${index}`);
  }
  const routed = arcs.filter(({ from, to }) => from !== to);
  for (const { from, to } of routed) graph.setEdge(handle(from), handle(to), {});
  layout(graph);

  // Boxes fill their column, so that a link can turn as soon as it leaves one.
  const columns = new Map<number, number>();
  for (const [item, { width }] of sizes) {
    const x = round(graph.node(handle(item)).x);
    columns.set(x, Math.max(width, columns.get(x) ?? 0));
  }
  // The size that dagre gives leaves out the arcs that pass above or below all the boxes.
  const passes = routed.flatMap(
    ({ from, to }) => graph.edge(handle(from), handle(to)).points ?? [],
  );
  const top = round(Math.min(0, ...passes.map(({ y }) => y)));
  const bottom = round(Math.max(graph.graph().height ?? 0, ...passes.map(({ y }) => y)));

  const boxes = new Map<T, Box>();
  for (const [item, { height }] of sizes) {
    const { x, y } = graph.node(handle(item));
    boxes.set(item, { x: round(x), y: round(y) - top, width: columns.get(round(x))!, height });
  }
  const lanesOf = ({ from, to }: Arc<T>): Lane[] =>
    (graph.edge(handle(from), handle(to)).points ?? []).slice(1, -1).flatMap(({ x, y }): Lane[] => {
      const width = columns.get(round(x));
      return width ? [[round(x), round(y) - top, width]] : [];
    });
  const lanes = new Map(routed.map((arc) => [arc, lanesOf(arc)]));
  return { width: round(graph.graph().width), height: bottom - top, boxes, lanes };
}

function round(value = 0): number {
  return Math.round(value);
}
