import { median } from './timing.js';

// On a shared machine everything can run at half speed for seconds on end. A fixed piece of work,
// timed before and after each cell, shows such a spell without looking at the cell's own result.

const TOLERANCE = 1.25;
const ATTEMPTS = 3;

const table = new Map(Array.from({ length: 50 }, (_, index) => [`key${index}`, {}]));
const keys = [...table.keys()];
const kept: { value?: unknown } = {};
let quickest = Infinity;

function referenceMs(): number {
  const samples = Array.from({ length: 9 }, () => {
    const start = performance.now();
    for (let i = 0; i < 100_000; i++) kept.value = table.get(keys[i & 31]!);
    return performance.now() - start;
  });
  quickest = Math.min(quickest, median(samples));
  return median(samples);
}

/** Measures again if the machine was slow meanwhile, and gives the attempt made when it was least so. */
export function whenCalm<T>(measure: () => T): T {
  if (process.env.BENCH_QUICK) return measure();
  let best: { result: T; reference: number } | undefined;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const before = referenceMs();
    const result = measure();
    const reference = Math.max(before, referenceMs());
    if (!best || reference < best.reference) best = { result, reference };
    if (reference <= quickest * TOLERANCE) break;
  }
  return best!.result;
}
