import fc from 'fast-check';

export function weighted<const T extends string>(weights: Record<T, number>) {
  const entries = Object.entries(weights) as [T, number][];
  return fc.constantFrom(...entries.flatMap(([name, weight]) => Array<T>(weight).fill(name)));
}

/** True once in `count` times. It shrinks to false. */
export const oneIn = (count: number) => fc.nat(count - 1).map((value) => value === count - 1);
