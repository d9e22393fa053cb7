import { originalOf } from '../keys/copies.js';
import { checkKey } from '../keys/key.js';
import { type BuildFrame, type ContainerState, Provider, Registration } from '../model/records.js';
import { featureState } from '../model/runtime.js';
import { find } from '../registry/lookup.js';
import { noteLifetime } from '../registry/table.js';
import { resolverFor } from '../resolve/resolver.js';
import { NONE } from '../support/values.js';
import type { AnyKey, TokenData, TokenDefaults } from '../types/keys.js';

export function defaultsOf(key: AnyKey): TokenDefaults<unknown> | undefined {
  return typeof key === 'function' ? undefined : (key as unknown as TokenData).defaults;
}

/** For each class with `@Service`: what makes its registration for a root. */
export function serviceDefaults(): WeakMap<
  AnyKey,
  (root: ContainerState, key: AnyKey) => Registration
> {
  return featureState('services');
}

export function hasDefault(key: AnyKey): boolean {
  return typeof key === 'function' ? serviceDefaults().has(key) : defaultsOf(key) !== undefined;
}

/**
 * What a key gives when no container has it: what the key that it is a copy of gives, or its
 * default.
 */
export function findUnregistered(asker: ContainerState, key: AnyKey): Registration | undefined {
  checkKey(key);
  const original = originalOf(key);
  if (original !== key) return find(asker, original);
  const { root, tree } = asker;
  const known = tree.implicitRegistrations?.get(key);
  if (known !== undefined || !hasDefault(key)) return known;
  const registration = (serviceDefaults().get(key) ?? tokenDefault)(root, key);
  (tree.implicitRegistrations ??= new Map()).set(key, registration);
  noteLifetime(registration);
  return registration;
}

function tokenDefault(root: ContainerState, key: AnyKey): Registration {
  const provider = new Provider('default', undefined, NONE, callDefault);
  const rule = defaultsOf(key)!.dispose === false ? 'borrowed' : 'own method';
  return new Registration(root, key, provider, 'singleton', rule, 0);
}

function callDefault(frame: BuildFrame): unknown {
  const defaults = defaultsOf(frame.registration.key)!;
  const factory = defaults[frame.container.tree.environment] ?? defaults.live;
  return factory(resolverFor(frame));
}
