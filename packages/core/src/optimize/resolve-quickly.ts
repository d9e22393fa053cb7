import type { ContainerState, Frame, Registration } from '../model/records.js';
import { findOptional } from '../resolve/checks.js';
import { defaultFrom, type Fallback, frameReading } from '../resolve/reads.js';
import { findRequired, resolve } from '../resolve/resolve.js';
import type { AnyKey } from '../types/keys.js';
import { tryToPlan } from './planner.js';

// The way in for a container's synchronous reads. An outermost resolve has nothing to record, so it
// can take a built singleton or run a plan. All else goes to the plain path.

export function requireResolveIn(asker: ContainerState, key: AnyKey): unknown {
  const parent = frameReading(asker, key);
  return resolveFound(asker, findRequired(asker, key, parent), parent);
}

export function resolveIn(asker: ContainerState, key: AnyKey, fallback?: Fallback): unknown {
  const parent = frameReading(asker, key);
  const registration = findOptional(asker, key, parent);
  return registration !== undefined
    ? resolveFound(asker, registration, parent)
    : defaultFrom(fallback);
}

function resolveFound(
  asker: ContainerState,
  registration: Registration,
  parent: Frame | undefined,
): unknown {
  if (parent !== undefined) return resolve(asker, registration, parent);
  const { readyValue, shortcut } = registration;
  if (readyValue !== undefined) {
    registration.resolves++;
    return readyValue;
  }
  // A child may have keys of its own, and a scope needs records of its transients to dispose them.
  if (asker.parent !== undefined) return resolve(asker, registration, undefined);
  if (shortcut === undefined) return resolveUnplanned(asker, registration);
  registration.resolves++;
  return shortcut.run();
}

function resolveUnplanned(root: ContainerState, registration: Registration): unknown {
  const value = resolve(root, registration, undefined);
  const { threshold } = root.tree.optimization;
  if (registration.lifetime === 'transient' && ++registration.slowResolves >= threshold) {
    tryToPlan(registration);
  }
  return value;
}
