import { keyIfLoaded } from '../keys/key.js';
import type { ContainerState, Registration } from '../model/records.js';
import { reach } from '../support/graphs.js';
import { lastOf } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import { find } from './lookup.js';

// Some registrations stand for others: an alias for its target, a decorator for what it wraps, and
// a list for its items. These functions look through them, and build nothing.

export function partsOf(registration: Registration): Registration[] {
  return registration.provider.parts?.(registration) ?? [];
}

/**
 * The registration, its parts and what it hides for now, less those that belong to a container
 * above.
 */
export function withOwnParts(registration: Registration): Registration[] {
  const own = partsOf(registration).filter(({ owner }) => owner === registration.owner);
  if (registration.replaced) own.push(registration.replaced);
  return [registration, ...own.flatMap(withOwnParts)];
}

/** The keys of a registration's dependencies, less those whose `forwardRef` has no target yet. */
export function declaredKeysOf({ provider }: Registration): AnyKey[] {
  return provider.dependencies.map(keyIfLoaded).filter((key) => key !== undefined);
}

function aliasTargetsOf(container: ContainerState, registration: Registration): Registration[] {
  if (registration.provider.kind !== 'alias') return [];
  return declaredKeysOf(registration).flatMap((key) => find(container, key) ?? []);
}

/** The registration at the end of any aliases, or the last alias if they lead nowhere. */
export function behindAliases(container: ContainerState, registration: Registration): Registration {
  if (registration.provider.kind !== 'alias') return registration;
  return lastOf(withAliasTargets(container, registration))!;
}

/** The registration and, if it is an alias, each one that it leads to. */
export function withAliasTargets(
  container: ContainerState,
  registration: Registration,
): Registration[] {
  return [...reach([registration], (at) => aliasTargetsOf(container, at)).keys()];
}

/**
 * The registrations that decide what a key gives, given its own. While they stay the same, so does
 * it.
 */
export function sourcesOf(container: ContainerState, registration?: Registration): Registration[] {
  if (registration === undefined) return [];
  const { kind, parts } = registration.provider;
  if (kind !== 'alias' && parts === undefined) return [registration];
  const sources = [registration];
  // Parts form a tree, so only an alias can lead to a registration for a second time.
  const targets = new Set(sources);
  for (const at of sources) {
    if (at.provider.parts !== undefined) for (const part of partsOf(at)) sources.push(part);
    if (at.provider.kind !== 'alias') continue;
    for (const target of aliasTargetsOf(container, at)) {
      if (!targets.has(target) && targets.add(target)) sources.push(target);
    }
  }
  return sources;
}

/** `find` for an optional read, to which a scoped key is absent unless a scope can give it. */
export function findIfPresent(asker: ContainerState, key: AnyKey): Registration | undefined {
  const registration = find(asker, key);
  if (registration === undefined || registration.readyValue !== undefined) return registration;
  const { lifetime, provider } = behindAliases(asker, registration);
  const isAbsent =
    lifetime === 'scoped' && (asker.scope === undefined || provider.kind === 'declared');
  return isAbsent ? undefined : registration;
}

/** Whether it is a key's own default, that of a token or of a `@Service`, which nobody registered. */
export function isDefault({ createdAt }: Registration): boolean {
  return createdAt === 0;
}
