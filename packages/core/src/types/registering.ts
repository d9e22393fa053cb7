import type { Checked, Exact, Infer } from './exact.js';
import type {
  Dependency,
  Factory,
  FactoryResolver,
  ForwardRefHint,
  Key,
  KeyRef,
  OptionalRef,
} from './keys.js';
import type { RegistrationOptions, StartableOptions } from './options.js';

// The types through which the compiler checks a registration.

/** A key for each parameter of a constructor. */
export type Deps<Args extends readonly unknown[]> = {
  readonly [I in keyof Args]: KeyRef<Args[I]> | OptionalRef<Args[I]>;
};

export type AnyClass<T> = new (...args: never) => T;
type ArgumentsOf<C> = C extends new (...args: infer Args) => unknown ? Args : never;
type InstanceOf<C> = C extends AnyClass<infer T> ? T : never;

/** The options of `registerClass`. */
export interface ClassOptions<T, As, AsKey = Key<As>> extends StartableOptions<T> {
  /** The key to register under, in place of the class. */
  readonly as?: Key<As> | AsKey;
}

/** `Deps`, which also checks the type arguments of the classes in the list that is `Given`. */
type CheckedDeps<Args extends readonly unknown[], Given> =
  | NoInfer<{
      readonly [I in keyof Args]: Checked<
        Deps<Args>[I] | ForwardRefHint<At<Given, I>>,
        At<Given, I>,
        Args[I]
      >;
    }>
  | Infer<Given>;

type At<List, Index> = Index extends keyof List ? List[Index] : unknown;

export type ClassArguments<C, As, Given, AsKey> =
  [] extends ArgumentsOf<C>
    ? [deps?: CheckedDeps<ArgumentsOf<C>, Given>, options?: ClassOptions<InstanceOf<C>, As, AsKey>]
    : [deps: CheckedDeps<ArgumentsOf<C>, Given>, options?: ClassOptions<InstanceOf<C>, As, AsKey>];

/** The options of `@Service`. */
export type ServiceOptions<T> = Pick<RegistrationOptions<T>, 'lifetime' | 'init' | 'dispose'>;

/**
 * Written as a decorator, `Service` learns its class `C` from the place where it stands, and checks
 * its arguments against that. Called as a function it does not, and `C` is `never`.
 */
export type ServiceArguments<C, Given, Instance> = [C] extends [never]
  ? [deps?: Given & readonly Dependency[], options?: ServiceOptions<Instance>]
  : [] extends ArgumentsOf<C>
    ? [deps?: CheckedDeps<ArgumentsOf<C>, Given>, options?: ServiceOptions<InstanceOf<C>>]
    : [deps: CheckedDeps<ArgumentsOf<C>, Given>, options?: ServiceOptions<InstanceOf<C>>];

/** What `Service` returns. The first signature is for a call, where the class is checked instead. */
export interface ServiceDecorator<C, Given, Instance> {
  <Class extends new (...args: ValuesOf<Given>) => Instance>(Class: Class): Class;
  (Class: C, context?: ClassDecoratorContext): void;
}

type ValuesOf<Given> = Given extends readonly unknown[]
  ? { -readonly [I in keyof Given]: ValueOf<Given[I]> }
  : never;

type ValueOf<D> =
  D extends OptionalRef<infer T> ? T : D extends KeyRef<infer T> ? Exact<T, D> : never;

/**
 * A factory that gives a `T` or a promise of one. Against that plain union the compiler widens what
 * `async () => 'dev'` returns, so the first member guides inference, and the second one checks.
 */
export type AsyncFactory<T> =
  Factory<PromiseLike<T> | (T & PromiseLike<T>)> | CheckOnly<T | PromiseLike<T>>;

/** A `Factory` that takes no part in inference, as its two signatures cannot be merged. */
interface CheckOnly<T> {
  (resolver: FactoryResolver): T;
  <_Unused>(resolver: FactoryResolver): T;
}

/** A factory of one item of a list, or the key, of type `K`, that gives it. */
export type Contribution<T, K> =
  NoInfer<Factory<T>> | { readonly key: NoInfer<Checked<Key<T>, K, T>> | Infer<K> };

/** The two factories of `registerIf`, and what picks between them. */
export interface Choice<T> {
  readonly condition: boolean | (() => boolean);
  readonly factory: Factory<T>;
  readonly fallback: Factory<T>;
}

/** The object that `view` gives for these keys. */
export type View<Keys> = {
  -readonly [P in keyof Keys]: Keys[P] extends Key<infer T> ? Exact<T, Keys[P]> : never;
};
