import { type IDBPDatabase, openDB } from 'idb';
import type { Archive, Entry } from '../keys.js';

const FORMAT = 1;
const ENTRIES = 'entries';

export class BrowserArchive implements Archive {
  readonly #database: IDBPDatabase;

  private constructor(database: IDBPDatabase) {
    this.#database = database;
  }

  static async open(): Promise<BrowserArchive> {
    const database = await openDB('tally', FORMAT, {
      upgrade: (fresh) => fresh.createObjectStore(ENTRIES, { keyPath: 'id', autoIncrement: true }),
    });
    return new BrowserArchive(database);
  }

  all(): Promise<Entry[]> {
    return this.#database.getAll(ENTRIES) as Promise<Entry[]>;
  }

  async add(entry: Omit<Entry, 'id'>): Promise<Entry> {
    return { ...entry, id: (await this.#database.add(ENTRIES, entry)) as number };
  }

  async put(entry: Entry): Promise<void> {
    await this.#database.put(ENTRIES, entry);
  }

  clear(): Promise<void> {
    return this.#database.clear(ENTRIES);
  }

  [Symbol.dispose](): void {
    this.#database.close();
  }
}
