import { isRecord, MAX_DEPTH } from '@heddle/text';
import { isJson, toCollection } from '../schema/convert.js';
import { Shape } from '../schema/shape.js';
import { SettingsError, type SettingsIssue } from '../settings-error.js';
import { quotedItemDoubt } from '../sources/doubts.js';
import type { Origin, TreeLayer, Written } from '../sources/layer.js';
import { collides, enclose, overlay, type Entry } from './entry.js';
import { pathOfKey } from './names.js';
import { inside, labelOf, placeAt, type Place } from './place.js';

/** Keys that are for editors, for readers and for YAML's anchors, and that a strict schema would refuse. */
const NOT_A_SETTING = /^(?:\$schema$|x-|[_$]+comment|\/\/)/i;

/** Where the faults and the warnings of the sources are gathered. */
export interface Findings {
  readonly issues: SettingsIssue[];
  readonly warnings: SettingsIssue[];
}

/** Whether a value only looks set, as `PORT=` does, and is of a type that cannot fit. */
export function isBlank(value: unknown, { spelling }: Written, shape: Shape): boolean {
  if (value === null) {
    return shape.isSection || (spelling === '' && shape.refuses('null') && !shape.fits(null));
  }
  if (value === '') return shape.refuses('string') && !shape.fits('') && !shape.takes('array');
  return value === undefined;
}

export function tooDeep(origin: Origin): SettingsError {
  const message = `Nesting is over the limit of ${MAX_DEPTH}, or an object holds itself.`;
  return new SettingsError([{ ...origin, message }]);
}

/** Makes entries of one source's values, with each key spelt as the schemas spell it. */
export class EntryBuilder {
  constructor(
    private readonly writtenAt: TreeLayer['writtenAt'],
    private readonly findings: Findings,
  ) {}

  /** `path` is as the source spells it. `place.entry` is what the earlier sources have. */
  build(given: unknown, place: Place, path: readonly string[] = []): Entry {
    const written = this.writtenAt(path);
    const { origin } = written;
    const isEmpty = given === '' || (given === null && written.spelling === '');
    if (typeof given === 'string') {
      const collection = collectionIn(given, written, place);
      if (collection !== given) {
        // Items between commas are as untyped as the text was. JSON has types of its own.
        const inner = { ...written, spelling: undefined, isUntyped: !isJson(given) };
        const items: unknown[] = inner.isUntyped && Array.isArray(collection) ? collection : [];
        const writtenAt = (at: readonly string[]): Written => ({
          ...inner,
          doubt: inner.doubt ?? quotedItemDoubt(items[Number(at.at(-1))]),
        });
        const entry = new EntryBuilder(writtenAt, this.findings).build(collection, place, path);
        return { ...entry, isEmpty };
      }
    }
    if (!Array.isArray(given) && !isRecord(given)) {
      // Without one of its items, a list would be another list.
      const canBeUnset = isEmpty && (!place.isItem || path.length === 0);
      return { ...written, kind: 'scalar', children: new Map(), value: given, isEmpty: canBeUnset };
    }
    if (path.length >= MAX_DEPTH) throw tooDeep(origin);
    if (isRecord(given)) return this.#object(given, place, path, origin);

    const list: Entry = { origin, kind: 'list', children: new Map() };
    for (const [index, item] of given.entries()) {
      const key = String(index);
      list.children.set(
        key,
        this.build(item, inside({ ...place, entry: list }, key), [...path, key]),
      );
    }
    return list;
  }

  #object(
    given: Record<string, unknown>,
    place: Place,
    path: readonly string[],
    origin: Origin,
  ): Entry {
    const object: Entry = { origin, kind: 'object', children: new Map() };
    const here = place.entry?.kind === 'object' ? place : { ...place, entry: object };
    const undeclared: [key: string, origin: Origin][] = [];
    let hasBlankKeys = false;

    for (const [key, value] of Object.entries(given)) {
      const keys = pathOfKey(key, place.shape);
      // A validator that copies keys by assignment would turn `__proto__` into a prototype.
      if (keys.includes('__proto__')) continue;
      const target = placeAt(here, keys);
      if (!target.isDeclared && place.shape.isStrict && NOT_A_SETTING.test(key)) continue;
      const written = this.writtenAt([...path, key]);
      if (isBlank(value, written, target.shape)) {
        hasBlankKeys ||= value !== undefined;
        continue;
      }
      if (!target.isDeclared && keys.length === 1) undeclared.push([key, written.origin]);

      const inner = this.build(value, target, [...path, key]);
      const entry = keys.reduceRight((child, name) => enclose(name, child), inner);
      if (collides(object, entry)) {
        const message = 'is set twice, in different spellings. Keep one.';
        this.findings.issues.push({ key: labelOf(target), ...written.origin, message });
      }
      overlay(object, entry);
    }
    for (const [key, at] of undeclared) this.#warnOfMisspelling(key, at, place, object);
    return { ...object, hasBlankKeys };
  }

  #warnOfMisspelling(key: string, origin: Origin, place: Place, object: Entry): void {
    const { shape } = place;
    // A strict schema refuses the key itself, and the others may have a use for it.
    if (shape.isStrict || shape.isOpen || shape.isOpaque || key.startsWith('_')) return;
    const meant = shape.index.near(key);
    if (meant === undefined || object.children.has(meant)) return;
    const message = `A key here is not a known setting. Did you mean ${labelOf(inside(place, meant))}?`;
    this.findings.warnings.push({ ...origin, message });
  }
}

/** The list or object that text stands for at a place, or else the text. */
function collectionIn(text: string, { isUntyped }: Written, { shape, entry }: Place): unknown {
  if (shape.refuses('string')) return toCollection(text, shape);
  if (!isUntyped || !shape.isUntyped || !entry || entry.kind === 'scalar') return text;
  // With no type to go by, text takes that of the value which it replaces.
  return toCollection(text, Shape.ofType(entry.kind === 'list' ? 'array' : 'object'));
}
