// Runs in the command for the whole graph, and in the page for one service's neighbours.
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import type { GraphEdge, GraphNode } from '@heddle/core';
import { backbone } from './backbone.js';
import { labelOf } from './labels.js';

export const BOX_HEIGHT = 44;
export const BOX_PADDING = 12;
// Room for the longest second line, "hierarchy · async".
const MIN_TEXT_WIDTH = 92;
// Network simplex gives shorter links, but takes quadratic time around a much-used service.
const MAX_SIMPLEX_NODES = 200;

/** A level stretch across a column of boxes; `x` is its middle. */
export type Lane = [x: number, y: number, width: number];

/** A node's place; `x` and `y` are its centre. */
export interface Box {
  id: string;
  x: number;
  y: number;
  width: number;
}

/** All the edges from one node to another, drawn as one. */
export interface Link {
  from: string;
  to: string;
  /** Whether every one of them is lazy. */
  lazy: boolean;
  /** Where it crosses the columns between its ends. Absent if it runs directly, behind any boxes. */
  lanes?: Lane[];
}

export interface Layout {
  width: number;
  height: number;
  boxes: Box[];
  links: Link[];
}

/** Places dependents to the left of their dependencies. Edges that leave `nodes` are left out. */
export function layOut(nodes: readonly GraphNode[], edges: readonly GraphEdge[]): Layout {
  if (nodes.length === 0) return { width: 0, height: 0, boxes: [], links: [] };
  // dagre keeps nodes in plain objects, where an id such as "__proto__" would be lost.
  const handles = new Map(nodes.map(({ id }, i) => [id, `n${i}`]));
  const links = mergeEdges(edges.filter(({ from, to }) => handles.has(from) && handles.has(to)));
  const withoutLoops = links.filter(({ from, to }) => from !== to);
  const reduced = backbone(withoutLoops);
  const routed = reduced ?? withoutLoops;

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  // The links that were left out point rightwards too only if columns follow depth.
  const ranker = reduced || nodes.length > MAX_SIMPLEX_NODES ? 'longest-path' : 'network-simplex';
  graph.setGraph({ rankdir: 'LR', nodesep: 14, edgesep: 6, ranksep: reduced ? 140 : 64, ranker });
  for (const { id, name } of nodes) {
    const width = Math.ceil(Math.max(labelOf(name).width, MIN_TEXT_WIDTH)) + 2 * BOX_PADDING;
    graph.setNode(handles.get(id)!, { width, height: BOX_HEIGHT });
  }
  for (const { from, to } of routed) graph.setEdge(handles.get(from)!, handles.get(to)!, {});
  layout(graph);

  const boxes = nodes.map(({ id }) => {
    const { x, y, width } = graph.node(handles.get(id)!);
    return { id, x: round(x), y: round(y), width };
  });
  // Boxes fill their column, so that a link can turn as soon as it leaves one.
  const columns = new Map<number, number>();
  for (const { x, width } of boxes) columns.set(x, Math.max(width, columns.get(x) ?? 0));
  for (const box of boxes) box.width = columns.get(box.x)!;

  for (const link of routed) {
    const { points = [] } = graph.edge(handles.get(link.from)!, handles.get(link.to)!);
    link.lanes = points.slice(1, -1).flatMap(({ x, y }): Lane[] => {
      const width = columns.get(round(x));
      return width ? [[round(x), round(y), width]] : [];
    });
  }
  return { width: round(graph.graph().width), height: round(graph.graph().height), boxes, links };
}

function mergeEdges(edges: readonly GraphEdge[]): Link[] {
  const links = new Map<string, Link>();
  for (const { from, to, lazy } of edges) {
    const ends = JSON.stringify([from, to]);
    links.set(ends, { from, to, lazy: lazy && (links.get(ends)?.lazy ?? true) });
  }
  return [...links.values()];
}

function round(value = 0): number {
  return Math.round(value);
}
