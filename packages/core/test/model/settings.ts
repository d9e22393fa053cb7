// CI plays a few fixed seeds, so that it repeats. To search further, from packages/core:
//   HEDDLE_SEEDS=1-20 HEDDLE_RUNS=5000 npx vitest run --project 'plans on*' test/model
const { HEDDLE_SEEDS = '1-3', HEDDLE_RUNS } = process.env;
const [first, last = first] = HEDDLE_SEEDS.split('-').map(Number) as [number, number?];

export const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** `runs` is how many CI plays for each seed. */
export const settings = (seed: number, runs: number) => ({
  seed,
  numRuns: Number(HEDDLE_RUNS ?? runs),
});

/** A long search takes as long as it takes. */
export const timeout = HEDDLE_RUNS ? 0 : 300_000;

// Many steps fail by design, and a long search would spend much of its time on their stack traces.
if (HEDDLE_RUNS) Error.stackTraceLimit = 0;
