import { startupOf, startups } from '../features/transactions/startup.js';
import { nameOf } from '../keys/key.js';
import { lineage } from '../model/containers.js';
import type { ContainerState, Registration, Step } from '../model/records.js';
import { visibleRegistrations, visibleWithParts } from '../registry/table.js';
import { lastOf } from '../support/values.js';

/** The latest run of one async factory, or one other step of a bootstrap. */
export interface FactoryTiming {
  readonly name: string;
  readonly durationMs: number;
  /** The part of that in which it was not waiting for another async key. */
  readonly ownMs: number;
}

/** Where start-up spends its time. */
export interface AsyncPerformance {
  /**
   * The slowest first: the async factories, and each setup, module, hook and other factory of the
   * latest bootstrap that took 5 ms or more. Those of a bootstrap that failed are there too.
   */
  readonly factories: readonly FactoryTiming[];
  /** The chain of waits that took longest, the last step first: to start sooner, speed up these. */
  readonly criticalPath: readonly string[];
  readonly criticalPathMs: number;
  /** Async resolves of keys that could have been read synchronously. */
  readonly needlessAwaits: readonly { readonly name: string; readonly count: number }[];
}

type Ended = Step & { readonly end: number };

/** A step that takes less time of its own is left out, unless it is an async build. */
const NOTICEABLE_MS = 5;

function hasEnded(step: Step | undefined): step is Ended {
  return step?.end !== undefined;
}

export function latestStepOf({ asyncHistory }: Registration): Ended | undefined {
  return hasEnded(asyncHistory?.step) ? asyncHistory.step : undefined;
}

/** The time in which a step was not waiting for an async key, nor running another step. */
function ownTimes(steps: readonly Ended[]): Map<Step, number> {
  const own = new Map<Step, number>();
  const around: Ended[] = [];
  for (const step of steps) {
    let time = step.end - step.start;
    let covered = step.start;
    for (const { on, since } of step.waits) {
      const until = Math.min(latestStepOf(on)?.end ?? step.end, step.end);
      time -= Math.max(0, until - Math.max(since, covered));
      covered = Math.max(covered, until);
    }
    own.set(step, time);
    while (around.length > 0 && lastOf(around)!.end < step.end) around.pop();
    const outer = lastOf(around);
    if (outer && !step.isAsync && step.kind === 'factory')
      own.set(outer, Math.max(0, own.get(outer)! - (step.end - step.start)));
    around.push(step);
  }
  return own;
}

/** The step, then whichever of those it waited for finished last, and so on down. */
function chainFrom(first: Ended, before?: (step: Ended) => Ended | undefined): Ended[] {
  const chain = new Set([first]);
  for (const step of chain) {
    const [last] = step.waits
      .flatMap(({ on }) => latestStepOf(on) ?? [])
      .sort(byEnd)
      .reverse();
    const next = last ?? before?.(step);
    if (next) chain.add(next);
  }
  return [...chain];
}

function byEnd(a: Ended, b: Ended): number {
  return a.end - b.end;
}

/** A bootstrap's steps also wait for each other unasked: modules for the setup, and hooks for all. */
function chainOfBootstrap(steps: readonly Ended[]): Ended[] {
  const earlier = [...steps].sort(byEnd);
  const last = earlier.pop();
  const before = (step: Ended): Ended | undefined => {
    // A setup also waits for what ends while it runs.
    const limit = step.kind === 'setup' ? step.end : step.start;
    while (earlier.length > 0 && (lastOf(earlier)!.end > limit || lastOf(earlier) === step))
      earlier.pop();
    return earlier.pop();
  };
  return last ? chainFrom(last, before) : [];
}

function spanOf(chain: readonly Ended[]): number {
  const start = chain.reduce((earliest, each) => Math.min(earliest, each.start), Infinity);
  return chain[0] ? chain[0].end - start : 0;
}

function labelOf({ kind, name }: Step): string {
  if (kind === 'setup' || kind === 'factory' || kind === 'start') return name;
  if (kind === 'module') return `module ${name}`;
  return kind === 'loaded' ? `module ${name} (loaded)` : `${name} (${kind})`;
}

export function asyncPerformanceStats(container: ContainerState): AsyncPerformance {
  const startup = lineage(container).find((layer) => startups().get(layer)?.steps);
  const steps = (startup ? startupOf(startup).steps! : []).filter(hasEnded);
  const registered = visibleWithParts(container)
    .filter(({ provider }) => provider.start)
    .flatMap((registration) => latestStepOf(registration) ?? []);
  // A failed bootstrap has taken its registrations back.
  const hasFailed = startup && startupOf(startup).failure;
  const builds = [
    ...new Set([...registered, ...steps.filter((each) => hasFailed && each.isAsync)]),
  ];
  const own = new Map([...ownTimes(builds), ...ownTimes(steps)]);
  const isNoticeable = (step: Step): boolean => step.isAsync || own.get(step)! >= NOTICEABLE_MS;
  const others = steps.filter((step) => !step.isAsync && isNoticeable(step));

  const awaited = new Set(builds.flatMap(({ waits }) => waits.map(({ on }) => latestStepOf(on))));
  const chains = builds.filter((each) => !awaited.has(each)).map((each) => chainFrom(each));
  chains.push(chainOfBootstrap(steps).filter(isNoticeable));
  const [critical = []] = chains.sort((a, b) => spanOf(b) - spanOf(a));
  const labels = critical.map(labelOf);
  return {
    factories: [...builds, ...others]
      .map((step) => ({
        name: labelOf(step),
        durationMs: step.end - step.start,
        ownMs: own.get(step)!,
      }))
      .sort((a, b) => b.durationMs - a.durationMs),
    // A service's factory and its `start` follow each other under one name.
    criticalPath: labels.filter((label, index) => label !== labels[index - 1]),
    criticalPathMs: spanOf(critical),
    needlessAwaits: visibleRegistrations(container).flatMap(({ key, asyncHistory }) =>
      asyncHistory?.needlessAwaits
        ? [{ name: nameOf(key), count: asyncHistory.needlessAwaits }]
        : [],
    ),
  };
}
