import { nameOf } from '../keys/key.js';
import type { ContainerState, Registration, Timing } from '../model/records.js';
import { partsOf } from '../registry/sources.js';
import { visibleRegistrations } from '../registry/table.js';
import { asyncHistoryOf } from '../resolve/async-timings.js';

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

/** The latest async build of a registration, which has ended. */
export interface Timed extends Timing {
  readonly end: number;
  readonly registration: Registration;
}

function timed(registration: Registration): Timed[] {
  const { timing } = asyncHistoryOf(registration);
  return timing?.end === undefined ? [] : [{ ...timing, end: timing.end, registration }];
}

export function timedFactories(container: ContainerState): Timed[] {
  const withParts = (registration: Registration): Registration[] => [
    registration,
    ...partsOf(registration).flatMap(withParts),
  ];
  return visibleRegistrations(container)
    .flatMap(withParts)
    .filter(({ provider }) => provider.start)
    .flatMap(timed);
}

function ownTime({ start, end, waits }: Timed): number {
  let own = end - start;
  let covered = start;
  for (const { on, since } of waits) {
    const until = Math.min(timed(on)[0]?.end ?? end, end);
    own -= Math.max(0, until - Math.max(since, covered));
    covered = Math.max(covered, until);
  }
  return own;
}

/** The build, then whichever of those it waited for finished last, and so on down. */
function chainFrom(first: Timed): Timed[] {
  const chain = new Map([[first.registration, first]]);
  for (const { waits } of chain.values()) {
    const [last] = waits.flatMap(({ on }) => timed(on)).sort((a, b) => b.end - a.end);
    if (last) chain.set(last.registration, last);
  }
  return [...chain.values()];
}

function spanOf(chain: readonly Timed[]): number {
  const start = chain.reduce((earliest, each) => Math.min(earliest, each.start), Infinity);
  return chain[0] ? chain[0].end - start : 0;
}

export function asyncPerformanceStats(container: ContainerState): AsyncPerformance {
  const factories = timedFactories(container);
  const [critical = []] = factories.map(chainFrom).sort((a, b) => spanOf(b) - spanOf(a));
  return {
    factories: factories
      .map((each) => ({
        name: nameOf(each.registration.key),
        durationMs: each.end - each.start,
        ownMs: ownTime(each),
      }))
      .sort((a, b) => b.durationMs - a.durationMs),
    criticalPath: critical.map(({ registration }) => nameOf(registration.key)),
    criticalPathMs: spanOf(critical),
    needlessAwaits: visibleRegistrations(container).flatMap((registration) => {
      const count = asyncHistoryOf(registration).needlessAwaits;
      return count > 0 ? [{ name: nameOf(registration.key), count }] : [];
    }),
  };
}
