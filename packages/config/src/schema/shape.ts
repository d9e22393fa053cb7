// Standard Schema can validate but not describe. To learn a schema's keys and types, we read zod's
// and valibot's definitions, and ask any other validator for Standard JSON Schema.

import { jsonSchemaParts } from './json-schema.js';
import { NameIndex } from './name-index.js';
import { node, OPAQUE, type Part, type ValueType } from './part.js';
import { valibotParts } from './valibot.js';
import { zodParts } from './zod.js';

const shapes = new WeakMap<object, Shape>();

interface Placed {
  readonly path: readonly string[];
  readonly schema: object;
}

/** What one place in the settings accepts, as far as its schemas tell. */
export class Shape {
  /** The keys that are declared here. */
  readonly names: ReadonlySet<string>;
  /** The exact values that are accepted, besides `types`. */
  readonly choices: ReadonlySet<unknown>;
  readonly types: ReadonlySet<ValueType>;
  readonly #choiceTypes: ReadonlySet<string>;
  readonly #children = new Map<string | undefined, Shape>();
  #index: NameIndex | undefined;

  private constructor(private readonly parts: readonly Part[]) {
    this.names = new Set(parts.flatMap(({ fields }) => [...(fields?.keys() ?? [])]));
    this.choices = new Set(parts.flatMap(({ choices }) => choices ?? []));
    this.types = new Set(parts.flatMap(({ type }) => type ?? []));
    this.#choiceTypes = new Set([...this.choices].map(typeOf));
  }

  static of(schema: object): Shape {
    const { vendor } = node(node(schema)['~standard']);
    const read =
      vendor === 'zod' ? zodParts : vendor === 'valibot' ? valibotParts : jsonSchemaParts;
    const shape = shapes.get(schema) ?? new Shape(orOpaque(() => read(schema)));
    shapes.set(schema, shape);
    return shape;
  }

  /** The shape of a tree that has each of these schemas at its path. */
  static around(places: readonly Placed[]): Shape {
    const partsAt = (here: readonly Placed[], depth: number): Part[] => {
      const own = here.filter(({ path }) => path.length === depth);
      const deeper = new Map<string, Placed[]>();
      for (const place of here) {
        const name = place.path[depth];
        if (name !== undefined && !deeper.get(name)?.push(place)) deeper.set(name, [place]);
      }
      const fields = new Map([...deeper].map(([name, at]) => [name, () => partsAt(at, depth + 1)]));
      const enclosure: Part[] =
        fields.size > 0 ? [{ type: 'object', fields, isEnclosure: true }] : [];
      return [...own.flatMap(({ schema }) => Shape.of(schema).parts), ...enclosure];
    };
    return new Shape(partsAt(places, 0));
  }

  /** A shape that takes just one type. */
  static ofType(type: ValueType): Shape {
    return new Shape([{ type }]);
  }

  get index(): NameIndex {
    return (this.#index ??= new NameIndex(this.names));
  }

  /** Whether nothing but an object fits here. */
  get isSection(): boolean {
    return this.types.size === 1 && this.types.has('object') && this.choices.size === 0;
  }

  /** Whether code that we cannot read gets the value first. */
  get isOpaque(): boolean {
    return this.types.has('opaque');
  }

  /** Whether the value is kept, or dropped, whatever its type. */
  get isUntyped(): boolean {
    return !this.isOpaque && (this.parts.length === 0 || this.types.has('any'));
  }

  /** Whether a schema covers this place, and not just the path to one. */
  get isInSetting(): boolean {
    return this.parts.some(({ isEnclosure }) => !isEnclosure);
  }

  /** Whether an object here keeps keys that it does not declare. */
  get isOpen(): boolean {
    return this.parts.some(({ type, rest }) => type === 'any' || (type === 'object' && rest));
  }

  /** Whether an object here refuses keys that it does not declare. */
  get isStrict(): boolean {
    const objects = this.parts.filter(({ type, isEnclosure }) => type === 'object' && !isEnclosure);
    return objects.length > 0 && objects.every(({ isStrict }) => isStrict);
  }

  /** Whether no value at all of this type can fit. */
  refuses(type: ValueType): boolean {
    return !this.isUntyped && !this.isOpaque && !this.types.has(type);
  }

  /** Whether some value of this type fits, if only as one of the choices. */
  takes(type: ValueType): boolean {
    return this.types.has(type) || this.#choiceTypes.has(type);
  }

  /** Whether `value` has a type that is named here, or is one of the choices. */
  fits(value: unknown): boolean {
    return this.types.has(typeOf(value) as ValueType) || this.choices.has(value);
  }

  /** Whether a file's `pool_size` may be passed on as this declared name, `poolSize`. */
  respells(name: string): boolean {
    return this.parts.some(({ fields, isPreprocessed }) => !isPreprocessed && fields?.has(name));
  }

  /** The shape under a key of an object or an index of a list. */
  child(name: string): Shape {
    const declared = this.names.has(name) ? name : undefined;
    let child = this.#children.get(declared);
    if (!child) {
      const parts = this.parts.flatMap(({ type, fields, rest, isPreprocessed }) => {
        if (type === 'opaque' || type === 'any') return [{ type }];
        const inner = orOpaque(() => (fields?.get(name) ?? rest)?.() ?? []);
        return isPreprocessed ? inner.map((part) => ({ ...part, isPreprocessed })) : inner;
      });
      this.#children.set(declared, (child = new Shape(parts)));
    }
    return child;
  }
}

export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : value instanceof Date ? 'date' : typeof value;
}

/** A validator may offer no description of itself, and a lazy schema's getter may throw. */
function orOpaque(read: () => readonly Part[]): readonly Part[] {
  try {
    return read();
  } catch {
    return OPAQUE;
  }
}
