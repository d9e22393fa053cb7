interface Endable {
  end(): void;
}

/**
 * The leases of one React root whose renders are not committed yet. React never says that it has
 * discarded a render, but a root commits only its latest: whatever is left after a commit is dead.
 */
export class Nursery {
  readonly #waiting = new Set<Endable>();
  readonly #leftBehind = new Set<Endable>();
  readonly #heir: Nursery | undefined;

  /** `heir` knows of the leases too, in case this nursery is discarded along with them. */
  constructor(heir?: Nursery) {
    this.#heir = heir;
  }

  add(lease: Endable): void {
    this.#heir?.add(lease);
    this.#waiting.add(lease);
  }

  remove(lease: Endable): void {
    this.#heir?.remove(lease);
    this.#waiting.delete(lease);
    this.#leftBehind.delete(lease);
  }

  /** Called during a commit. Ends the leases that turn out to be no part of it. */
  sweep(): void {
    if (this.#waiting.size === 0) return;
    for (const lease of this.#waiting) this.#leftBehind.add(lease);
    this.#waiting.clear();
    queueMicrotask(() => this.#leftBehind.forEach((lease) => lease.end()));
  }
}
