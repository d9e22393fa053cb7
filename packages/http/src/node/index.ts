import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import type { Duplex } from 'node:stream';
import type { Exchange } from '../exchange/exchange.js';
import { beginExchange } from '../exchange/exchanges.js';
import { asUnwatched } from '../exchange/intercept.js';
import { setUp } from '../exchange/set-up.js';
import { httpStatusOf } from '../scope/framework-errors.js';
import { checkOptions, type RequestScopeOptions } from '../scope/options.js';

export type { RequestScopeOptions };
export { HttpServer, type ServeOptions } from '../server/options.js';
export { serve } from './serve.js';

/**
 * Gives each call of a `request` or `upgrade` listener a scope. It is disposed when the response,
 * or the upgraded connection, has ended and the listener's promise has settled.
 *
 * @param listener - Handles a request or an upgrade. It runs in the scope of that request.
 *
 * @example
 * ```ts
 * createServer(withRequestScope((request, response) => response.end(greeter.greet()), { setup }));
 * ```
 */
export function withRequestScope<
  Req extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Output extends ServerResponse | Http2ServerResponse | Duplex = ServerResponse,
  Rest extends unknown[] = [],
>(
  listener: (request: Req, response: Output, ...rest: Rest) => unknown,
  options: RequestScopeOptions<Req> = {},
): (request: Req, response: Output, ...rest: Rest) => void {
  if (typeof listener !== 'function') {
    throw new TypeError('withRequestScope takes a function first: (request, response) => …');
  }
  checkOptions(options);

  return function (this: unknown, request, response, ...rest) {
    const output = response as ServerResponse | Duplex;
    let exchange: Exchange;
    try {
      exchange = beginExchange(options, request, request as IncomingMessage, output);
    } catch (error) {
      return refuse(output, error);
    }

    let outcome: unknown;
    const settingUp = setUp(exchange, options, request, (error) => {
      if (error) return refuse(output, error);
      outcome = exchange.handle(() => listener.call(this, request, response, ...rest));
    });
    return settingUp ? settingUp.then(() => outcome) : asUnwatched(outcome);
  };
}

/** Bare Node has no error handler, so a failed `setup` is answered here, with its status alone. */
function refuse(output: ServerResponse | Duplex, error: unknown): void {
  const asked = httpStatusOf(error) ?? 500;
  const status = asked < 400 ? 500 : asked;
  if (status >= 500) console.error('The setup of a request scope failed.', error);
  const reason = STATUS_CODES[status] ?? 'Error';

  if (!('writeHead' in output)) {
    // Node takes its own error listener off a socket that is to be upgraded.
    output.on('error', () => output.destroy());
    output.end(`HTTP/1.1 ${status} ${reason}\r\nConnection: close\r\n\r\n`, () => output.destroy());
  } else if (output.headersSent) output.destroy();
  else output.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(reason);
}
