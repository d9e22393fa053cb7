import type { Container } from '@heddle/core';
import type { UncommittedResources } from './uncommitted.js';

/** How to build a scope or a view model. */
export interface ResourceFactory<T> {
  /** A new container. Disposing it disposes all that `build` has made. */
  createOwner(): Container;
  build(owner: Container): T;
}

/**
 * A scope or a view model. It is built during a render, and disposed when its component unmounts
 * or when that render turns out to have been discarded.
 */
export class Resource<T> {
  isCommitted = false;
  /** Once this is set, a component that still has the value must ask for a new `Resource`. */
  wasDisposed = false;
  readonly #factory: ResourceFactory<T>;
  readonly #uncommitted: UncommittedResources;
  #owner: Container | undefined;
  #value: T | undefined;
  #retainCount = 0;

  constructor(factory: ResourceFactory<T>, uncommitted: UncommittedResources) {
    this.#factory = factory;
    this.#uncommitted = uncommitted;
  }

  /** Built on the first read, because StrictMode makes a second `Resource` that nobody reads. */
  get value(): T {
    if (!this.#owner) {
      const owner = this.#factory.createOwner();
      try {
        this.#value = this.#factory.build(owner);
      } catch (error) {
        disposeAndLog(owner);
        throw error;
      }
      this.#owner = owner;
      if (!this.isCommitted) this.#uncommitted.add(this);
    }
    return this.#value as T;
  }

  commit(): void {
    this.isCommitted = true;
    this.#uncommitted.remove(this);
    this.#uncommitted.disposeAfterCommit();
  }

  /** Keeps the resource alive until the returned function is called. */
  retain(): () => void {
    this.#retainCount++;
    return () => {
      this.#retainCount--;
      // Not at once: StrictMode runs the effect again, and the children's clean-ups are still to come.
      queueMicrotask(() => this.#retainCount === 0 && this.dispose());
    };
  }

  dispose(): void {
    if (!this.#owner) return;
    const owner = this.#owner;
    this.#owner = this.#value = undefined;
    this.wasDisposed = true;
    this.#uncommitted.remove(this);
    disposeAndLog(owner);
  }
}

function disposeAndLog(owner: Container): void {
  // The component is gone, so no error boundary can be told.
  owner.dispose().catch((error: unknown) => console.error(error));
}
