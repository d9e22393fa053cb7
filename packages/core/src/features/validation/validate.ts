import { briefly, DIError, showPath } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { nameOf } from '../../keys/key.js';
import type { ContainerState } from '../../model/records.js';
import { find } from '../../registry/lookup.js';
import type { AnyKey } from '../../types/keys.js';
import { faultsOf } from './faults.js';

/** Throws if the wiring has faults, or if one of `keys` is absent. */
export function validate(container: ContainerState, keys: readonly AnyKey[] = []): void {
  // Looking a `@Service` up makes it part of the wiring, and with it all that it needs.
  const others = keys
    .filter((key) => !find(container, key))
    .map((key) => `NOT_REGISTERED ${nameOf(key)}: Register it.`);
  const lines = faultsOf(container)
    .map(({ code, keys, detail }) => `${code} ${showPath(keys.map(nameOf))}: ${detail}`)
    .concat(others);
  const heading = EXPLAINS ? 'The wiring has faults:' : briefly('INVALID_GRAPH', 'validate');
  if (lines.length > 0) throw new DIError('INVALID_GRAPH', [heading, ...lines].join('\n  '));
}
