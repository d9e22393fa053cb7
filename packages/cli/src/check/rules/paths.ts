import { groupBy, remember } from '../collections.js';
import type { Step } from '../finding.js';
import type { Consumer, Dependency, Use } from '../wiring.js';
import { shortestPath } from './graphs.js';
import type { Registry } from './registry.js';

/** Tells how the application comes to ask for a key. */
export class Paths {
  readonly #byUse: Map<Use, { from: Step }[]>;
  readonly #byTarget: Map<Step, { from: Step }[]>;
  readonly #known = new Map<Step, Step[]>();

  constructor(registry: Registry, consumers: readonly Consumer[]) {
    const edgesOf = (from: Step, dependencies: readonly Dependency[]): { from: Step; use: Use }[] =>
      dependencies.map(({ use }) => ({ from, use }));
    const edges = [
      ...registry.all.flatMap(({ key, dependencies }) => edgesOf(key, dependencies)),
      ...consumers.flatMap((consumer) => edgesOf(consumer, consumer.dependencies)),
    ];
    this.#byUse = groupBy(edges, ({ use }) => use);
    this.#byTarget = groupBy(edges, ({ use }): Step => use.key);
  }

  /** From the nearest thing that nothing depends on, down to the key of `use`. */
  to(use: Use): Step[] {
    const asker = this.#byUse.get(use)?.[0]?.from;
    return asker ? [...remember(this.#known, asker, () => this.#down(asker)), use.key] : [use.key];
  }

  #down(asker: Step): Step[] {
    const dependents = (step: Step): Step[] =>
      (this.#byTarget.get(step) ?? []).map(({ from }) => from);
    return (
      shortestPath([asker], dependents, (step) => !this.#byTarget.has(step))?.reverse() ?? [asker]
    );
  }
}
