import type { ContainerState, Registration } from '../model/records.js';
import { findInSlots } from '../registry/lookup.js';
import { type Fallback, frameReading, resolveOptional } from '../resolve/reads.js';
import { resolve, resolveKey } from '../resolve/resolve.js';
import { IS_LEAN } from '../support/lean.js';
import type { AnyKey } from '../types/keys.js';
import type { Plan } from './plan.js';
import { plannedKeys, tryToPlan } from './planner.js';
import { isPlainScope, resolveInScope } from './scoped-classes.js';
import { configurePlans } from './settings.js';

// The way in for a container's synchronous reads. An outermost resolve of a root's key has nothing
// to record, so it can take a built singleton or run a plan. All else goes to the plain path.

export function requireResolveIn(asker: ContainerState, key: AnyKey): unknown {
  const registration = findInSlots(asker, key);
  return registration !== undefined && isOutermost(asker)
    ? resolveOutermost(asker, registration)
    : resolveKey(asker, key, frameReading(asker, key));
}

export function resolveIn(asker: ContainerState, key: AnyKey, fallback?: Fallback): unknown {
  const registration = findInSlots(asker, key);
  return registration !== undefined && isOutermost(asker) && isSurelyPresent(registration)
    ? resolveOutermost(asker, registration)
    : resolveOptional(asker, key, frameReading(asker, key), fallback);
}

function isOutermost({ activity }: ContainerState): boolean {
  return activity.running === undefined && activity.suspendedBuilds === 0;
}

/** Only a scoped key, or an alias of one, can be registered and yet absent. */
function isSurelyPresent({ readyValue, lifetime, provider }: Registration): boolean {
  return readyValue !== undefined || (lifetime !== 'scoped' && provider.kind !== 'alias');
}

function resolveOutermost(asker: ContainerState, registration: Registration): unknown {
  const { readyValue } = registration;
  if (readyValue !== undefined) {
    registration.resolves++;
    return readyValue;
  }
  const { shortcut } = registration;
  if (shortcut !== undefined && asker.parent === undefined) {
    registration.resolves++;
    return shortcut.run();
  }
  return IS_LEAN
    ? resolveInLeanBuild(asker, registration, undefined)
    : resolveUnbuilt(asker, registration);
}

let resolveInLeanBuild = resolve;

/** What the diagnostics know of plans. A lean bundle that imports none of those makes no plans. */
export const planning = /* @__PURE__ */ startPlanning();

function startPlanning(): {
  plannedKeys: typeof plannedKeys;
  configurePlans: typeof configurePlans;
} {
  resolveInLeanBuild = resolveUnbuilt;
  return { plannedKeys, configurePlans };
}

function resolveUnbuilt(asker: ContainerState, registration: Registration): unknown {
  if (isPlainScope(asker)) return resolveInScope(asker, registration);
  // A scope has to dispose its transients, so it needs their records.
  return registration.lifetime === 'transient' && asker.scope === undefined
    ? resolveTransient(asker, registration)
    : resolve(asker, registration, undefined);
}

function resolveTransient(asker: ContainerState, registration: Registration): unknown {
  const plan = registration.shortcut as Plan | undefined;
  // A factory's plan has one resolver for all its runs, and that is the root's.
  if (plan !== undefined && registration.provider.kind === 'class') {
    registration.resolves++;
    return plan.runFor(undefined, asker);
  }
  const value = resolve(asker, registration, undefined);
  if (++registration.slowResolves >= asker.tree.optimization.threshold) tryToPlan(registration);
  return value;
}
