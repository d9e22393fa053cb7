import type { Scenario } from '../app/scenarios.js';
import { libraries } from '../libraries/index.js';
import type { Library } from '../libraries/library.js';
import type { Results } from '../measure/rounds.js';

export interface Lead {
  /** The fastest peer's time over Heddle's. Below 1, Heddle loses. */
  readonly ratio: number;
  readonly peer: Library;
}

/** Heddle's default mode against peers' default modes, or its generated plans against every mode. */
export function leadIn(results: Results, scenario: Scenario, isTuned: boolean): Lead | undefined {
  const row = results[scenario.id]!;
  const ours = row[isTuned ? 'heddle-generated' : 'heddle'];
  const [peer] = libraries
    .filter(({ id, role }) => role === 'peer' && id in row)
    .filter((library) => isTuned || !library.isTuned)
    .filter((library) => !scenario.isAmongDecorators || library.hasParameterDecorators)
    .sort((a, b) => row[a.id]! - row[b.id]!);
  return ours !== undefined && peer ? { ratio: row[peer.id]! / ours, peer } : undefined;
}
