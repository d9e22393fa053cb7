import { partsOf, type Part, type ValueType } from './parts.js';

/** What one place in the settings accepts, as far as its schemas tell. */
export class Shape {
  /** The keys that are declared here. */
  readonly names: ReadonlySet<string>;
  /** The exact values that are accepted, besides `types`. */
  readonly choices: readonly unknown[];
  readonly types: ReadonlySet<ValueType>;
  readonly #children = new Map<string | undefined, Shape>();

  private constructor(private readonly parts: readonly Part[]) {
    this.names = new Set(parts.flatMap(({ fields }) => [...(fields?.keys() ?? [])]));
    this.choices = [...new Set(parts.flatMap(({ choices }) => choices ?? []))];
    this.types = new Set(parts.flatMap(({ type }) => type ?? []));
  }

  static of(schema: unknown): Shape {
    return new Shape(partsOf(schema));
  }

  /** The shape of a tree that has each of these shapes at its path. */
  static around(places: readonly { path: readonly string[]; shape: Shape }[]): Shape {
    const enclose = (inner: readonly Part[], name: string): Part[] => [
      { type: 'object', fields: new Map([[name, () => [...inner]]]) },
    ];
    return new Shape(places.flatMap(({ path, shape }) => path.reduceRight(enclose, shape.parts)));
  }

  /** Whether nothing but an object fits here. */
  get isSection(): boolean {
    return this.types.size === 1 && this.types.has('object') && this.choices.length === 0;
  }

  /** Whether any text at all is known not to fit. */
  get refusesText(): boolean {
    return this.parts.length > 0 && !this.types.has('string') && !this.types.has('unknown');
  }

  /** Whether some value of this type fits, if only as one of the choices. */
  takes(type: ValueType): boolean {
    return this.types.has(type) || this.choices.some((choice) => typeof choice === type);
  }

  /** The shape under a key of an object or an index of a list. */
  child(name: string): Shape {
    const declared = this.names.has(name) ? name : undefined;
    let child = this.#children.get(declared);
    if (!child) {
      const parts = this.parts.flatMap(({ fields, rest }) => (fields?.get(name) ?? rest)?.() ?? []);
      this.#children.set(declared, (child = new Shape(parts)));
    }
    return child;
  }
}
