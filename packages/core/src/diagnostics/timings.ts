import { partsOf, visibleBindings } from '../engine/lookup.js';
import { nameOf } from '../keys/key.js';
import type { Binding, Timing } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';

/** The latest run of one async factory. */
export interface FactoryTiming {
  readonly name: string;
  readonly durationMs: number;
  /** The part of that in which it was not waiting for another async key. */
  readonly ownMs: number;
}

/** Where async start-up spends its time. */
export interface AsyncPerformance {
  /** The slowest first. */
  readonly factories: readonly FactoryTiming[];
  /** The chain of waits that took longest, outermost first: to start sooner, speed up these. */
  readonly criticalPath: readonly string[];
  readonly criticalPathMs: number;
  /** Async resolves of keys that could have been read synchronously. */
  readonly needlessAwaits: readonly { readonly name: string; readonly count: number }[];
}

export type Timed = Binding & { readonly notes: { readonly timing: Required<Timing> } };

function isTimed(binding: Binding): binding is Timed {
  return binding.notes?.timing?.end !== undefined;
}

export function timedFactories(container: ContainerState): Timed[] {
  const withParts = (binding: Binding): Binding[] => [
    binding,
    ...partsOf(binding).flatMap(withParts),
  ];
  return visibleBindings(container)
    .flatMap(withParts)
    .filter(({ isAsync }) => isAsync)
    .filter(isTimed);
}

function ownTime({ start, end, waits }: Required<Timing>): number {
  let own = end - start;
  let covered = start;
  for (const { on, since } of waits) {
    const until = Math.min(on.notes?.timing?.end ?? end, end);
    own -= Math.max(0, until - Math.max(since, covered));
    covered = Math.max(covered, until);
  }
  return own;
}

/** The binding, then whichever of those it waited for finished last, and so on down. */
function chainFrom(binding: Timed): Timed[] {
  const chain = new Set([binding]);
  for (const { notes } of chain) {
    const waited = notes.timing.waits.map(({ on }) => on).filter(isTimed);
    const [last] = waited.sort((a, b) => b.notes.timing.end - a.notes.timing.end);
    if (last) chain.add(last);
  }
  return [...chain];
}

function spanOf(chain: readonly Timed[]): number {
  const start = chain.reduce((first, { notes }) => Math.min(first, notes.timing.start), Infinity);
  return chain[0] ? chain[0].notes.timing.end - start : 0;
}

export function asyncPerformanceStats(container: ContainerState): AsyncPerformance {
  const timed = timedFactories(container);
  const [critical = []] = timed.map(chainFrom).sort((a, b) => spanOf(b) - spanOf(a));
  return {
    factories: timed
      .map(({ key, notes: { timing } }) => ({
        name: nameOf(key),
        durationMs: timing.end - timing.start,
        ownMs: ownTime(timing),
      }))
      .sort((a, b) => b.durationMs - a.durationMs),
    criticalPath: critical.map(({ key }) => nameOf(key)),
    criticalPathMs: spanOf(critical),
    needlessAwaits: visibleBindings(container).flatMap(({ key, notes }) =>
      notes?.needlessAwaits ? [{ name: nameOf(key), count: notes.needlessAwaits }] : [],
    ),
  };
}
