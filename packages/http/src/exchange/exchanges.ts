import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { parentOf } from '@heddle/core/integration';
import { EXCHANGE } from '../scope/of-request.js';
import type { RequestScopeOptions } from '../scope/options.js';
import { parentFor, RequestScope, type Log } from '../scope/request-scope.js';
import { Exchange } from './exchange.js';

type Marked = { [EXCHANGE]?: Exchange };

/** The exchange of Node's own request, which all frameworks have in common. */
export function exchangeOf(rawRequest: unknown): Exchange | undefined {
  return (rawRequest as Marked | undefined)?.[EXCHANGE];
}

/** Opens the request's scope. An adapter that is mounted a second time joins the first one's. */
export function beginExchange<Req>(
  options: RequestScopeOptions<Req>,
  request: Req,
  rawRequest: IncomingMessage,
  output: ServerResponse | Duplex,
  log?: Log<Req>,
): Exchange {
  const earlier = exchangeOf(rawRequest);
  if (!earlier?.isFollowing(rawRequest)) {
    const scope = RequestScope.open(options, request, log);
    return ((rawRequest as Marked)[EXCHANGE] = new Exchange(scope, rawRequest, output));
  }
  if (options.container && parentFor(options, request) !== parentOf(earlier.scope.container)) {
    throw new Error(
      'This request already has a scope under another container. Mount requestScope once, ' +
        'and pick the parent there with `container: (request) => …`.',
    );
  }
  return earlier;
}
