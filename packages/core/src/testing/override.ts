import { overrideValue } from '../features/transactions/override.js';
import { currentOrShared } from '../providers/roots.js';
import { DISPOSE } from '../support/values.js';
import type { Exact } from '../types/exact.js';
import type { Key } from '../types/keys.js';

/** Ends an `override`: at the end of its `using` block, or by `restore()`. */
export interface Override {
  /** Puts the original registration back. */
  restore(): void;
  [Symbol.dispose](): void;
}

/**
 * Swaps one value in the current root until the block ends. Instances built from it meanwhile are
 * then forgotten. Unlike `withOverrides` it is seen by everything that runs at the same time.
 *
 * @param key - The key whose value is replaced.
 * @param value - What the key resolves to until the override ends.
 *
 * @example
 * ```ts
 * using _ = override(Clock, fixedClock);
 * ```
 */
export function override<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  value: NoInfer<Exact<T, K>>,
): Override {
  const restore = overrideValue(currentOrShared().root, key, value);
  return { restore, [DISPOSE]: restore };
}
