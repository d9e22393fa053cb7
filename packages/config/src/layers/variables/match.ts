import { MAX_DEPTH } from '@heddle/text';
import { fold, NameIndex } from '../../schema/name-index.js';
import type { Entry } from '../entry.js';
import { camelCase } from '../names.js';
import { holdsList, inside, type Place } from '../place.js';

// Where a new key ends is tried at every word, so the number of words must have a limit.
const MAX_GUESSED_WORDS = 12;

/** Some leading words of a name, and the name's remainder with its separator. */
type Split = [words: string, rest: string];

/** A place that the start of a name leads to. */
export interface Step {
  readonly place: Place;
  readonly rest: string;
}

/** How freely a name is read. */
interface Licence {
  /** A key that nothing has yet may follow a single `_`, and not only `__`. */
  readonly guessesKeys?: boolean;
  /** A declared key may be misspelt. */
  readonly allowsSlips?: boolean;
}

/**
 * Finds the places that variables' names lead to. A name's words are matched to the keys that the
 * schemas declare or that earlier sources hold, so `DB_POOL_SIZE` finds `db.poolSize`.
 */
export class Matcher {
  readonly #heldKeys = new Map<Entry, NameIndex>();

  constructor(private readonly top: Place) {}

  /** The places of `name`, through known keys, indexes, and new keys that follow `__`. */
  exact(name: string): Place[] {
    return this.#walk({ place: this.top, rest: `_${name}` }, {});
  }

  /** The places that `name` may mean, if it has a new key of a record after a single `_`. */
  guessed(name: string): Place[] {
    if (name.split('_').length > MAX_GUESSED_WORDS) return [];
    return this.#walk({ place: this.top, rest: `_${name}` }, { guessesKeys: true });
  }

  /** A declared place whose name is nearly `name`. */
  misspelt(name: string): Place | undefined {
    const places = this.#walk({ place: this.top, rest: `_${name}` }, { allowsSlips: true });
    const exact = new Set(this.exact(name).map(({ path }) => path.join('.')));
    return places.find(
      (it) => it.isDeclared && !it.shape.isSection && !exact.has(it.path.join('.')),
    );
  }

  /** How far the known keys lead. */
  furthest(name: string): Step {
    let step: Step = { place: this.top, rest: `_${name}` };
    while (step.place.path.length < MAX_DEPTH) {
      const next = this.#knownSteps(step, {}).at(-1);
      if (!next) break;
      step = next;
    }
    return step;
  }

  #walk(from: Step, licence: Licence): Place[] {
    // The caller refuses a place that is too deep.
    if (from.rest === '' || from.place.path.length > MAX_DEPTH) return [from.place];
    const known = this.#knownSteps(from, licence);
    const found = known.flatMap((step) => this.#walk(step, licence));
    if (found.length > 0) return found;
    // `DB_HOTS` is a slip within the declared `db`, and no new key `dbHots` beside it.
    const entersSection = known.some(({ place }) => place.isDeclared && place.shape.isSection);
    const steps = newSteps(from, {
      ...licence,
      guessesKeys: licence.guessesKeys && !entersSection,
    });
    return steps.flatMap((step) => this.#walk(step, licence));
  }

  #knownSteps({ place, rest: name }: Step, { allowsSlips }: Licence): Step[] {
    const indexes = [place.shape.index, ...this.#heldKeysOf(place)];
    const isList = holdsList(place);
    // One letter more than any key has may be a slip, and an index has up to six.
    const most = Math.max(6, ...indexes.map(({ longest }) => longest + 1));
    const start = place.parent ? name.replace(/^[_.-]+/, '') : name.slice(1);

    return splits(start, most).flatMap(([words, rest]) => {
      if (isList) return [{ place: inside(place, words), rest }].filter((it) => it.place.isItem);
      const keys = new Set(indexes.flatMap((index) => index.alike(words)));
      const near = allowsSlips && keys.size === 0 ? place.shape.index.near(words) : undefined;
      if (near !== undefined) keys.add(near);
      return [...keys].map((key) => ({ place: inside(place, key), rest }));
    });
  }

  #heldKeysOf({ entry }: Place): NameIndex[] {
    if (entry?.kind !== 'object') return [];
    const index = this.#heldKeys.get(entry) ?? new NameIndex(entry.children.keys());
    this.#heldKeys.set(entry, index);
    return [index];
  }
}

/** The steps to a key that no schema declares and no source has. */
function newSteps({ place, rest: name }: Step, { guessesKeys, allowsSlips }: Licence): Step[] {
  const { shape, entry } = place;
  if (holdsList(place)) return [];
  const isMarked = place.parent !== undefined && /^__[^_]/.test(name);
  const [whole = ''] = name.replace(/^[_.-]+/, '').split('__', 1);
  const after = name.slice(name.indexOf(whole) + whole.length);
  const step = ([words, rest]: Split): Step => ({ place: inside(place, camelCase(words)), rest });
  if (whole === '') return [];

  if (isMarked && !guessesKeys) {
    const takesKeys = shape.takes('object') || shape.isOpaque || shape.isUntyped;
    return (allowsSlips ? shape.isOpen : takesKeys) ? [step([whole, after])] : [];
  }
  if (!guessesKeys || !shape.isOpen || entry?.kind === 'scalar') return [];
  const value = inside(place, camelCase(whole)).shape;
  if (after !== '' || !value.isSection) return [step([whole, after])];
  // A record of objects: the new key ends wherever the rest of the name leads on.
  return splits(whole, Infinity).map(step);
}

/** Each way to take leading words of up to `most` letters from `name`. `__` always ends a key. */
function splits(name: string, most: number): Split[] {
  const found: Split[] = [];
  for (const { 0: separator, index } of name.matchAll(/[_.-]+|$/g)) {
    const words = name.slice(0, index);
    if (words === '' || fold(words).length > most) break;
    found.push([words, name.slice(index)]);
    if (separator.length !== 1 || index + 1 === name.length) break;
  }
  return found;
}
