import type { Resolver } from './keys.js';
import type { Signal } from './signal.js';

export const LIFETIMES = [
  'singleton',
  'transient',
  'graph',
  'hierarchy',
  'scoped',
  'weak',
] as const;

/**
 * How long an instance is shared: by the registering container (`singleton`), not at all
 * (`transient`), within one outermost resolve (`graph`), by each asking container (`hierarchy`),
 * by the nearest scope (`scoped`), or as a singleton while something else holds it (`weak`).
 */
export type Lifetime = (typeof LIFETIMES)[number];

/** The second argument of `start`, `stop`, `check` and `dispose`. */
export interface HookContext {
  /** Aborts when the hook's time is up. */
  readonly signal: Signal;
}

/** A step in the life of an instance. It may be async. */
// As a rest parameter, the context has a type in a hook, and yet a caller may leave it out.
export type Hook<T> = (instance: T, ...context: HookContext[]) => unknown;

/** What happens to each instance of a registration. */
export interface InstanceOptions<T> {
  /** Runs for each new instance, before any dependent is given it. For async work, use `start`. */
  readonly init?: (instance: T) => void;
  /** Runs once for each instance when the outermost resolve ends, so it can close a cycle. */
  readonly initCompleted?: (instance: T, resolver: Resolver) => void;
  /**
   * For a singleton: stops taking new work, and finishes what it has. Every `stop` runs before any
   * disposer, dependents first, while all keys still resolve and scopes can still be opened.
   */
  readonly stop?: Hook<T>;
  /**
   * Disposes an instance, in place of its `Symbol.asyncDispose` or `Symbol.dispose`.
   * `false` says that the object is borrowed, and is never to be disposed.
   */
  readonly dispose?: Hook<T> | false;
  /** For a singleton: what `checkHealth` runs. It fails if it throws or returns `false`. */
  readonly check?: Hook<T>;
}

/** The options of a lazy registration. */
export interface RegistrationOptions<T> extends InstanceOptions<T> {
  /** `'singleton'` unless set. */
  readonly lifetime?: Lifetime;
}

/** The options of `registerLazy`. */
export interface StartableOptions<T> extends RegistrationOptions<T> {
  /**
   * For a singleton: begins its work, such as listening for jobs. A bootstrap builds and starts the
   * service though nobody asks for it, and dependents get it only once it has started.
   */
  readonly start?: Hook<T>;
}

/** Removes the registration that gave it, and never a later one. */
export type Release = () => void;
