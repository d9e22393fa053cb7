import { noteUnattributedRead } from '../context/browser-fallback.js';
import { currentFrame } from '../context/current.js';
import { checkFunction } from '../errors/arguments.js';
import { isKey } from '../keys/key.js';
import type { ContainerState, Frame, Registration } from '../model/records.js';
import { rejected } from '../support/promises.js';
import { addOnce, unbox } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import { asyncHistoryOf } from './async-timings.js';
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
  const { running, suspendedBuilds } = asker.activity;
  return running === undefined && suspendedBuilds === 0 ? undefined : noteRead(asker, key);
}

function noteRead(asker: ContainerState, key: AnyKey): Frame | undefined {
  const frame = currentFrame();
  if (frame === undefined) noteUnattributedRead(asker, key);
  else if (frame.registration !== undefined) noteKeyRead(frame.registration, key);
  return frame;
}

/** A factory that runs for every request may ask for a new key each time, such as a tenant's. */
const MAX_KEYS_REMEMBERED = 1024;

/**
 * A factory declares no dependencies, so plans, forks and graphs go by the keys that it was seen to
 * ask for.
 */
export function noteKeyRead(reader: Registration, key: AnyKey): void {
  if (!reader.isSingleton && reader.keysRead?.length === MAX_KEYS_REMEMBERED) reader.keysRead = [];
  if (isKey(key)) reader.keysRead = addOnce(reader.keysRead, key);
}

/** The same, for what an instance asks for through a resolver that it kept. */
export function noteKeyReadLater(reader: Registration, key: AnyKey): void {
  if (reader.keysReadLater?.length === MAX_KEYS_REMEMBERED) reader.keysReadLater = [];
  if (isKey(key)) reader.keysReadLater = addOnce(reader.keysReadLater, key);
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

export function defaultFrom(fallback: Fallback | undefined): unknown {
  if (fallback === undefined) return undefined;
  checkFunction(fallback?.default, 'The default option');
  return fallback.default();
}

/** No `async` function, as each promise costs a request dearly while async storage is on. */
export function resolveAsync(
  asker: ContainerState,
  key: AnyKey,
  parent: Frame | undefined,
  ifAbsent: Fallback | undefined | 'throw',
): Promise<unknown> {
  try {
    const registration =
      ifAbsent === 'throw' ? findRequired(asker, key, parent) : findOptional(asker, key, parent);
    if (!registration) return Promise.resolve(defaultFrom(ifAbsent as Fallback));
    const result = resolveOrWait(asker, registration, parent);
    if (result instanceof Promise) {
      return result.then(unbox, (error) => rejected(errorFor(asker, error)));
    }
    asyncHistoryOf(registration).needlessAwaits++;
    return new Promise((settle) => settle(result[0]));
  } catch (error) {
    return rejected(errorFor(asker, error));
  }
}
