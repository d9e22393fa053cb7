import { isRecord, MAX_DEPTH, setOwn } from '@heddle/text';
import type { Entry } from '../layers/entry.js';
import { inside, type Place } from '../layers/place.js';
import { readingsOf } from './readings.js';

/**
 * What one setting's schema is given. Only the schema can tell whether it takes empty text, or
 * which type a `preprocess` wants. So the likeliest input comes first, and what the schema refuses
 * is revised. Each revision is made once, so they come to an end.
 */
export class Input {
  /** For a scalar that was refused: the index of the reading that it has now. */
  readonly #readings = new Map<Entry, number>();
  /** Empty values that were refused, and so count as unset. */
  readonly #unset = new Set<Entry>();
  /** The sections that the schema requires and no source has, which are given as empty ones. */
  readonly #sections = new Map<string, readonly string[]>();

  constructor(private readonly start: Place) {}

  get top(): Place {
    return this.#current(this.start);
  }

  inside(place: Place, key: string): Place {
    return this.#current(inside(place, key));
  }

  /** Made anew for each use, since a validator may change its input. */
  build(): unknown {
    return [...this.#sections.values()].reduce(withSection, this.valueAt(this.top));
  }

  valueAt(place: Place): unknown {
    const { entry, shape } = place;
    if (!entry) return undefined;
    if (entry.kind === 'scalar') return readingsOf(entry, shape)[this.#readings.get(entry) ?? 0];
    const values = this.#children(place).map((child) => [child.key, this.valueAt(child)] as const);
    return entry.kind === 'list' ? values.map(([, value]) => value) : Object.fromEntries(values);
  }

  /** The scalars at or below a place. */
  *scalars(place = this.top): Generator<Place> {
    if (place.entry?.kind === 'scalar') yield place;
    for (const child of this.#children(place)) yield* this.scalars(child);
  }

  nextReading({ entry, shape }: Place): unknown {
    return entry && readingsOf(entry, shape)[(this.#readings.get(entry) ?? 0) + 1];
  }

  /** Gives a refused scalar its next reading, if it has one. */
  reread({ entry, shape }: Place): boolean {
    if (entry?.kind !== 'scalar') return false;
    const next = (this.#readings.get(entry) ?? 0) + 1;
    if (next >= readingsOf(entry, shape).length) return false;
    this.#readings.set(entry, next);
    return true;
  }

  /** Lets a refused value that is empty give way to what an earlier source has. */
  unsetIfEmpty({ entry }: Place): boolean {
    return entry?.isEmpty === true && this.#markUnset(entry);
  }

  /** The same for a section that has keys, all of them empty, and that lacks a required one. */
  unsetIfHollow(place: Place): boolean {
    const { entry } = place;
    if (entry?.kind !== 'object' || !place.isDeclared || place.isItem) return false;
    const hasKeys = entry.hasBlankKeys === true || entry.children.size > 0;
    return hasKeys && this.#children(place).length === 0 && this.#markUnset(entry);
  }

  /** Gives a missing section as an empty one, so that its fields get their defaults. */
  addSection({ path, shape }: Place): boolean {
    const id = JSON.stringify(path);
    if (!shape.takes('object') || !(shape.isSection || shape.isOpaque)) return false;
    if (path.length > MAX_DEPTH || this.#sections.has(id)) return false;
    this.#sections.set(id, path.slice(this.start.path.length));
    return true;
  }

  #markUnset(entry: Entry): boolean {
    if (this.#unset.has(entry)) return false;
    this.#unset.add(entry);
    // Some of them may have been needed only within what is now gone.
    this.#sections.clear();
    return true;
  }

  #children(place: Place): Place[] {
    const keys = [...(place.entry?.children.keys() ?? [])];
    return keys.map((key) => this.inside(place, key)).filter(({ entry }) => entry);
  }

  #current(place: Place): Place {
    let { entry } = place;
    while (entry && this.#isUnset(entry)) entry = entry.under;
    return entry === place.entry ? place : { ...place, entry };
  }

  /** `SMTP_URL=` implies a section `smtp` only while it sets something. */
  #isUnset(entry: Entry): boolean {
    if (this.#unset.has(entry)) return true;
    if (this.#unset.size === 0 || !entry.isImplied) return false;
    for (let child of entry.children.values() as Iterable<Entry | undefined>) {
      while (child && this.#isUnset(child)) child = child.under;
      if (child) return false;
    }
    return true;
  }
}

function withSection(value: unknown, [name, ...rest]: readonly string[]): unknown {
  const section = value === undefined ? {} : value;
  if (name !== undefined && (isRecord(section) || Array.isArray(section))) {
    const inner: unknown = Object.getOwnPropertyDescriptor(section, name)?.value;
    setOwn(section, name, withSection(inner, rest));
  }
  return section;
}
