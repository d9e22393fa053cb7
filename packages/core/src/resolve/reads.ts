import { noteUnattributedRead } from '../context/browser-fallback.js';
import { currentFrame } from '../context/current.js';
import { checkFunction } from '../errors/arguments.js';
import { isKey } from '../keys/key.js';
import type { ContainerState, Frame } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import type { AnyKey } from '../types/keys.js';
import { asyncTimings } from './async-timings.js';
import { findOptional } from './checks.js';
import { resolveOrWait } from './resolve-async.js';
import { findRequired, resolve } from './resolve.js';
import { errorFor } from './unwrap.js';

// The forms of reading that a container and a factory's resolver both offer.

/** The options of `resolve`. */
export interface Fallback<T = unknown> {
  readonly default: () => T;
}

/** The frame that reads `key` when code asks a container directly, as `inject` does. */
export function frameReading(asker: ContainerState, key: AnyKey): Frame | undefined {
  const frame = currentFrame();
  const reader = frame?.registration;
  if (reader !== undefined) reader.keysRead = withKeyRead(reader.keysRead, key);
  else if (frame === undefined && runtime().suspendedBuilds > 0) noteUnattributedRead(asker, key);
  return frame;
}

/**
 * A factory declares no dependencies, so plans, forks and graphs go by the keys that it was seen to
 * ask for.
 */
export function withKeyRead(keys: AnyKey[] | undefined, key: AnyKey): AnyKey[] | undefined {
  if (keys?.includes(key) || !isKey(key)) return keys;
  if (keys === undefined) return [key];
  keys.push(key);
  return keys;
}

export function resolveOptional(
  asker: ContainerState,
  key: AnyKey,
  parent: Frame | undefined,
  fallback: Fallback | undefined,
): unknown {
  const registration = findOptional(asker, key, parent);
  return registration !== undefined ? resolve(asker, registration, parent) : defaultFrom(fallback);
}

function defaultFrom(fallback: Fallback | undefined): unknown {
  if (fallback === undefined) return undefined;
  checkFunction(fallback?.default, 'The default option');
  return fallback.default();
}

export async function resolveAsync(
  asker: ContainerState,
  key: AnyKey,
  parent: Frame | undefined,
  ifAbsent: Fallback | undefined | 'throw',
): Promise<unknown> {
  const registration =
    ifAbsent === 'throw' ? findRequired(asker, key, parent) : findOptional(asker, key, parent);
  if (!registration) return defaultFrom(ifAbsent as Fallback);
  try {
    const result = resolveOrWait(asker, registration, parent);
    if (result instanceof Promise) return (await result)[0];
    asyncTimings?.noteNeedlessAwait(registration);
    return result[0];
  } catch (error) {
    throw errorFor(asker, error);
  }
}
