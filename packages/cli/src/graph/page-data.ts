import type { DependencyGraph } from '@heddle/core';
import type { Layout } from './layout.js';

/** What the command embeds in the page, as JSON. */
export interface PageData {
  title: string;
  graph: DependencyGraph;
  layout: Layout;
}
