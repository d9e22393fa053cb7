import { checkOneOf } from '../errors/arguments.js';
import type { DependencyGraph, GraphNode } from './graph-types.js';

/** Spells out control characters, which would break a line or drive a terminal. */
const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

// Even a space can be syntax inside Mermaid's quotes ("direction TB"), so only letters and digits
// stay.
const forMermaid = (text: string): string =>
  printable(text).replace(/[^\p{L}\d]/gu, (c) => `#${c.codePointAt(0)};`);

const forDot = (text: string): string =>
  printable(text).replace(/["\\]/g, '\\$&').replace(/&/g, '&amp;');

const kind = ({ lifetime, missing }: GraphNode): string =>
  missing ? ' (missing)' : lifetime ? ` (${lifetime})` : '';

/**
 * Writes a graph as an indented list, a Mermaid flowchart or Graphviz DOT. Lazy edges are marked,
 * faults are red in the two diagrams, and a name stays text whatever it holds.
 *
 * @param graph - What `autoGraph(container, 'json')` returns, or a saved graph.
 * @param format - The form of the result.
 */
export function formatGraph(graph: DependencyGraph, format: 'text' | 'mermaid' | 'dot'): string {
  checkOneOf(format, ['text', 'mermaid', 'dot'], 'The format');
  const { nodes, edges, issues } = graph;
  // Diagrams refer to a node by its position, so no name ever stands outside a label.
  const handles = new Map(nodes.map((node, i) => [node.id, `n${i}`]));
  const faulty = new Set(issues.flatMap((issue) => issue.nodes));
  const isRed = (node: GraphNode): boolean => node.missing || faulty.has(node.id);

  if (format === 'mermaid') {
    return [
      'flowchart LR',
      ...nodes.map(
        (node, i) =>
          `n${i}["${forMermaid(node.name || ' ')}${kind(node)}"]${isRed(node) ? `\n  style n${i} stroke:red,color:red` : ''}`,
      ),
      ...edges.map(
        ({ from, to, lazy }) => `${handles.get(from)} -${lazy ? '.' : ''}-> ${handles.get(to)}`,
      ),
    ].join('\n  ');
  }
  if (format === 'dot') {
    return `${[
      'digraph {\n  rankdir=LR\n  node [shape=box]',
      ...nodes.map(
        (node, i) =>
          `n${i} [label="${forDot(node.name)}${kind(node)}"${isRed(node) ? ' color=red' : ''}]`,
      ),
      ...edges.map(
        ({ from, to, lazy }) =>
          `${handles.get(from)} -> ${handles.get(to)}${lazy ? ' [style=dashed]' : ''}`,
      ),
    ].join('\n  ')}\n}`;
  }
  const lines = new Map(nodes.map((node) => [node.id, printable(node.id) + kind(node)]));
  for (const { from, to, lazy } of edges) {
    lines.set(from, `${lines.get(from)}\n  -> ${printable(to)}${lazy ? ' (lazy)' : ''}`);
  }
  return [...lines.values()].join('\n');
}
