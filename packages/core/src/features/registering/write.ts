import { currentGuard } from '../../context/tasks.js';
import { nameOf } from '../../keys/key.js';
import { isClosing, isDisposed } from '../../model/containers.js';
import { log, REGISTRATION } from '../../model/log.js';
import type { ContainerState, Registration, WriteGuard } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { hasDefault } from '../../providers/token-default.js';
import { isDefault } from '../../registry/sources.js';
import { setRegistration } from '../../registry/table.js';
import { disposed } from '../../resolve/faults.js';
import type { AnyKey } from '../../types/keys.js';
import type { Release } from '../../types/options.js';
import { tellObservers } from '../observers/subscriptions.js';
import { without } from './rewrite.js';

// The steps that every way to change a container's registrations has in common.

/**
 * Throws unless the caller may change the container's registrations. Gives the guard that has a
 * further say.
 */
export function checkWritable(container: ContainerState, key?: AnyKey): WriteGuard | undefined {
  if (isClosing(container)) throw disposed(key);
  const guard = currentGuard();
  guard?.checkWrite(container, key);
  return guard;
}

/**
 * Puts a registration in its container, and gives the one that it replaces. Observers are not told
 * yet.
 */
export function install(registration: Registration): Registration | undefined {
  const { owner, key } = registration;
  const guard = checkWritable(owner, key);
  if (owner.tree.admitsChange?.(key, registration) === false) return undefined;
  if (owner.parent !== undefined) runtime().scopeSource?.registering(owner, key);
  const previous = owner.registrations?.get(key);
  // A decorator or a list adds to a key, which stays the key of whoever registered it.
  if (registration.provider.parts !== undefined) registration.authors = previous?.authors;
  if (guard?.admit?.(registration, previous) === false) return undefined;
  setRegistration(owner, key, registration);
  if (runtime().logLevel >= REGISTRATION) {
    log(REGISTRATION, `Registered ${nameOf(key)} (${registration.lifetime})`);
  }
  return previous;
}

/** Takes one registration out, wherever it lies among a key's decorators and contributions. */
export function uninstall(target: Registration, replacement?: Registration): void {
  const { owner, key } = target;
  const current = owner.registrations?.get(key);
  const rest = without(current, target, replacement);
  if (rest === current) return;
  const isOwn = rest?.owner === owner && !isDefault(rest);
  setRegistration(owner, key, isOwn ? rest : undefined);
}

/** Installs a registration, and gives the function that takes `removable` out again. */
export function add(registration: Registration, removable = registration): Release {
  install(registration);
  tellObservers(registration.owner);
  return releaseOf(removable);
}

function releaseOf(registration: Registration): Release {
  return () => {
    if (isDisposed(registration.owner)) return;
    uninstall(registration);
    tellObservers(registration.owner);
  };
}

/**
 * The container that a registration made through `container` goes to. The fork of a child replaces
 * a key where it stands, or else the singletons above would go on using the real thing.
 */
export function layerFor(container: ContainerState, key: AnyKey): ContainerState {
  const layers = container.writableLayers;
  if (layers === undefined) return container;
  const layer = layers.find(({ registrations }) => registrations?.has(key));
  if (!layer) return hasDefault(key) ? container.root : container;
  return layer.registrations!.get(key)!.provider.kind === 'declared' ? container : layer;
}

/** All the containers that registering through this one can change. */
export function layersOf(container: ContainerState): readonly ContainerState[] {
  return container.writableLayers ?? [container];
}
