import type { Factory, Key, KeyRef } from '../keys/types.js';
import type { RegistrationOptions } from '../model/binding.js';

// The types through which the compiler checks a registration.

/** A key for each parameter of a constructor. */
export type Deps<Args extends readonly unknown[]> = { readonly [I in keyof Args]: KeyRef<Args[I]> };

export type AnyClass<T> = new (...args: never) => T;
type ArgumentsOf<C> = C extends new (...args: infer Args) => unknown ? Args : never;
type InstanceOf<C> = C extends AnyClass<infer T> ? T : never;

/** The options of `registerClass`. */
export interface ClassOptions<T, As> extends RegistrationOptions<T> {
  /** The key to register under, in place of the class. */
  readonly as?: Key<As>;
}

export type ClassArguments<C, As> =
  [] extends ArgumentsOf<C>
    ? [deps?: NoInfer<Deps<ArgumentsOf<C>>>, options?: ClassOptions<InstanceOf<C>, As>]
    : [deps: NoInfer<Deps<ArgumentsOf<C>>>, options?: ClassOptions<InstanceOf<C>, As>];

/** The two factories of `registerIf`, and what picks between them. */
export interface Choice<T> {
  readonly condition: boolean | (() => boolean);
  readonly factory: Factory<T>;
  readonly fallback: Factory<T>;
}

/** The object that `view` gives for these keys. */
export type View<Keys> = { -readonly [P in keyof Keys]: Keys[P] extends Key<infer T> ? T : never };
