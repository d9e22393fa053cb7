import type { Container } from '@heddle/core';
import type { Nursery } from './nursery.js';

/** How to make something that needs disposing. */
export interface Terms<T> {
  /** A new container, which owns all that `fill` builds. */
  open(): Container;
  fill(owner: Container): T;
}

/** Something made while rendering, which lasts until its component unmounts or never mounts. */
export class Lease<T> {
  isCommitted = false;
  /** Once set, what was handed out is disposed, and a component that still has it must renew. */
  hasEnded = false;
  readonly #terms: Terms<T>;
  readonly #nursery: Nursery;
  #owner: Container | undefined;
  #value: T | undefined;
  #holds = 0;

  constructor(terms: Terms<T>, nursery: Nursery) {
    this.#terms = terms;
    this.#nursery = nursery;
  }

  /** Made at first need, so that a lease which StrictMode drops unread costs nothing. */
  get value(): T {
    if (!this.#owner) {
      const owner = this.#terms.open();
      try {
        this.#value = this.#terms.fill(owner);
      } catch (error) {
        dispose(owner);
        throw error;
      }
      this.#owner = owner;
      if (!this.isCommitted) this.#nursery.add(this);
    }
    return this.#value as T;
  }

  commit(): void {
    this.isCommitted = true;
    this.#nursery.remove(this);
    this.#nursery.sweep();
  }

  /** Keeps the lease until the result is called. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      // StrictMode takes hold again at once, and the children's clean-ups have yet to run.
      queueMicrotask(() => this.#holds === 0 && this.end());
    };
  }

  end(): void {
    if (!this.#owner) return;
    const owner = this.#owner;
    this.#owner = this.#value = undefined;
    this.hasEnded = true;
    this.#nursery.remove(this);
    dispose(owner);
  }
}

function dispose(owner: Container): void {
  // The component is gone, so no error boundary can be told.
  owner.dispose().catch((error: unknown) => console.error(error));
}
