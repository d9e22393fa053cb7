/** One spelling for `poolSize`, `PoolSize`, `pool_size` and `POOL-SIZE`. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, '');
}

// Shorter names are all one slip from each other, and longer ones are not typed.
const [SHORTEST_MISSPELT, LONGEST_MISSPELT] = [3, 60];

/** Finds names by their letters, in a time that does not depend on how many names there are. */
export class NameIndex {
  /** How many letters the longest name has. */
  readonly longest: number = 0;
  readonly #byLetters = new Map<string, string[]>();
  #bySlip: Map<string, string> | undefined;

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const letters = fold(name);
      if (!this.#byLetters.get(letters)?.push(name)) this.#byLetters.set(letters, [name]);
      this.longest = Math.max(this.longest, letters.length);
    }
  }

  /** The names that differ from `word` only in letter case and separators. */
  alike(word: string): readonly string[] {
    return this.#byLetters.get(fold(word)) ?? [];
  }

  /** A name that is one slip from `word`: a letter added, left out, changed or moved. */
  near(word: string): string | undefined {
    // Two words are one slip apart if they are equal once each has lost at most one letter.
    this.#bySlip ??= new Map(
      [...this.#byLetters].flatMap(([letters, [name = '']]) =>
        lessOneLetter(letters).map((slip) => [slip, name]),
      ),
    );
    const shared = lessOneLetter(fold(word)).find((slip) => this.#bySlip?.has(slip));
    return shared === undefined ? undefined : this.#bySlip.get(shared);
  }
}

/** The word itself, then the word without each of its letters in turn. */
function lessOneLetter(word: string): string[] {
  if (word.length < SHORTEST_MISSPELT || word.length > LONGEST_MISSPELT) return [];
  return [word, ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1))];
}
