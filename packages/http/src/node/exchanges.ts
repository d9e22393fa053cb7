import type { IncomingMessage, ServerResponse } from 'node:http';
import { graceOf, type RequestScopeOptions } from '../scope/options.js';
import { openScope, parentFor } from '../scope/request-scope.js';
import { Exchange } from './exchange.js';

const exchanges = new WeakMap<object, Exchange>();

export function exchangeOf(request: unknown): Exchange | undefined {
  return exchanges.get(request as object);
}

/** Opens the request's scope. An adapter that is mounted a second time joins the first one's. */
export function beginExchange<Req extends object>(
  options: RequestScopeOptions<Req>,
  request: Req,
  raw: { request: IncomingMessage; response: ServerResponse },
  log?: (message: string, error: unknown) => void,
): Exchange {
  let exchange = exchanges.get(request);
  if (!exchange) {
    const scope = openScope(options, request, log);
    exchange = new Exchange(scope, raw.request, raw.response, graceOf(options));
    exchanges.set(request, exchange);
  } else if (options.container && parentFor(options, request) !== exchange.scope.parent) {
    throw new Error(
      'This request already has a scope under another container. Mount requestScope once, ' +
        'and pick the parent there with `container: (request) => …`.',
    );
  }
  return exchange;
}
