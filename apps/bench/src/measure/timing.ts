import type { Loop } from '../app/source.js';

/** `--quick` only shows that everything runs: its figures mean nothing. */
const SCALE = process.env.BENCH_QUICK ? 0.01 : 1;
const SAMPLE_MS = 25 * SCALE;
const SAMPLES = process.env.BENCH_QUICK ? 1 : 7;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

async function elapsedMs(loop: Loop, count: number): Promise<number> {
  const start = performance.now();
  await loop(count);
  return performance.now() - start;
}

/** Runs a loop for about `ms`, and gives how many operations would fill one sample. */
export async function warm(loop: Loop, ms: number): Promise<number> {
  const end = performance.now() + ms * SCALE;
  let count = 1;
  let took: number;
  do {
    took = await elapsedMs(loop, count);
    // Many short calls, so that the loop is compiled as a whole and not only while it spins.
    if (took < 1) count *= 2;
  } while (performance.now() < end);
  return Math.ceil((count * SAMPLE_MS) / Math.max(await elapsedMs(loop, count), 0.01));
}

/** Nanoseconds for one operation: the median of several samples, after warming. */
export async function timeOf(loop: Loop): Promise<number> {
  const count = await warm(loop, 250);
  const samples: number[] = [];
  while (samples.length < SAMPLES) samples.push(((await elapsedMs(loop, count)) * 1e6) / count);
  return median(samples);
}
