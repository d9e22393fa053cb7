// Works out the type that a generic class gives as a key. Nothing here exists at run time.
//
// From `Key<T>` alone the compiler infers `Repo<any>` for both `Repo` and `Repo<User>`, as that is
// the type of their `prototype`. So a function that takes a key also captures the key's own type:
//
//     <T, K extends Key<T> = Key<T>>(key: Key<T> | K) => Exact<T, K>
//
// `Exact` and `Checked` are lookups. A conditional type would stay unresolved, and so accept
// nothing, in a user's function where `K` is a type parameter.

/** What the key `K` gives: `T`, with the type arguments of a class written like `Repo<User>`. */
// Without the outer lookup, hovers and errors would show the name of this alias in place of a
// union.
export type Exact<T, K> = {
  [Kind in KindOf<K, T>]:
    { plain: T; open: Prototype<K>; instantiated: Constructed<K> }[Kind] | Infer<T, K>;
}[KindOf<K, T>];

/** `Accepted`, unless `K` is a class whose type arguments keep it from giving a `T`. */
export type Checked<Accepted, K, T> = {
  plain: Accepted;
  open: Accepted;
  instantiated: [Constructed<K>] extends [T] ? Accepted : abstract new (...args: never) => T;
}[KindOf<K>];

/** Is `never` once `K` is known. Until then it gives the compiler a place to infer `T` from. */
export type Infer<T, K = T> = K extends never ? T : never;

// In the patterns below, `| object` lets a class match although its constructor is protected.

type Constructed<K> = K extends { prototype: unknown }
  ? K extends (abstract new (...args: never) => infer Instance) | object
    ? Instance
    : never
  : never;

type Prototype<K> = K extends { prototype: infer Instance } ? Instance : never;

/**
 * `Repo<User>` is instantiated. `Repo` alone must give `Repo<any>`, and is open if the compiler
 * inferred another `T` for it, as it can `Repo<unknown>`. Every other key is plain.
 */
type KindOf<K, T = unknown> = K extends unknown
  ? 'prototype' extends keyof K
    ? unknown extends Constructed<K>
      ? 'plain'
      : IsSame<K['prototype'], Constructed<K>> extends true
        ? 'plain'
        : IsFixed<K> extends true
          ? 'instantiated'
          : IsSame<K['prototype'], T> extends true
            ? 'plain'
            : 'open'
    : 'plain'
  : never;

type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * Whether a class has one constructor, with no type parameter left open: only then is a plain copy
 * of that constructor identical to it.
 *
 * An intersection drops a signature that is identical to an earlier one, so `Marker` comes last
 * just when the copy is. To ask whether the copy is assignable would not do: `Bus<unknown>` is
 * assignable to every `Bus<Events>` if only its methods' parameters use `Events`.
 */
type IsFixed<K> = K extends (abstract new (...args: infer Args) => infer Instance) | object
  ? LastArguments<(new (...args: Args) => Instance) & Marker & K> extends LastArguments<Marker>
    ? true
    : false
  : false;

type Marker = new (marker: '~marker') => unknown;

type LastArguments<C> = C extends (abstract new (...args: infer Args) => unknown) | object
  ? Args
  : never;
