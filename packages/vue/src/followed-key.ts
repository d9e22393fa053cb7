import { type Container, DIError, type Key, type KeyWatch } from '@heddle/core';
import { detached } from './detached.js';

/**
 * The present value of a key. A replacement is built when it is first read, so that several
 * registrations in a row can depend on one another. Until it can be built, the old value stands.
 */
export class FollowedKey<T> {
  readonly watch: KeyWatch;
  readonly #container: Container;
  readonly #resolve: () => T;
  readonly #onArrival: () => void;
  readonly #key: Key<unknown>;
  #version: number;
  #value: T;
  /** Thrown until the key is registered again: retrying on each read would loop with the renders. */
  #failure: { error: unknown } | undefined;
  /** The version that is being waited for. */
  #awaitedVersion: number | undefined;

  /** Resolves at once. `onArrival` is called when a value that had to be waited for can be read. */
  constructor(container: Container, key: Key<unknown>, resolve: () => T, onArrival: () => void) {
    this.watch = container.watch(key);
    this.#container = container;
    this.#key = key;
    this.#resolve = () => detached(resolve);
    this.#onArrival = onArrival;
    this.#value = this.#resolve();
    this.#version = this.watch.version;
  }

  get value(): T {
    const { version } = this.watch;
    if (version === this.#version) return this.#value;
    if (version !== this.#awaitedVersion) {
      this.#failure = undefined;
      this.#refresh(version);
    } else if (this.#failure) {
      throw this.#failure.error;
    }
    return this.#value;
  }

  #refresh(version: number): void {
    const bootstrap = this.#container.bootstrapState;
    // A bootstrap may yet replace the key again, or be rolled back.
    if (bootstrap.status === 'running') {
      this.#await(
        version,
        bootstrap.done.catch(() => {}),
      );
      return;
    }
    try {
      this.#set(version, this.#resolve());
    } catch (error) {
      this.#await(version, this.#build(version, unreadyKeyOrThrow(error)));
    }
  }

  /** Waits for each async key that the factory turns out to need, until it can run. */
  async #build(version: number, first: Key<unknown>): Promise<void> {
    const awaited = new Set<Key<unknown>>();
    for (let unready = first; ;) {
      // An async transient is never cached, so only an async resolve of our own key can deliver it.
      const target = awaited.has(unready) ? this.#key : unready;
      awaited.add(unready);
      const value = await detached(() => this.#container.requireResolveAsync(target));
      if (version !== this.watch.version) return;
      try {
        return this.#set(version, target === this.#key ? (value as T) : this.#resolve());
      } catch (error) {
        unready = unreadyKeyOrThrow(error);
      }
    }
  }

  #await(version: number, work: Promise<void>): void {
    this.#awaitedVersion = version;
    const finish = (failure?: { error: unknown }): void => {
      if (version !== this.#awaitedVersion) return;
      if (failure) this.#failure = failure;
      else this.#awaitedVersion = undefined;
      this.#onArrival();
    };
    work.then(
      () => finish(),
      (error: unknown) => finish({ error }),
    );
  }

  #set(version: number, value: T): void {
    this.#version = version;
    this.#value = value;
  }
}

/** The async key that `error` says is not built yet. Any other error is thrown again. */
function unreadyKeyOrThrow(error: unknown): Key<unknown> {
  if (error instanceof DIError && error.code === 'NOT_READY' && error.key) return error.key;
  throw error;
}
