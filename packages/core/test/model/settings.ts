/** Fixed, so that CI repeats. To search further: `HEDDLE_RUNS=50000 HEDDLE_SEED=7 vitest run test/model`. */
export function settings(runs: number) {
  return {
    numRuns: Number(process.env.HEDDLE_RUNS ?? runs),
    seed: Number(process.env.HEDDLE_SEED ?? 1),
  };
}

/** A long search takes as long as it takes. */
export const timeout = process.env.HEDDLE_RUNS ? 0 : 300_000;
