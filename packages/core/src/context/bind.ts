import type { ContainerState } from '../model/records.js';
import { runIn } from './current.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** `container.bind`: a function that calls `fn` with the container current, whoever calls it. */
export function bindTo(container: ContainerState, fn: Method): Method {
  function bound(this: unknown, ...args: unknown[]): unknown {
    return runAndFollow(container, () => fn.apply(this, args));
  }
  // Express tells an error handler by its number of parameters.
  return Object.defineProperty(bound, 'length', { value: fn.length });
}

/**
 * `container.run`. The body of a generator runs as whoever asks for its next item, and not as
 * whoever called it, so a generator that `fn` returns is handed on with each step bound.
 */
export function runAndFollow<T>(container: ContainerState, fn: () => T): T {
  const result = runIn(container, fn);
  const prototype = generatorPrototypeOf(result);
  if (prototype === undefined) return result;
  // The generator itself is not changed, as it may be one that other requests use too.
  const follower = Object.create(prototype) as Record<string, Method>;
  for (const name of ['next', 'return', 'throw']) {
    follower[name] = (...args) =>
      runIn(container, () => (result as Record<string, Method>)[name]!(...args));
  }
  return follower as T;
}

/** It asks the prototype, since a strict mock throws at any property that it does not know. */
function generatorPrototypeOf(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    const prototype = Object.getPrototypeOf(value) as { [Symbol.toStringTag]?: unknown } | null;
    const tag = prototype?.[Symbol.toStringTag];
    return tag === 'Generator' || tag === 'AsyncGenerator' ? prototype! : undefined;
  } catch {
    return undefined;
  }
}
