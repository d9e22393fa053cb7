import { checkFunction, invalid } from '../errors/arguments.js';
import { processWide } from '../support/process-wide.js';
import { getOrCreate } from '../support/values.js';
import { type Ref, weakly, WeakValues } from '../support/weak-values.js';
import type { Exact } from '../types/exact.js';
import type { AnyKey, Environment, Key, Token, TokenData, TokenDefaults } from '../types/keys.js';
import { originalOf } from './copies.js';
import { checkKey, nameOf } from './key.js';

export const ENVIRONMENTS: readonly Environment[] = ['live', 'test', 'preview'];

/** A token's identity counts, and MobX would copy a plain object. */
class TokenObject implements TokenData {
  slotHint = 0;

  constructor(
    readonly name: string,
    public defaults: TokenDefaults<unknown> | undefined,
  ) {}

  /** Keeps Vue from wrapping it. So would a `toStringTag`, but `jest.mock` drops what has one. */
  get __v_skip(): boolean {
    return true;
  }
}

/**
 * Makes a new key for values of type `T`. With `defaults` it resolves even when not registered,
 * lazily and once for each root container.
 *
 * @param name - A label for errors and graphs. Two tokens with the same name are still different
 *   keys.
 * @param defaults - A factory for each environment, to use when the key is not registered.
 *
 * @example
 * ```ts
 * const Port = token<number>('Port');
 * const Now = token('Now', { live: () => Date.now, test: () => () => 0 });
 * ```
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
    const { dispose = false } = defaults;
    if (dispose !== false) throw invalid(`dispose of ${name}`, 'false', dispose);
  }
  return new TokenObject(name, defaults) as unknown as Token<T>;
}

/**
 * Returns the same token for the same name, process-wide, so that it survives hot reloading.
 *
 * @param name - Identifies the token, so choose a name that no library will use.
 * @param defaults - The same as for `token`. A later call's defaults replace the earlier ones.
 */
token.for = <T>(name: string, defaults?: TokenDefaults<T>): Token<T> => {
  const tokens = processWide('1.tokens', () => new Map<string, AnyKey>());
  const fresh = token(name, defaults);
  const known = getOrCreate(tokens, name, () => fresh) as Token<T>;
  // A reloaded module brings newer defaults.
  if (defaults) (known as unknown as TokenData).defaults = defaults;
  return known;
};

export const emptyList = (): never[] => [];

/**
 * Makes a key for a list that is empty until something contributes to it.
 *
 * @param name - A label for errors and graphs.
 *
 * @example
 * ```ts
 * const Tools = token.list<Tool>('Tools');
 * container.contribute(Tools, { key: Pen });
 * ```
 */
token.list = <T>(name: string): Token<T[]> => token<T[]>(name, { live: emptyList });

/**
 * Returns a separate key of the same type. The same key and name always lead to the same new key.
 * The name may be a string, a number or a symbol, so a member of any enum will do.
 *
 * @param key - The key whose type the new key has.
 * @param name - Tells this key from the others that are made from `key`.
 *
 * @example
 * ```ts
 * container.registerLazy(named(Database, 'replica'), () => new Database(replicaUrl));
 * ```
 */
export function named<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  name: string | number | symbol,
): Token<Exact<T, K>> {
  checkKey(key);
  if (typeof name !== 'string' && typeof name !== 'number' && typeof name !== 'symbol') {
    throw invalid(`The name for ${nameOf(key)}`, 'a string, a number or a symbol', name);
  }
  const label = typeof name === 'symbol' ? (name.description ?? 'symbol') : name;
  const siblings = namesOf(originalOf(key));
  const make = (): AnyKey =>
    Object.defineProperty(token(`${nameOf(key)}(${label})`), 'siblings', { value: siblings });
  return getOrCreate(siblings, name, make) as Token<Exact<T, K>>;
}

type Names = WeakValues<PropertyKey, AnyKey>;

/**
 * Names may come from requests, so a named key that nothing holds any more must not be kept. Only
 * the named keys hold their table, which therefore goes with the last of them.
 */
function namesOf(key: AnyKey): Names {
  const tables = processWide('4.named', () => new WeakMap<AnyKey, Ref<Names>>());
  let names = tables.get(key)?.deref();
  if (!names) tables.set(key, weakly((names = new WeakValues())));
  return names;
}

function checkName(name: unknown): void {
  if (typeof name !== 'string') throw invalid('The name of a key', 'a string', name);
}
