import { briefly, DIError, showPath } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { nameOf } from '../../keys/key.js';
import type { ContainerState } from '../../model/records.js';
import { faultsOf } from './faults.js';

/** Throws if the wiring has faults, or if the caller has found `others`. */
export function validate(container: ContainerState, others: readonly string[] = []): void {
  const lines = faultsOf(container)
    .map(({ code, keys, detail }) => `${code} ${showPath(keys.map(nameOf))}: ${detail}`)
    .concat(others);
  const heading = EXPLAINS ? 'The wiring has faults:' : briefly('INVALID_GRAPH', 'validate');
  if (lines.length > 0) throw new DIError('INVALID_GRAPH', [heading, ...lines].join('\n  '));
}
