import { version } from 'react';
import { IS_DEVELOPMENT } from '../development.js';
import { suspend } from './suspend.js';

export const IS_REACT_18 = version.startsWith('18.');

/** In development, React 18 calls a component that threw a second time, for the debugger's sake. */
const THROWS_PER_READER = IS_DEVELOPMENT && IS_REACT_18 ? 2 : 1;

/** A component that mounts long after a failure should get a new attempt, not the old error. */
const MAX_FAILURE_AGE_MS = 5000;

/**
 * The result of some async work, kept for the render that follows it. A component that suspends
 * before it mounts loses its state, and the container caches neither failures nor transients.
 *
 * A failure must last until React shows it, and no longer, so that resetting an error boundary tries
 * again. React does not report that moment. But when a render throws, React repeats it without
 * yielding and commits the result. So once the failure has been thrown more often than one render
 * can account for, this is that last render, and the failure expires in the microtask after it.
 */
export class AwaitedResult<T = unknown> {
  /** Never rejects. */
  readonly settled: Promise<void>;
  status: 'pending' | 'fulfilled' | 'failed' = 'pending';
  #result: unknown;
  #expiresAt = Infinity;
  #throws = 0;
  readonly #countsReaders: boolean;
  #readers = 1;
  #readersInThisTask = 0;

  /**
   * With `countsReaders`, a render is taken to have as many readers as ever suspended in one go.
   * Without, it is taken to have one. That may end a failure early, but never makes it outlast a reset.
   */
  constructor(work: Promise<T>, countsReaders: boolean) {
    this.#countsReaders = countsReaders;
    this.settled = work.then(
      (value) => {
        this.status = 'fulfilled';
        this.#result = value;
      },
      (error: unknown) => {
        this.status = 'failed';
        this.#result = error;
        this.#expiresAt = Date.now() + MAX_FAILURE_AGE_MS;
      },
    );
  }

  /** Whether it is a failure that the next reader should not be given. */
  get hasExpired(): boolean {
    return Date.now() >= this.#expiresAt;
  }

  /** Gives the value, suspends, or throws the failure. A server does not repeat a render. */
  read(isServer = false): T {
    if (this.status === 'fulfilled') return this.#result as T;
    if (this.status === 'pending') {
      if (this.#countsReaders) this.#countReader();
      suspend(this.settled);
    }
    this.#expiresAt = Date.now() + MAX_FAILURE_AGE_MS;
    if (isServer || ++this.#throws > this.#readers * THROWS_PER_READER) {
      queueMicrotask(() => (this.#expiresAt = 0));
    }
    throw this.#result;
  }

  #countReader(): void {
    if (this.#readersInThisTask++ === 0) queueMicrotask(() => (this.#readersInThisTask = 0));
    this.#readers = Math.max(this.#readers, this.#readersInThisTask);
  }
}
