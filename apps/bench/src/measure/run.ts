import type { Library } from '../libraries/library.js';
import type { GrowthTable } from './growth.js';
import type { Times } from './rows.js';

/** All that one run has measured. The servers are rows of `times`, named after their frameworks. */
export interface Run {
  readonly libraries: readonly Library[];
  readonly rounds: number;
  readonly times: Times;
  readonly growth?: GrowthTable;
  /** Kilobytes, by bundle. */
  readonly sizes?: Record<string, number>;
}
