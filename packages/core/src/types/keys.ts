import type { Exact, Infer } from './exact.js';
import type { Signal } from './signal.js';

/** A key for a value of type `T`, made by `token()`. Its identity counts, never its name. */
export interface Token<T> {
  /** The label that errors and graphs show. */
  readonly name: string;
  /** Carries `T` for the compiler. It has no value at run time. */
  readonly '~type': { readonly value: T };
}

/**
 * What a dependency is registered under: a token or a class, abstract ones included. A function
 * works too, but does not tell the compiler the type of its value.
 */
export type Key<T> =
  Token<T> | (abstract new (...args: never) => T) | ClosedClass<T> | FunctionKey<T>;

/** A class whose constructor is private or protected. `NewableFunction` keeps other functions out. */
interface ClosedClass<T> extends NewableFunction {
  readonly prototype: T;
}

/** Any function but one that returns a key: `() => Key` is a `forwardRef` that someone forgot. */
interface FunctionKey<T> {
  (...args: never): NotAKey;
  readonly prototype: T;
}

type NotAKey =
  | (object & { readonly '~type'?: undefined; readonly prototype?: undefined })
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | void;

/** A key that is looked up when first needed. See `forwardRef`. */
export interface ForwardRef<T> {
  readonly forward: () => Key<T>;
}

/** A key, or a `forwardRef` to one. */
export type KeyRef<T> = Key<T> | ForwardRef<T>;

/** A constructor's dependency that may be absent. `T` includes `undefined`. See `optional`. */
export interface OptionalRef<T> {
  readonly optionalKey: KeyRef<T>;
}

/** An entry of a `deps` list. */
export type Dependency = KeyRef<unknown> | OptionalRef<unknown>;

/**
 * Captures the type of an argument as `K`. For `() => Key`, it is the cure that the compiler
 * prints.
 */
export type ForwardRefHint<K> = K extends AnyKey
  ? Infer<K>
  : K extends () => unknown
    ? 'to defer a key, write forwardRef(() => Key)'
    : never;

export type AnyKey = Key<unknown>;

/** What to use while a key is absent. */
export interface WithDefault<T> {
  /** Returns the value to use while the key is absent. */
  readonly default: () => T;
}

/** Reads dependencies. Factories and hooks are given one; every `Container` is one. */
export interface Resolver {
  /**
   * Returns the key's value, or else what `default` returns, which is not stored.
   *
   * @param key - The token or class to resolve.
   * @param options - `default` is a function whose result is returned if the key is absent.
   */
  resolve<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    options: NoInfer<WithDefault<Exact<T, K>>>,
  ): Exact<T, K>;
  /**
   * Returns the key's value, or `undefined` if this key is absent. If the key is registered and one
   * of its dependencies is missing, it throws.
   *
   * @param key - The token or class to resolve.
   */
  resolve<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K> | undefined;
  /**
   * Returns the key's value. Throws `NOT_REGISTERED` if the key is absent.
   *
   * @param key - The token or class to resolve.
   */
  requireResolve<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Exact<T, K>;
  /**
   * Like `resolve`, and waits for async registrations.
   *
   * @param key - The token or class to resolve.
   * @param options - `default` is a function whose result is returned if the key is absent.
   */
  resolveAsync<T, K extends Key<T> = Key<T>>(
    key: Key<T> | K,
    options: NoInfer<WithDefault<Exact<T, K>>>,
  ): Promise<Exact<T, K>>;
  /**
   * Like `resolve`, and waits for async registrations.
   *
   * @param key - The token or class to resolve.
   */
  resolveAsync<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Promise<Exact<T, K> | undefined>;
  /**
   * Like `requireResolve`, and waits for async registrations.
   *
   * @param key - The token or class to resolve.
   */
  requireResolveAsync<T, K extends Key<T> = Key<T>>(key: Key<T> | K): Promise<Exact<T, K>>;
  /**
   * Whether the key is registered here or above, or has defaults.
   *
   * @param key - The token or class to look for.
   */
  has(key: Key<unknown>): boolean;
  /** Always there in a factory's resolver. See `FactoryResolver`. */
  readonly signal?: Signal;
  /**
   * In the factory of a transient: the key that is being built and asked for it, or the class of the
   * object whose member did. It looks through aliases and `decorate`. It is `undefined` when nothing
   * asked, and for every other lifetime, as a shared value must not be named after its first user.
   *
   * @example
   * ```ts
   * container.registerLazy(Logger, (r) => log.child({ name: r.consumer?.name }), {
   *   lifetime: 'transient',
   * });
   * ```
   */
  readonly consumer?: Key<unknown> | undefined;
}

/** The resolver that a factory is given. */
export interface FactoryResolver extends Resolver {
  /**
   * Aborts when the factory's work is no longer wanted: its bootstrap has failed, its container has
   * begun to stop, or `disposeInstances` is taking its instance away.
   *
   * @example
   * ```ts
   * container.registerAsync(Database, (r) => connect(url, { signal: r.signal }));
   * ```
   */
  readonly signal: Signal;
}

/** Builds a value from its dependencies. */
export type Factory<T> = (resolver: FactoryResolver) => T;

/** What a token resolves to with no registration, by `container.environment`. */
export interface TokenDefaults<T> {
  /** Makes the value in production, and in an environment that has no factory of its own. */
  readonly live: (resolver: Resolver) => T;
  /** Makes the value when `container.environment` is `'test'`. */
  readonly test?: (resolver: Resolver) => T;
  /** Makes the value when `container.environment` is `'preview'`. */
  readonly preview?: (resolver: Resolver) => T;
  /** `false` says that the value is borrowed, and is never to be disposed. */
  readonly dispose?: false;
}

/** Picks among a token's defaults. */
export type Environment = 'live' | 'test' | 'preview';

/** A token as it is at run time. */
export interface TokenData {
  readonly name: string;
  defaults: TokenDefaults<unknown> | undefined;
  /**
   * Where some root last held this token's registration. Only a guess: readers check what they
   * find.
   */
  slotHint: number;
}
