import { version } from 'react';
import { IS_DEVELOPMENT } from '../development.js';
import { suspend } from './suspend.js';

export const IS_REACT_18 = version.startsWith('18.');

/** In development, React 18 calls a component that threw a second time, for the debugger's sake. */
const THROWS_PER_READER = IS_DEVELOPMENT && IS_REACT_18 ? 2 : 1;

/** A component that mounts long after a failure should get a new attempt, not the old error. */
const MAX_FAILURE_AGE_MS = 5000;

/** A legacy root renders again two microtasks after the promise that it waits for has settled. */
const LEGACY_RETRY_MICROTASKS = 4;

/** React's `act` finishes each render without yielding. Test libraries set this flag for it. */
function isActing(): boolean {
  return IS_DEVELOPMENT && !!(globalThis as Record<string, unknown>).IS_REACT_ACT_ENVIRONMENT;
}

/**
 * The result of some async work, kept for the render that follows it. A component that suspends
 * before it mounts loses its state, and the container caches neither failures nor transients.
 *
 * A failure must last until React shows it, and no longer, so that resetting an error boundary tries
 * again. React does not report that moment. But when a render throws, React repeats it without
 * yielding and commits the result. So once the failure has been thrown more often than one render
 * can account for, this is that last render, and the failure expires in the microtask after it.
 *
 * React 18's legacy root does not repeat a render. It is told by its haste: a render that starts in
 * the same task as the failure, or under `act`, never yields, so it too is the last.
 */
export class AwaitedResult<T = unknown> {
  /** Never rejects. */
  readonly settled: Promise<void>;
  status: 'pending' | 'fulfilled' | 'failed' = 'pending';
  #result: unknown;
  #expiresAt = Infinity;
  #throws = 0;
  #hasJustFailed = false;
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
        if (IS_REACT_18) void this.#markJustFailed();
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
    const cannotYield = isServer || this.#hasJustFailed || (IS_REACT_18 && isActing());
    if (cannotYield || ++this.#throws > this.#readers * THROWS_PER_READER) {
      queueMicrotask(() => (this.#expiresAt = 0));
    }
    throw this.#result;
  }

  async #markJustFailed(): Promise<void> {
    this.#hasJustFailed = true;
    for (let count = 0; count < LEGACY_RETRY_MICROTASKS; count++) await Promise.resolve();
    this.#hasJustFailed = false;
  }

  #countReader(): void {
    if (this.#readersInThisTask++ === 0) queueMicrotask(() => (this.#readersInThisTask = 0));
    this.#readers = Math.max(this.#readers, this.#readersInThisTask);
  }
}
