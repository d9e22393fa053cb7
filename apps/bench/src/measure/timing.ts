import type { Loop } from '../app/app.js';

/** `--quick` only shows that everything runs: its figures mean nothing. */
export const IS_QUICK = Boolean(process.env.BENCH_QUICK);

const SAMPLE_NS = 12e6;
const MOST_SAMPLES = 50;
/** Sampling stops once this many in a row have brought no gain of 3%. */
const STEADY_SAMPLES = 10;

/** The CPU time of this process, user and system, in nanoseconds. Other processes add little to it. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export async function cpuTimeOf(work: () => unknown): Promise<number> {
  const start = cpuTime();
  await work();
  return cpuTime() - start;
}

/** Nanoseconds for one pass: the best sample, once the JavaScript engine has stopped improving it. */
export async function timeOf(loop: Loop, warmUpPasses = 0): Promise<number> {
  if (IS_QUICK) return cpuTimeOf(() => loop(1));
  for (let done = 0; done < warmUpPasses; done += 20) await loop(20);
  let passes = 1;
  let best = Infinity;
  for (let samples = 0, steady = 0; samples < MOST_SAMPLES && steady < STEADY_SAMPLES;) {
    const took = await cpuTimeOf(() => loop(passes));
    // A short sample could miss the garbage collection that its work calls for.
    if (took < SAMPLE_NS / 2) {
      passes *= 2;
      continue;
    }
    const each = took / passes;
    steady = each < best * 0.97 ? 0 : steady + 1;
    best = Math.min(best, each);
    passes = Math.ceil(SAMPLE_NS / best);
    samples++;
    // Calls that never enter the loop get its function compiled as a whole. Without them, V8 leaves
    // some processes in the slower code that it compiles while a loop spins.
    for (let call = 0; call < 200; call++) await loop(0);
  }
  return best;
}
