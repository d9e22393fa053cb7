import type { Server } from 'node:http';
import { type Key, token, type Token } from '@heddle/core';
import { LONGEST_TIMER_MS } from '../scope/options.js';
import { processWide } from '../scope/process-wide.js';

/** The server that `serve` runs. */
export interface HttpServer {
  /** The port that it listens on. Without `probes`, a port of 0 is known once the app has started. */
  readonly port: number;
  /** An address at which this machine reaches it, such as `http://127.0.0.1:8080`. */
  readonly url: string;
  /** Aborts when it takes no more requests. Streams and WebSockets should finish then. */
  readonly signal: AbortSignal;
  /** Node's own server, for its timeouts and its `upgrade` event. */
  readonly server: Server;
}

/**
 * The key of the server that `serve` runs. With several, it is the first one's.
 *
 * @example
 * ```ts
 * await using app = await testContainer(setup);
 * const response = await fetch(`${app.requireResolve(HttpServer).url}/trips`);
 * ```
 */
export const HttpServer: Token<HttpServer> = /* @__PURE__ */ processWide('server', () =>
  token<HttpServer>('HttpServer'),
);

/** The options of `serve`. */
export interface ServeOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** The address to listen on. All of the machine's unless set. */
  readonly host?: string;
  /** Answers `/livez` and `/readyz`, while the app is starting too. */
  readonly probes?: boolean;
  /** How long to go on serving after turning unready, while a load balancer notices. 0 unless set. */
  readonly lingerMs?: number;
  /** A key to use in place of `HttpServer`, for a second server. */
  readonly as?: Key<HttpServer>;
}

export function checkServeArguments(make: unknown, options: ServeOptions): void {
  // An Express app is a function too, and would be called with a resolver for its request.
  if (typeof make !== 'function' || 'listen' in make) {
    throw new TypeError('serve takes a function that makes the app: serve(() => app, { port }).');
  }
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('serve takes options as its second argument, such as { port: 8080 }.');
  }
  const { port, host, probes = false, lingerMs = 0 } = options;
  const refuse = (name: string, expected: string): never => {
    throw new TypeError(`The option "${name}" of serve must be ${expected}.`);
  };
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    refuse('port', 'a whole number from 0 to 65535. Convert a string with Number()');
  }
  if (host !== undefined && (typeof host !== 'string' || host === '')) {
    refuse('host', 'a name or an address, such as "127.0.0.1"');
  }
  if (typeof probes !== 'boolean') refuse('probes', 'true or false');
  if (!(typeof lingerMs === 'number' && lingerMs >= 0 && lingerMs <= LONGEST_TIMER_MS)) {
    refuse('lingerMs', `a number from 0 to ${LONGEST_TIMER_MS}`);
  }
}
