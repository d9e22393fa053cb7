import { nameOf } from '../keys/key.js';
import { lineage } from '../model/containers.js';
import { ERRORS, log } from '../model/log.js';
import type { ContainerState, Instance, Registration } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { withOwnParts } from '../registry/sources.js';
import { isObject } from '../support/values.js';
import { valueOf } from './cache.js';
import { callDisposeMethod, disposeMethodOf } from './dispose-method.js';

// One object can reach several registrations, as when a factory passes on what another key gives.
// Only the first of them answers for it, and says so with an entry in `runtime.claims`.
//
// An entry costs a request as much as all its builds. So a scope makes none for its stored values,
// nor for its first few disposables, and whoever wants to know looks through those instead.

const UNCLAIMED_LIMIT = 12;

/**
 * Decides whether an instance that its container answers for is to be disposed, and if so sets its
 * `dispose`.
 */
export function claimDisposal(instance: Instance, value: unknown): boolean {
  const { disposalRule, isSingleton } = instance.registration;
  const mayMatter =
    disposalRule === 'own method'
      ? disposeMethodOf(value, isSingleton)
      : disposalRule !== 'passed on';
  return !!mayMatter && claim(instance, value);
}

function claim(instance: Instance, value: unknown): boolean {
  const { container, registration } = instance;
  const { disposalRule, provider, key } = registration;
  const isInScope = container.scope !== undefined;
  if (isInScope && provider.kind === 'value' && disposalRule === 'borrowed') return false;
  const { claims } = runtime();
  const status = claims.get(value as object)?.status;
  const isTaken = status === 'owned' || status === 'borrowed' || isHeldByScope(instance, value);
  if (disposalRule === 'borrowed') {
    if (!isTaken && isObject(value)) claims.set(value, container.tree.borrowedClaim);
    return false;
  }
  // A pool may lend one object to two scopes, so a `dispose` option gives way only to an owner
  // above.
  const hasOption = typeof disposalRule === 'function';
  if (isTaken && (!hasOption || isOwnedAbove(container, value))) return false;
  if (!hasOption && status === 'disposed') {
    const cure = 'If its factory only borrows it, pass { dispose: false }.';
    log(ERRORS, `${nameOf(key)} gave an object that is already disposed. ${cure}`);
  }

  instance.dispose = hasOption ? disposalRule : callDisposeMethod;
  instance.value ??= value;
  // What a factory gives may well be shared between requests, which only an entry can show.
  const isNew = provider.kind === 'class' && (container.disposables?.length ?? 0) < UNCLAIMED_LIMIT;
  if (!(isInScope && isNew) && isObject(value)) {
    claims.set(value, (instance.claim = { status: 'owned' }));
  }
  return true;
}

/** Whether a scope around the instance has the object without an entry. */
function isHeldByScope({ container, registration }: Instance, value: unknown): boolean {
  if (!isObject(value)) return false;
  // A constructor gives a new object, unless it goes out of its way to return another.
  const mayBeStored = registration.provider.kind !== 'class';
  for (let at = container; at.scope !== undefined; at = at.parent!) {
    if (at.disposables?.slice(0, UNCLAIMED_LIMIT).some(disposes(value))) return true;
    if (mayBeStored && at.registrations && storesValue(at, value)) return true;
  }
  return false;
}

function storesValue({ registrations }: ContainerState, value: unknown): boolean {
  const stores = ({ provider }: Registration): boolean =>
    provider.kind === 'value' && provider.source === value;
  for (const each of registrations!.values()) {
    const isWhole = each.provider.parts === undefined && each.replaced === undefined;
    if (isWhole ? stores(each) : withOwnParts(each).some(stores)) return true;
  }
  return false;
}

function isOwnedAbove(container: ContainerState, value: unknown): boolean {
  return isObject(value) && lineage(container).some((at) => at.disposables?.some(disposes(value)));
}

function disposes(value: unknown): (instance: Instance) => boolean {
  return (instance) => instance.dispose !== undefined && valueOf(instance) === value;
}
