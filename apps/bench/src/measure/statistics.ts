/** One figure for each round. */
export type Samples = readonly number[];

export interface Ratio {
  readonly value: number;
  /**
   * The 95% confidence interval runs from `value / spread` to `value * spread`. One round gives no
   * estimate, and so an infinite spread.
   */
  readonly spread: number;
}

/** Student's t at 95%, two-sided, by degrees of freedom. The last is safe for any more. */
const T_95 = [Infinity, 12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23];

const sum = (values: Samples): number => values.reduce((a, b) => a + b, 0);

/** The geometric mean, so that a ratio of two such figures is the mean of the rounds' ratios. */
export function typical(samples: Samples): number {
  return Math.exp(sum(samples.map(Math.log)) / samples.length);
}

/** Compares round with round, since a slow spell of the machine falls on both alike. */
export function ratioOf(above?: Samples, below?: Samples): Ratio | undefined {
  if (!above || !below) return undefined;
  const logs = above.map((value, round) => Math.log(value / below[round]!));
  const mean = sum(logs) / logs.length;
  const freedom = logs.length - 1;
  const error = Math.sqrt(sum(logs.map((log) => (log - mean) ** 2)) / freedom / logs.length);
  const spread = Math.exp((T_95[freedom] ?? T_95.at(-1)!) * error);
  return { value: Math.exp(mean), spread: Number.isNaN(spread) ? Infinity : spread };
}

/** Which side of `mark` the ratio lies on, or `'level'` if the noise covers the difference. */
export function sideOf({ value, spread }: Ratio, mark: number): 'above' | 'below' | 'level' {
  if (value / spread > mark) return 'above';
  return value * spread < mark ? 'below' : 'level';
}
