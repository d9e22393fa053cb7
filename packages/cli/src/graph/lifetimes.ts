import type { GraphNode } from '@heddle/core';

/** What a node's `lifetime` can be, in the order of the page's legend. */
export const LIFETIMES = [
  'singleton',
  'scoped',
  'transient',
  'graph',
  'hierarchy',
  'weak',
  'value',
  'alias',
] as const satisfies GraphNode['lifetime'][];
