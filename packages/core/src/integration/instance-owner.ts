import { type Container, faceOf, stateOf } from '../container.js';
import { homeOf } from '../engine/instances.js';
import { behindAliases, find } from '../engine/lookup.js';
import type { Key } from '../keys/types.js';

/**
 * The container that would cache the key's instance when `container` asks for it, behind any aliases.
 * It is `undefined` for a key that is absent or never cached, such as a transient. Nothing is built.
 */
export function instanceOwner(container: Container, key: Key<unknown>): Container | undefined {
  const asker = stateOf(container);
  const found = find(asker, key);
  const binding = found && behindAliases(asker, found);
  const owner = binding?.isCached ? homeOf(asker, binding) : undefined;
  return owner && faceOf(owner);
}
