import { checkOptions, graceOf, type RequestScopeOptions } from '../scope/options.js';
import { openScope } from '../scope/request-scope.js';
import { closeAfterBody } from './body.js';

export type { RequestScopeOptions };

/**
 * Gives each call of a `(Request) => Response` handler a scope. The scope is current in the handler
 * and while its body streams, and is disposed when the body ends, fails or is cancelled. Further
 * arguments, such as a route's parameters, are passed on.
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

  return async function (this: unknown, request, ...rest) {
    const scope = openScope(options, request);
    try {
      const response = await scope.container.run(async () => {
        await options.setup?.(scope.container, request);
        return handler.call(this, request, ...rest);
      });
      if (response) return await closeAfterBody(scope, request, response, graceOf(options));
      await scope.close();
      return response as Extract<Result, undefined>;
    } catch (error) {
      await scope.close();
      throw error;
    }
  };
}
