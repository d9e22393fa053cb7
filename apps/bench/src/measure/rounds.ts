import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { whenCalm } from './calm.js';
import { median } from './timing.js';

export interface Figure {
  readonly median: number;
  /** Half the distance between the quartiles of the rounds, as a share of the median. */
  readonly spread: number;
}

/** Figures by scenario or probe, then by library or measure. */
export type Results = Record<string, Record<string, Figure>>;

export type Cell = readonly [subject: string, name: string];

const CHILD = fileURLToPath(new URL('child.js', import.meta.url));

/** Measures every cell once in each round, so that a slow spell of the machine falls on all alike. */
export function runRounds(cells: readonly Cell[], rounds: number): Results {
  const samples: Record<string, Record<string, number[]>> = {};
  for (let round = 1; round <= rounds; round++) {
    (round % 2 ? cells : cells.toReversed()).forEach(([subject, name], index) => {
      const line = `round ${round}/${rounds}, ${index + 1}/${cells.length}: ${name}, ${subject}`;
      process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
      const output = whenCalm(() =>
        execFileSync(process.execPath, ['--expose-gc', CHILD, subject, name]),
      );
      for (const [measure, value] of Object.entries(
        JSON.parse(String(output)) as Record<string, number>,
      )) {
        ((samples[name] ??= {})[measure] ??= []).push(value);
      }
    });
  }
  process.stderr.write('\n');
  return mapValues(samples, (measures) => mapValues(measures, summarise));
}

function summarise(values: number[]): Figure {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = (sorted.length - 1) >> 2;
  const middle = median(values);
  return {
    median: middle,
    spread: Math.abs((sorted.at(-1 - quarter)! - sorted[quarter]!) / 2 / (middle || 1)),
  };
}

function mapValues<A, B>(record: Record<string, A>, map: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
