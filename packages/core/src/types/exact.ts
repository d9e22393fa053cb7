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
  [Kind in KindOf<K>]: { plain: T; instantiated: Constructed<K> }[Kind] | Infer<T, K>;
}[KindOf<K>];

/** `Accepted`, unless `K` is a class whose type arguments keep it from giving a `T`. */
export type Checked<Accepted, K, T> = {
  plain: Accepted;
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

type KindOf<K> = K extends unknown
  ? 'prototype' extends keyof K
    ? unknown extends Constructed<K>
      ? 'plain'
      : IsSame<K['prototype'], Constructed<K>> extends true
        ? 'plain'
        : IsFixed<K> extends true
          ? 'instantiated'
          : 'plain'
    : 'plain'
  : never;

type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * Whether a class has one constructor, with no type parameter left open: only then can a plain
 * copy of that constructor stand in for it.
 */
type IsFixed<K> = K extends
  { new (...args: infer First): unknown; new (...args: infer Last): infer Instance } | object
  ? unknown extends Instance
    ? false
    : [First, Last, (new (...args: Last) => Instance) & Pick<K, keyof K>] extends [Last, First, K]
      ? true
      : false
  : false;
