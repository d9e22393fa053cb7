import type { Export } from './services.js';
import { literal } from './syntax.js';

/** The imports of a generated file. Two exports with one name get different local names. */
export class Imports {
  readonly #taken: Set<string>;
  readonly #suffixes = new Map<string, number>();
  /** By file, then by exported name. */
  readonly #locals = new Map<string, Map<string, string>>();

  constructor(reserved: readonly string[]) {
    this.#taken = new Set(reserved);
  }

  /** Imports `name`, and gives what the file calls it. */
  use({ name, from, isDefault }: Export): string {
    const locals = this.#locals.get(from) ?? new Map<string, string>();
    this.#locals.set(from, locals);
    const exported = isDefault ? 'default' : name;
    const local = locals.get(exported) ?? this.#freeName(name);
    locals.set(exported, local);
    return local;
  }

  /** `relocate` turns a path from the manifest into one from the generated file. */
  statements(relocate: (from: string) => string): { specifiers: string[]; from: string }[] {
    return [...this.#locals].sort(byName).map(([from, locals]) => ({
      specifiers: [...locals]
        .sort(byName)
        .map(([name, as]) => (name === as ? name : `${name} as ${as}`)),
      from: literal(relocate(from)),
    }));
  }

  #freeName(name: string): string {
    let local = name;
    while (this.#taken.has(local)) {
      const suffix = (this.#suffixes.get(name) ?? 1) + 1;
      this.#suffixes.set(name, suffix);
      local = `${name}${suffix}`;
    }
    this.#taken.add(local);
    return local;
  }
}

// Not by locale: the output must be the same on every machine.
function byName([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}
