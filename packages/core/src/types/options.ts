import type { Resolver } from './keys.js';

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

/** What happens to each instance of a registration. */
export interface InstanceOptions<T> {
  /** Runs once for each instance when the outermost resolve ends, so it can close a cycle. */
  readonly initCompleted?: (instance: T, resolver: Resolver) => void;
  /**
   * Disposes an instance, in place of its `Symbol.asyncDispose` or `Symbol.dispose`.
   * `false` says that the object is borrowed, and is never to be disposed.
   */
  readonly dispose?: ((instance: T) => unknown) | false;
}

/** The options of a lazy registration. */
export interface RegistrationOptions<T> extends InstanceOptions<T> {
  /** `'singleton'` unless set. */
  readonly lifetime?: Lifetime;
}

/** Removes the registration that gave it, and never a later one. */
export type Release = () => void;
