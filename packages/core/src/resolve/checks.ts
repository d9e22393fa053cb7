import { isInside } from '../context/tasks.js';
import { originalOf } from '../keys/copies.js';
import { isDisposed } from '../model/containers.js';
import type { ContainerState, Frame, Instance, Registration } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { find } from '../registry/lookup.js';
import { findIfPresent } from '../registry/sources.js';
import type { AnyKey } from '../types/keys.js';
import * as faults from './faults.js';

// The reasons to refuse a resolve. Each is asked only when a cheap test has cast doubt.

/** Throws unless `home`, which `homeOf` gave, can give out an instance of this registration. */
export function checkHome(
  home: ContainerState | undefined,
  registration: Registration,
  parent: Frame | undefined,
): asserts home {
  if (home === undefined) throw faults.noScope(registration, parent);
  if (registration.isCached && isDisposed(home)) throw faults.disposed(registration.key, parent);
  if (home.scope === undefined) return;
  checkScopeIsReadable(home, registration.key, parent);
  if (registration.provider.kind === 'declared') throw faults.notSupplied(registration, parent);
}

/**
 * A framework can forbid reading a request's values, as inside a cache that other users will see.
 */
export function checkScopeIsReadable(home: ContainerState, key: AnyKey, parent?: Frame): void {
  const { scopeSource } = runtime();
  if (scopeSource === undefined) return;
  for (let { scope } = home; scope; scope = scope.parent!.scope) {
    const reason = scopeSource.refusal(scope);
    if (reason) throw faults.scopeRefused(key, parent, reason);
  }
}

/**
 * The registration for an optional read. A framework can forbid going on without it, as in a page
 * that is rendered once for all users.
 */
export function findOptional(
  asker: ContainerState,
  key: AnyKey,
  parent?: Frame,
): Registration | undefined {
  const registration = findIfPresent(asker, key);
  if (registration !== undefined) return registration;
  const reason = runtime().scopeSource?.refusalOfAbsence(
    originalOf(key),
    !!find(asker, key),
    asker,
  );
  if (reason) throw faults.scopeRefused(key, parent, reason);
  return undefined;
}

export function checkNoCycle(
  home: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): void {
  // A maker may call itself with other arguments. The depth limit ends one that never stops.
  if (registration.provider.kind === 'maker') return;
  for (let at = parent; at?.isRunning; at = at.parent) {
    if (at.registration === registration && at.container === home) {
      throw faults.cycle(parent, [registration.key]);
    }
  }
}

/**
 * Throws for a registration that is async and not ready, or whose `instance` is still being built.
 */
export function refuseUnfinished(
  home: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
  instance?: Instance,
): never {
  checkNoCycle(home, registration, parent);
  throw instance && !instance.pending
    ? faults.cycle(parent, [registration.key])
    : faults.notReady(registration, parent);
}

/** Throws unless an instance that is unfinished or disposed may be given out all the same. */
export function checkUsable(instance: Instance, parent: Frame | undefined): void {
  const { container, registration } = instance;
  if (instance.builtAt === 0) refuseUnfinished(container, registration, parent, instance);
  // In a cycle one side has to go first, and the other's disposer may still want to call it.
  const isForDisposal =
    parent?.read || !container.disposal || isInside(container.disposal.closing.task);
  if (!isForDisposal) throw faults.disposed(registration.key, parent);
}
