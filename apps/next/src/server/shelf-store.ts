import { Service } from '@heddle/core';
import { setImmediate } from 'node:timers/promises';

/** Stands where a database would. Like one, it lets other requests run before it answers. */
@Service()
export class ShelfStore {
  readonly #idsByReader = new Map<string, Set<string>>();

  async idsOf(reader: string): Promise<string[]> {
    await setImmediate();
    return [...(this.#idsByReader.get(reader) ?? [])];
  }

  async set(reader: string, id: string, isShelved: boolean): Promise<void> {
    await setImmediate();
    const ids = this.#idsByReader.get(reader) ?? new Set();
    if (isShelved) ids.add(id);
    else ids.delete(id);
    this.#idsByReader.set(reader, ids);
  }
}
