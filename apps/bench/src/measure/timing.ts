import type { Loop } from '../app/app.js';

/** `--quick` only shows that everything runs: its figures mean nothing. */
const SCALE = process.env.BENCH_QUICK ? 0.01 : 1;
const SAMPLE_MS = 12 * SCALE;
const SAMPLES = process.env.BENCH_QUICK ? 1 : 5;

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
    if (took < 1) count *= 2;
    // Calls that never enter the loop get its function compiled as a whole. Without them, V8 leaves
    // some processes in the slower code that it compiles while a loop spins.
    for (let call = 0; call < 1000; call++) void loop(0);
  } while (performance.now() < end);
  return Math.ceil((count * SAMPLE_MS) / Math.max(await elapsedMs(loop, count), 0.01));
}

/** Nanoseconds for one operation: the median of several samples, after warming. */
export async function timeOf(loop: Loop): Promise<number> {
  const count = await warm(loop, 120);
  const samples: number[] = [];
  while (samples.length < SAMPLES) samples.push(((await elapsedMs(loop, count)) * 1e6) / count);
  return median(samples);
}
