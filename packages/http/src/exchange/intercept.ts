import { types } from 'node:util';

export type Callback = (...args: unknown[]) => unknown;

/**
 * Routes calls of `target` through `around`. A proxy keeps the name, arity and properties by which
 * frameworks and tracers tell functions apart.
 */
export function intercept(
  target: Callback,
  around: (target: Callback, self: unknown, args: unknown[]) => unknown,
): Callback {
  return new Proxy(target, { apply: around });
}

/** Watching a promise marks its rejection as handled. A new one is the caller's to handle, or not. */
export function asUnwatched(result: unknown): unknown {
  return types.isPromise(result) ? result.then((value) => value) : result;
}
