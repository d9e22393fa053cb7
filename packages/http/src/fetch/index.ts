import type { IncomingMessage, ServerResponse } from 'node:http';
import { closeIfDropped, isEmitter } from '../exchange/connection.js';
import { checkOptions, type RequestScopeOptions } from '../scope/options.js';
import { RequestScope } from '../scope/request-scope.js';
import { respondInScope } from './respond.js';

export type { RequestScopeOptions };

/** The second argument that `@hono/node-server` passes. */
interface NodeBindings {
  incoming?: IncomingMessage;
  outgoing?: ServerResponse;
}

/**
 * Gives each call of a `(Request) => Response` handler a scope. The scope is current in the handler
 * and while its body streams, and is disposed when the body ends, fails or is cancelled. Further
 * arguments, such as a route's parameters, are passed on.
 *
 * @param handler - Answers a request. It runs in the scope of that request.
 *
 * @example
 * ```ts
 * Bun.serve({ fetch: withRequestScope(app.fetch, { setup }) });
 * ```
 */
export function withRequestScope<
  Req extends Request,
  Rest extends unknown[],
  Result extends Response | undefined,
>(
  handler: (request: Req, ...rest: Rest) => Result | Promise<Result>,
  options: RequestScopeOptions<Req> = {},
): (request: Req, ...rest: Rest) => Promise<Response | Extract<Result, undefined>> {
  if (typeof handler !== 'function') {
    throw new TypeError('withRequestScope takes a function first, such as app.fetch.');
  }
  checkOptions(options);

  async function scoped(
    this: unknown,
    request: Req,
    ...rest: Rest
  ): Promise<Response | Extract<Result, undefined>> {
    const { incoming, outgoing } = (rest[0] ?? {}) as NodeBindings;
    if (incoming && isEmitter(outgoing)) closeIfDropped(incoming, outgoing);

    const scope = RequestScope.open(options, request);
    const response = await respondInScope(scope, request, async () => {
      await options.setup?.(scope.container, request);
      return handler.call(this, request, ...rest);
    });
    return response as Response | Extract<Result, undefined>;
  }
  // Deno passes only as many arguments as a handler declares.
  return Object.defineProperty(scoped, 'length', { value: Math.max(handler.length, 1) });
}
