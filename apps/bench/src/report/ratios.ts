import { libraries, type Library } from '../app/libraries.js';
import type { Figure } from '../measure/rounds.js';

export interface Lead {
  /** The fastest peer's time over Heddle's. Below 1, Heddle loses. */
  readonly ratio: number;
  readonly peer: Library;
}

/** Heddle's default mode against peers' default modes, or its generated plans against every mode. */
export function leadIn(row: Record<string, Figure>, isTuned: boolean): Lead | undefined {
  const ours = row[isTuned ? 'heddle-generated' : 'heddle'];
  const [peer] = libraries
    .filter(
      (library) => library.role === 'peer' && row[library.id] && (isTuned || !library.isTuned),
    )
    .sort((a, b) => row[a.id]!.median - row[b.id]!.median);
  return ours && peer && { ratio: row[peer.id]!.median / ours.median, peer };
}
