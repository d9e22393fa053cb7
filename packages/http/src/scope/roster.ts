interface Entry<T> {
  readonly item: T;
  older: Entry<T> | undefined;
  newer: Entry<T> | undefined;
}

/**
 * Items that come and go with each request. A long-lived `Set` or `Map` would do, but its discarded
 * tables keep finished requests alive until a full collection, which doubles what a scope costs.
 */
export class Roster<T> {
  #newest: Entry<T> | undefined;

  /** Returns the function that takes the item out again. Call that once. */
  add(item: T): () => void {
    const entry: Entry<T> = { item, older: this.#newest, newer: undefined };
    if (entry.older) entry.older.newer = entry;
    this.#newest = entry;
    return () => {
      const { older, newer } = entry;
      if (older) older.newer = newer;
      if (newer) newer.older = older;
      else this.#newest = older;
      entry.older = entry.newer = undefined;
    };
  }

  /** The items that are there now, oldest first. */
  items(): T[] {
    const items: T[] = [];
    for (let entry = this.#newest; entry; entry = entry.older) items.push(entry.item);
    return items.reverse();
  }
}
