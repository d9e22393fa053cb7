import { checkFunction, invalid } from '../errors/arguments.js';
import { processWide } from '../support/process-wide.js';
import type { Exact } from './exact.js';
import { checkKey, nameOf } from './key.js';
import type { AnyKey, Environment, Key, Token, TokenData, TokenDefaults } from './types.js';

export const ENVIRONMENTS: readonly Environment[] = ['live', 'test', 'preview'];

/**
 * Makes a new key for values of type `T`. With `defaults` it resolves even when not registered,
 * lazily and once for each root container.
 */
export function token<T>(name: string, defaults?: TokenDefaults<T>): Token<T> {
  checkName(name);
  if (defaults !== undefined) {
    for (const environment of ENVIRONMENTS) {
      const factory = defaults?.[environment];
      if (factory !== undefined || environment === 'live') {
        checkFunction(factory, `The ${environment} default of ${name}`);
      }
    }
  }
  const data: TokenData = { name, defaults, slotHint: 0 };
  return data as unknown as Token<T>;
}

/** The same token for the same name, process-wide, so that it survives hot reloading. */
token.for = <T>(name: string, defaults?: TokenDefaults<T>): Token<T> => {
  const tokens = processWide('tokens', () => new Map<string, AnyKey>());
  const known = intern(tokens, name, token(name, defaults));
  // A reloaded module brings newer defaults.
  if (defaults) (known as unknown as TokenData).defaults = defaults;
  return known;
};

/** A separate key of the same type: the same one for the same key and name. */
export function named<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  name: string,
): Token<Exact<T, K>> {
  checkKey(key);
  checkName(name);
  const variants = processWide('named', () => new WeakMap<AnyKey, Map<string, AnyKey>>());
  if (!variants.has(key)) variants.set(key, new Map());
  return intern(variants.get(key)!, name, token<Exact<T, K>>(`${nameOf(key)}(${name})`));
}

function intern<T>(tokens: Map<string, AnyKey>, name: string, fresh: Token<T>): Token<T> {
  if (!tokens.has(name)) tokens.set(name, fresh);
  return tokens.get(name) as Token<T>;
}

function checkName(name: unknown): void {
  if (typeof name !== 'string') throw invalid('The name of a key', 'a string', name);
}
