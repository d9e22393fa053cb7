import { find } from '../engine/lookup.js';
import { invalid } from '../errors/arguments.js';
import { DIError, showPath } from '../errors/di-error.js';
import { nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import type { ContainerState } from '../model/container-state.js';
import { faultsOf } from './issues.js';

export function validate(container: ContainerState, keys: readonly AnyKey[] = []): void {
  if (!Array.isArray(keys)) throw invalid('The keys to validate', 'an array', keys);
  const lines = [
    ...faultsOf(container).map(
      ({ code, keys, detail }) => `${code} ${showPath(keys.map(nameOf))}: ${detail}`,
    ),
    ...(keys as AnyKey[])
      .filter((key) => !find(container, key))
      .map((key) => `NOT_REGISTERED ${nameOf(key)}: Register it.`),
  ];
  if (lines.length > 0)
    throw new DIError('INVALID_GRAPH', ['The wiring has faults:', ...lines].join('\n  '));
}
