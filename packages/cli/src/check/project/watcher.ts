import { statSync } from 'node:fs';

/** Remembers the state of files and folders on disk, to tell later whether any has changed. */
export class Watcher {
  readonly #stamps = new Map<string, string | undefined>();

  /** Gives the time and size, or `undefined` for what does not exist. A folder's time changes when a file is added. */
  watch(name: string): string | undefined {
    const stamp = stampOf(name);
    this.#stamps.set(name, stamp);
    return stamp;
  }

  hasChanged(): boolean {
    return [...this.#stamps].some(([name, stamp]) => stampOf(name) !== stamp);
  }
}

function stampOf(name: string): string | undefined {
  try {
    const stats = statSync(name, { throwIfNoEntry: false });
    return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  } catch {
    return undefined;
  }
}
