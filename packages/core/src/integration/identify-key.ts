import { invalid } from '../errors/arguments.js';
import { keyCopies } from '../keys/copies.js';
import { checkKey } from '../keys/key.js';
import { defaultsOf, serviceDefaults } from '../providers/token-default.js';
import { processWide } from '../support/process-wide.js';
import { getOrCreate } from '../support/values.js';
import type { AnyKey, Key, TokenData } from '../types/keys.js';

/**
 * Makes all the keys that are given this `id` one key, for bundlers that evaluate a file several
 * times. A class also gets `name` back, which a minifier may have changed.
 *
 * @param key - This copy of the token or class.
 * @param id - A string that is the same for every copy, and for no other key.
 * @param name - The class's name in the source.
 */
export function identifyKey<K extends Key<unknown>>(key: K, id: string, name?: string): K {
  checkKey(key);
  if (typeof id !== 'string') throw invalid('The id of a key', 'a string', id);
  const firstById = processWide('2.keysById', () => new Map<string, AnyKey>());
  const first = getOrCreate<string, AnyKey>(firstById, id, () => key);
  if (first !== key) {
    (keyCopies().originals ??= new WeakMap()).set(key, first);
    // A reloaded module brings newer defaults.
    const service = serviceDefaults().get(key);
    if (service) serviceDefaults().set(first, service);
    if (typeof first !== 'function') (first as unknown as TokenData).defaults = defaultsOf(key);
  }
  // A static member called `name` is writable, or a getter, and is the user's own.
  if (name !== undefined && Object.getOwnPropertyDescriptor(key, 'name')?.writable === false) {
    Reflect.defineProperty(key, 'name', { value: name });
  }
  return key;
}
