// The compile-time half of components: works out what a tree of them needs from outside.

/** Exists only for the compiler. */
export declare const shape: unique symbol;

/** Invariant, so that a component cannot pass for a look-alike that needs less. */
export interface Shape<in out Needs, in out Children> {
  needs: Needs;
  children: Children;
}

/** Any instance of a `Component`. */
export interface AnyComponent {
  readonly [shape]: { needs: object; children: unknown };
}

/** One place in the tree. */
interface Place<C = AnyComponent, Suppliers = unknown, Above = unknown> {
  component: C;
  /** A `[name, nearest ancestor that has it]` pair for every name on offer. */
  suppliers: Suppliers;
  /** The shapes of the ancestors, to stop at a component that contains itself. */
  above: Above;
}

type PlacesOf<C, Suppliers, Above> = C extends unknown ? Place<C, Suppliers, Above> : never;

type Offers<C, Name = keyof C> = Name extends unknown ? [Name, C] : never;

type PlacesBelow<P> =
  P extends Place<infer C extends AnyComponent, infer Suppliers, infer Above>
    ? C[typeof shape] extends Above
      ? never
      : PlacesOf<
          C[typeof shape]['children'],
          Exclude<Suppliers, [keyof C, unknown]> | Offers<C>,
          Above | C[typeof shape]
        >
    : never;

/** A property that nothing can supply, whose name is the error message. */
type Mistyped<Name> = Record<
  `${Name extends string | number ? Name : 'a symbol'}: an ancestor has it with the wrong type`,
  never
>;

type CheckOffer<Need, Name extends keyof Need, Offer> = [Offer] extends [never]
  ? Pick<Need, Name>
  : Offer extends [unknown, infer Supplier]
    ? [Supplier[Name & keyof Supplier]] extends [Need[Name]]
      ? never
      : Mistyped<Name>
    : never;

type CheckNeeds<Needs, Suppliers, Name = keyof Needs> = Name extends keyof Needs
  ? CheckOffer<Needs, Name, Extract<Suppliers, [Name, unknown]>>
  : never;

/** One single-property object for each need that no ancestor meets. */
type UnmetAt<P> =
  P extends Place<infer C extends AnyComponent, infer Suppliers>
    ? CheckNeeds<C[typeof shape]['needs'], Suppliers>
    : never;

/** A level at a time and tail-recursive, which keeps deep trees within the compiler's limits. */
type Walk<Level, Unmet = never> = [Level] extends [never]
  ? Unmet
  : Walk<PlacesBelow<Level>, Unmet | UnmetAt<Level>>;

type Merge<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  all: infer All,
) => void
  ? { [Name in keyof All]: All[Name] }
  : never;

/**
 * What must come from outside `C`: its own needs, and those of its descendants that it leaves open.
 */
export type Supplies<C> = Merge<Walk<Place<C, never, never>>>;

/** Nothing when `C` can be a root; otherwise properties whose names say what it lacks. */
export type SelfSufficient<C, Open = Supplies<C>> = {
  [
    Name in keyof Open as Name extends `${string}: ${string}`
      ? Name
      : `${Name extends string | number ? Name : 'a symbol'}: no ancestor supplies it`
  ]: Open[Name];
};

/** Nothing when `C` is one of `Children`; otherwise a property whose name is the error message. */
export type ListedIn<Children, C> = [C] extends [Children]
  ? unknown
  : { 'list this child in the parent: Component<Needs, Children>': never };
