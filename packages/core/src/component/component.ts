import { DIError } from '../index.js';
import type { AnyComponent, ListedIn, SelfSufficient, shape, Shape, Supplies } from './needs.js';
import { Parent } from './parent.js';

type ComponentClass<C, Args extends unknown[]> = new (parent: Parent, ...args: Args) => C;

/**
 * A node in a tree of dependencies that the compiler checks. Its public properties are on offer to
 * its descendants at any depth.
 *
 * @typeParam Needs - The properties that it takes from its ancestors.
 * @typeParam Children - The union of the components that it makes with `child`.
 *
 * @example
 * ```ts
 * class Checkout extends Component<{ currency: string }> {
 *   @Shared get cart() {
 *     return new Cart(this.dependency.currency);
 *   }
 * }
 * const { cart } = Checkout.create({ currency: 'EUR' });
 * ```
 */
export abstract class Component<
  Needs extends object = object,
  Children extends AnyComponent = never,
> {
  declare readonly [shape]: Shape<Needs, Children>;
  readonly #parent: Parent;
  #dependency: Needs | undefined;

  constructor(parent: Parent) {
    if (!(parent instanceof Parent)) {
      const { name } = new.target;
      throw new DIError(
        'INVALID_ARGUMENT',
        `${name} was given no Parent. Make it with ${name}.create() or this.child(${name}), ` +
          'and have its constructor pass its first argument to super().',
      );
    }
    this.#parent = parent;
  }

  /** Makes the root of a tree that needs nothing from outside. */
  static create<C extends AnyComponent>(
    this: ComponentClass<C, []> & NoInfer<SelfSufficient<C>>,
  ): C;
  /**
   * Makes a component with `supplies` in place of ancestors: a root's settings, or a test's fakes.
   * `args` follow the parent in its constructor.
   *
   * @param supplies - A value for each need that no ancestor meets.
   * @param args - The constructor's arguments after the parent.
   */
  static create<C extends AnyComponent, Args extends unknown[]>(
    this: ComponentClass<C, Args>,
    supplies: NoInfer<Supplies<C>>,
    ...args: NoInfer<Args>
  ): C;
  static create(
    this: ComponentClass<AnyComponent, unknown[]>,
    supplies: unknown = {},
    ...args: unknown[]
  ): AnyComponent {
    if (typeof supplies !== 'object' || supplies === null) {
      throw new DIError(
        'INVALID_ARGUMENT',
        `${this.name}.create() takes an object of what the component needs, then the ` +
          "constructor's arguments. Pass {} first if it needs nothing.",
      );
    }
    return new this(new Parent(supplies), ...args);
  }

  /** What this component needs. Each read asks the nearest ancestor that has the property. */
  protected get dependency(): Readonly<Needs> {
    return (this.#dependency ??= Parent.view(this.#parent) as Needs);
  }

  /**
   * Makes one of the `Children` below this component. `args` follow the parent in its constructor.
   *
   * @param component - The child's class.
   * @param args - The constructor's arguments after the parent.
   */
  protected child<C extends AnyComponent, Args extends unknown[]>(
    this: AnyComponent & NoInfer<Partial<Supplies<C>>>,
    component: ComponentClass<C, Args> & NoInfer<ListedIn<Children, C>>,
    ...args: NoInfer<Args>
  ): C;
  protected child(
    component: ComponentClass<AnyComponent, unknown[]>,
    ...args: unknown[]
  ): AnyComponent {
    return new component(new Parent(this, this.#parent), ...args);
  }
}
