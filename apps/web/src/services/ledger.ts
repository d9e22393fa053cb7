import type { Archive, Entry, Ledger, Line } from '../keys.js';
import { Store } from './store.js';

export class SavedLedger extends Store<readonly Line[]> implements Ledger {
  readonly #archive: Archive;

  private constructor(archive: Archive, entries: readonly Entry[]) {
    super(withTotals(entries));
    this.#archive = archive;
  }

  static async load(archive: Archive): Promise<SavedLedger> {
    return new SavedLedger(archive, await archive.all());
  }

  async add(entry: Omit<Entry, 'id'>): Promise<void> {
    const saved = await this.#archive.add(entry);
    this.setState(withTotals([...this.getState(), saved]));
  }

  async annotate(id: number, note: string): Promise<void> {
    const line = this.getState().find((other) => other.id === id);
    if (!line) throw new Error('The entry is no longer in the history.');
    await this.#archive.put({ id, step: line.step, at: line.at, note });
    this.setState(this.getState().map((other) => (other.id === id ? { ...other, note } : other)));
  }

  async clear(): Promise<void> {
    await this.#archive.clear();
    this.setState([]);
  }
}

/** Only steps are saved, so two tabs cannot overwrite each other's count. */
function withTotals(entries: readonly Entry[]): Line[] {
  let total = 0;
  return entries.map((entry) => ({ ...entry, total: (total += entry.step) }));
}
