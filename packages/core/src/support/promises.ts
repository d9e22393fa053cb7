import { host } from './host.js';
import { ignore } from './values.js';

export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly resolve: (value: T) => void;
  readonly reject: (reason: unknown) => void;
}

/** Marks a promise whose failure is reported by other means. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(ignore);
  return promise;
}

/**
 * A promise for what a user's function gave, if that is something to wait for. A lazy thenable,
 * such as a query builder, is thereby started in the caller's async context and not in a later one.
 */
export function promiseFrom(result: unknown): Promise<unknown> | undefined {
  try {
    const isThenable = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
    return isThenable ? Promise.resolve(result) : undefined;
  } catch {
    // A strict mock throws when it is asked for a property that it does not know.
    return undefined;
  }
}

/** `Promise.reject`, for whatever a user's code threw. */
export function rejected(error: unknown): Promise<never> {
  return new Promise(() => {
    throw error;
  });
}

export function deferred<T>(): Deferred<T> {
  let resolve!: Deferred<T>['resolve'];
  let reject!: Deferred<T>['reject'];
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise: handled(promise), resolve, reject };
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** `work`, unless `ms` pass first: then a rejection with what `expired` gives. */
export function withTimeout<T>(
  work: Promise<T>,
  ms: number | undefined,
  expired: () => unknown,
): Promise<T> {
  if (ms === undefined || ms > LONGEST_TIMER_MS) return work;
  const { promise, reject } = deferred<T>();
  const timer = host.setTimeout(() => reject(expired()), ms);
  return Promise.race([work, promise]).finally(() => host.clearTimeout(timer));
}

/** Waits for `work` to succeed or fail, but for no more than `ms`. */
export function waitAtMost(work: Promise<unknown>, ms: number | undefined): Promise<void> {
  return withTimeout(work, ms, ignore).then(ignore, ignore);
}

/** A promise for all of some work, unless none of it has to be waited for. */
export function allOf(work: (Promise<unknown> | undefined)[]): Promise<unknown> | undefined {
  const promises = work.filter((each) => each !== undefined);
  return promises.length > 0 ? Promise.all(promises) : undefined;
}
