import { DIError } from '../index.js';
import { findHolder, readProperty } from './properties.js';

/**
 * A component's link to its ancestors: the first parameter of its constructor, to be passed to
 * `super`. Only `create` and `child` make one, so no component escapes their checks.
 */
export class Parent {
  readonly #supplier: object;
  readonly #above: Parent | undefined;

  constructor(supplier: object, above?: Parent) {
    this.#supplier = supplier;
    this.#above = above;
  }

  /**
   * An object whose every property is read, when asked for, from the nearest ancestor that has it.
   *
   * @param parent - The link to the ancestors.
   */
  static view(parent: Parent): object {
    return new Proxy(Object.freeze({}), {
      get(target, name) {
        const supplier = Parent.#nearest(parent, name);
        // A logger asks for this, and without it would try to list the properties.
        if (!supplier && name === 'toJSON') return () => '[Dependency]';
        return readProperty(supplier ?? target, name);
      },
      has: (_, name) => Parent.#nearest(parent, name) !== undefined,
      ownKeys() {
        // The names are known only to the compiler, so a copy would silently be empty.
        throw new DIError(
          'INVALID_ARGUMENT',
          "A component's `dependency` cannot be spread or listed. Read its properties by name.",
        );
      },
    });
  }

  static #nearest(from: Parent, name: PropertyKey): object | undefined {
    let at: Parent | undefined = from;
    while (at && !findHolder(at.#supplier, name)) at = at.#above;
    return at && at.#supplier;
  }
}
