import { originalOf } from '../keys/copies.js';
import { checkKey } from '../keys/key.js';
import { type BuildFrame, type ContainerState, Provider, Registration } from '../model/records.js';
import { find } from '../registry/lookup.js';
import { resolverFor } from '../resolve/resolver.js';
import { getOrCreate, NONE } from '../support/values.js';
import type { AnyKey, TokenData, TokenDefaults } from '../types/keys.js';

export function defaultsOf(key: AnyKey): TokenDefaults<unknown> | undefined {
  return typeof key === 'function' ? undefined : (key as unknown as TokenData).defaults;
}

/**
 * What a key gives when no container has it: what the key that it is a copy of gives, or its
 * default.
 */
export function findUnregistered(asker: ContainerState, key: AnyKey): Registration | undefined {
  checkKey(key);
  const original = originalOf(key);
  if (original !== key) return find(asker, original);
  const defaults = defaultsOf(key);
  if (defaults === undefined) return undefined;
  const { root, tree } = asker;
  return getOrCreate((tree.implicitRegistrations ??= new Map<AnyKey, Registration>()), key, () => {
    const provider = new Provider('default', undefined, NONE, callDefault);
    const rule = defaults.dispose === false ? 'borrowed' : 'own method';
    return new Registration(root, key, provider, 'singleton', rule, 0);
  });
}

function callDefault(frame: BuildFrame): unknown {
  const defaults = defaultsOf(frame.registration.key)!;
  const factory = defaults[frame.container.tree.environment] ?? defaults.live;
  return factory(resolverFor(frame));
}
