import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Job } from './jobs.js';
import { median } from './timing.js';

/** The least figure of all rounds, by scenario or probe and then by library or measure. */
export type Results = Record<string, Record<string, number>>;

export interface Run {
  readonly results: Results;
  readonly rounds: number;
  /** How far a typical cell's median round was above its best, as a share of the best. */
  readonly noise: number;
}

function runJob({ script, args }: Job): Record<string, number> {
  const file = fileURLToPath(new URL(`../processes/${script}.js`, import.meta.url));
  const flags = script === 'probe' ? ['--expose-gc'] : [];
  const output = execFileSync(process.execPath, [...flags, file, ...args], { encoding: 'utf8' });
  return JSON.parse(output) as Record<string, number>;
}

/**
 * Runs every job once in each round, so that a slow spell of the machine falls on all alike.
 * Other work can only add time, so the best round is the one that repeats from run to run.
 */
export function runRounds(jobs: readonly Job[], rounds: number): Run {
  const samples: Record<string, Record<string, number[]>> = {};
  for (let round = 1; round <= rounds; round++) {
    const progress = `round ${round}/${rounds}`;
    if (!process.stderr.isTTY) console.error(progress);
    for (const job of round % 2 ? jobs : jobs.toReversed()) {
      if (job.runsOnce && round > 1) continue;
      if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${progress}: ${job.label}`);
      for (const [figure, value] of Object.entries(runJob(job))) {
        for (const [row, column] of job.cellsOf(figure)) {
          ((samples[row] ??= {})[column] ??= []).push(value);
        }
      }
    }
  }
  process.stderr.write('\n');
  const cells = Object.values(samples).flatMap((row) => Object.values(row));
  return {
    results: mapValues(samples, (row) => mapValues(row, (values) => Math.min(...values))),
    rounds,
    noise: median(cells.map((values) => median(values) / Math.min(...values) - 1)),
  };
}

function mapValues<A, B>(record: Record<string, A>, map: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
