import type { Lifetime } from '@heddle/core';

/** What the `lifetime` option can be. */
export const LIFETIMES = [
  'singleton',
  'transient',
  'graph',
  'hierarchy',
  'scoped',
  'weak',
] as const satisfies Lifetime[];

/** What a node's `lifetime` can be in a graph, where stored values and aliases have one too. */
export const NODE_LIFETIMES = [...LIFETIMES, 'value', 'alias'] as const;
export type NodeLifetime = (typeof NODE_LIFETIMES)[number];

/**
 * The captive rule: what becomes of a service that needs a scoped one.
 *
 * - `captures`: it outlives every scope, so it would keep the first scope's instance. That is the fault.
 * - `passes`: it is built for whoever asks, so the need for a scope becomes the asker's.
 * - `contains`: it lives no longer than its scope, or builds nothing.
 */
export function withScopedDependency(lifetime: NodeLifetime): 'captures' | 'passes' | 'contains' {
  if (lifetime === 'singleton' || lifetime === 'weak') return 'captures';
  return lifetime === 'scoped' || lifetime === 'value' ? 'contains' : 'passes';
}
