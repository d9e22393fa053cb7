import type { Row } from '../app/rows.js';
import type { Library } from '../libraries/library.js';
import type { Run } from '../measure/run.js';
import { ALONE, type Framework } from '../measure/servers.js';
import { type Ratio, ratioOf, type Samples, typical } from '../measure/statistics.js';

export interface SpeedUp {
  /** The fastest peer's time over ours. Above 1, Heddle is faster. */
  readonly ratio: Ratio;
  readonly peer: Library;
}

/** Compares with the peers in their default modes, or with `isTuned` in all their modes. */
export function speedUp(run: Run, row: Row, id: string, isTuned = false): SpeedUp | undefined {
  const theirs = run.times[row.peersRow] ?? {};
  const [peer] = run.libraries
    .filter((library) => !library.build && theirs[library.id] && (isTuned || !library.isTuned))
    .sort((a, b) => typical(theirs[a.id]!) - typical(theirs[b.id]!));
  const ratio = peer && ratioOf(theirs[peer.id], run.times[row.id]?.[id]);
  return ratio && { ratio, peer };
}

/** What a container adds to the CPU time of a request, in each round. */
export function addedTime({ times }: Run, framework: Framework, id: string): Samples | undefined {
  const row = times[framework];
  return row?.[id]?.map((time, round) => time - row[ALONE]![round]!);
}
