interface Disposes {
  dispose(): void;
}

/**
 * The resources of one React root whose renders are not committed yet. React never says that it has
 * discarded a render. But a root commits only its latest render, so a resource that is still here
 * after a commit belongs to a discarded one.
 */
export class UncommittedResources {
  readonly #rendered = new Set<Disposes>();
  readonly #discarded = new Set<Disposes>();
  readonly #parent: UncommittedResources | undefined;

  /** `parent` lists every resource too, in case React discards the provider that holds this list. */
  constructor(parent?: UncommittedResources) {
    this.#parent = parent;
  }

  add(resource: Disposes): void {
    this.#parent?.add(resource);
    this.#rendered.add(resource);
  }

  remove(resource: Disposes): void {
    this.#parent?.remove(resource);
    this.#rendered.delete(resource);
    this.#discarded.delete(resource);
  }

  /** Called during a commit. Disposes the resources that the rest of the commit does not `remove`. */
  disposeAfterCommit(): void {
    if (this.#rendered.size === 0) return;
    for (const resource of this.#rendered) this.#discarded.add(resource);
    this.#rendered.clear();
    queueMicrotask(() => this.#discarded.forEach((resource) => resource.dispose()));
  }
}
