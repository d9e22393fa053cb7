// Graphviz and Mermaid themselves draw these formats in the tests of `heddle graph`.
import { expect, test } from 'vitest';

import { formatGraph, type DependencyGraph } from '../../src/index.js';

const graph: DependencyGraph = {
  version: 1,
  nodes: [
    { id: 'Page', name: 'Page' },
    { id: 'Log', name: 'Log', lifetime: 'singleton' },
    { id: 'Log#2', name: 'Log', lifetime: 'value' },
    { id: 'a\n"b"', name: 'a\n"b"', missing: true },
  ],
  edges: [
    { from: 'Page', to: 'Log', lazy: true },
    { from: 'Log', to: 'a\n"b"', lazy: false },
    { from: 'Page', to: 'Log#2', lazy: false },
  ],
  issues: [],
};

test('text lists each key with what it needs', () => {
  expect(formatGraph(graph, 'text')).toBe(String.raw`Page
  -> Log (lazy)
  -> Log#2
Log (singleton)
  -> a\u000a"b"
Log#2 (value)
a\u000a"b" (missing)`);
});

test('Mermaid has names only in labels, escaped', () => {
  expect(formatGraph(graph, 'mermaid')).toBe(`flowchart LR
  n0["Page"]
  n1["Log (singleton)"]
  n2["Log (value)"]
  n3["a#92;u000a#34;b#34; (missing)"]
  style n3 stroke:red,color:red
  n0 -.-> n1
  n1 --> n3
  n0 --> n2`);
});

test('DOT has names only in labels, escaped', () => {
  expect(formatGraph(graph, 'dot')).toBe(String.raw`digraph {
  rankdir=LR
  node [shape=box]
  n0 [label="Page"]
  n1 [label="Log (singleton)"]
  n2 [label="Log (value)"]
  n3 [label="a\\u000a\"b\" (missing)" color=red]
  n0 -> n1 [style=dashed]
  n1 -> n3
  n0 -> n2
}`);
});

test('an unknown format is refused', () => {
  expect(() => formatGraph(graph, 'svg' as never)).toThrow('one of text, mermaid, dot');
});
