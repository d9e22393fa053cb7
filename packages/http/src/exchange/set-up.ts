import type { RequestScopeOptions } from '../scope/options.js';
import { isThenable } from '../scope/thenable.js';
import type { Exchange } from './exchange.js';

/**
 * Runs `setup` in the scope and then `next`, with an error if it failed. A `setup` that is not
 * async costs no promise, and the request goes on in the same tick, as it would without us.
 */
export function setUp<Req>(
  exchange: Exchange,
  options: RequestScopeOptions<Req>,
  request: Req,
  next: (error?: Error) => void,
): Promise<void> | void {
  return exchange.passOn(() => {
    let result: unknown;
    try {
      result = options.setup?.(exchange.scope.container, request);
    } catch (error) {
      return next(asFailure(error));
    }
    if (!isThenable(result)) return next();
    return Promise.resolve(result).then(
      () => next(),
      (error) => next(asFailure(error)),
    );
  });
}

/** Whatever was thrown, the request must not go on, as it would after `next(undefined)`. */
export function asFailure(thrown: unknown): Error {
  return (thrown as Error | undefined) || new Error('The setup of the request scope failed.');
}
