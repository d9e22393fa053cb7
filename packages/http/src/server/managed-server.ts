import { once, setMaxListeners } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Container } from '@heddle/core';
import { exchangeOf } from '../exchange/exchanges.js';
import { unlessAborted } from '../scope/abort.js';
import { beforeStop } from '../scope/before-stop.js';
import { OpenScopes, openScopesUnder } from '../scope/open-scopes.js';
import { Connections } from './connections.js';
import type { HttpServer, ServeOptions } from './options.js';
import { Probes, sendWord } from './probes.js';

/** What answers a server's requests. */
export interface App {
  readonly listener: (request: IncomingMessage, response: ServerResponse) => unknown;
  /** Called when no more requests are taken. `drained` resolves when the last has finished. */
  readonly finish?: (drained: Promise<void>) => Promise<void>;
  readonly close?: () => Promise<void>;
}

/** The events by which Node hands over a request, with its response or else its socket. */
const REQUEST_EVENTS = new Set<unknown>([
  'request',
  'checkContinue',
  'checkExpectation',
  'upgrade',
  'connect',
]);

/** A Node server that takes traffic from the end of a bootstrap until its container stops. */
export class ManagedServer implements HttpServer {
  readonly server = createServer((request, response) => this.#callApp(request, response));
  /** Absent until it has started, and while it is being restarted. */
  app: App | undefined;

  readonly #container: Container;
  readonly #options: ServeOptions;
  readonly #probes: Probes | undefined;
  readonly #connections = new Connections();
  /** The listener's promises and the requests' scopes, which can outlive their connections. */
  readonly #work = new OpenScopes();
  readonly #finishing = new AbortController();
  #phase: 'starting' | 'serving' | 'lingering' | 'closed' = 'starting';
  #listening: Promise<void> | undefined;
  #address: AddressInfo | undefined;
  #cancelStop: (() => void) | undefined;
  readonly #closed = new AbortController();

  constructor(container: Container, options: ServeOptions) {
    this.#container = container;
    this.#options = options;
    if (options.probes) this.#probes = new Probes(container, () => this.#obstacle());
    // Each open stream listens.
    setMaxListeners(0, this.signal);

    const { server } = this;
    server.on('connection', (socket) => this.#connections.add(socket));
    // `close` calls this, and `Connections` does the job without cutting a response short.
    server.closeIdleConnections = () => {};
    // Here and not in a listener, so that it holds for the listeners that libraries add too.
    const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
    server.emit = (event: string, ...args: unknown[]): boolean => {
      if (!REQUEST_EVENTS.has(event)) return emit(event, ...args);
      const [request, output] = args as [IncomingMessage, ServerResponse | Duplex];
      container.run(() => this.#admit(request, output, () => emit(event, ...args)));
      return true;
    };
  }

  get signal(): AbortSignal {
    return this.#finishing.signal;
  }

  get port(): number {
    return this.#address?.port ?? this.#options.port;
  }

  get url(): string {
    const address = this.#address?.address ?? this.#options.host ?? '::';
    const host = address === '::' || address === '0.0.0.0' ? '127.0.0.1' : address;
    return `http://${host.includes(':') ? `[${host}]` : host}:${this.port}`;
  }

  /** Opens the port, once. */
  listen(): Promise<void> {
    // An app that is slow to make can arrive after its bootstrap has been undone.
    this.#closed.signal.throwIfAborted();
    const { port, host } = this.#options;
    return (this.#listening ??= once(this.server.listen({ port, host }), 'listening').then(() => {
      this.#address = this.server.address() as AddressInfo;
    }));
  }

  /** Lets requests through to the app, until the container begins to stop. */
  takeTraffic(): void {
    const { signal } = this.#container;
    if (this.#phase !== 'starting' || signal.aborted) return;
    this.#phase = 'serving';
    // On the signal, so that several servers linger and drain side by side.
    const stopped = once(signal, 'abort', { signal: this.#closed.signal }).then(() => this.#stop());
    stopped.catch(() => {});
    this.#cancelStop = beforeStop(this.#container, 'HttpServer', (context) =>
      unlessAborted(stopped, context.signal).finally(() => this.#cut()),
    );
  }

  /** Closes the port and every connection at once. */
  async close(): Promise<void> {
    this.#cancelStop?.();
    await this.#listening?.catch(() => {});
    this.#cut();
  }

  async #stop(): Promise<void> {
    this.#phase = 'lingering';
    const { lingerMs } = this.#options;
    if (lingerMs) await sleep(lingerMs, undefined, { signal: this.#closed.signal });
    this.#closePort();
    const drained = this.#connections.endWhenIdle().then(async () => {
      // The fetch adapter's scopes, as Hono's are, cannot be found from Node's request.
      await Promise.all([this.#work.drain(), openScopesUnder(this.#container).drain()]);
    });
    await Promise.all([drained, this.app?.finish?.(drained)]);
  }

  #closePort(): void {
    this.#phase = 'closed';
    if (this.server.listening) this.server.close();
    this.#finishing.abort();
  }

  #cut(): void {
    if (this.#closed.signal.aborted) return;
    this.#closed.abort();
    const { busyCount } = this.#connections;
    if (busyCount > 0 && this.#phase !== 'starting') {
      console.warn(
        `[@heddle/http] Cut ${busyCount} connection(s) that were still in use. End streams and ` +
          'WebSockets when the signal of HttpServer aborts, or allow more time for stopping.',
      );
    }
    this.#closePort();
    this.#connections.cut();
  }

  #obstacle(): string | undefined {
    if (this.#phase === 'serving') return this.app ? undefined : 'unhealthy';
    return this.#phase === 'starting' ? 'starting' : 'stopping';
  }

  #admit(request: IncomingMessage, output: ServerResponse | Duplex, pass: () => void): void {
    this.#connections.use(request.socket, output);
    if ('writeHead' in output) {
      if (this.#phase === 'closed') output.setHeader('connection', 'close');
      if (this.#probes?.answer(request, output)) return;
    }
    const isOpen = this.#phase === 'serving' || this.#phase === 'lingering';
    if (!isOpen || !this.app) return refuse(output, this.#obstacle()!);
    pass();
    const scope = exchangeOf(request)?.scope;
    if (scope?.isOpen) scope.countIn(this.#work);
  }

  #callApp(request: IncomingMessage, response: ServerResponse): void {
    const result = this.app?.listener.call(this.server, request, response);
    if (!(result instanceof Promise)) return;
    const ticket = this.#work.add();
    // A rejection goes unhandled, as it would on a plain server.
    void result.finally(() => this.#work.remove(ticket));
  }
}

function refuse(output: ServerResponse | Duplex, reason: string): void {
  if ('writeHead' in output) return sendWord(output.setHeader('retry-after', '1'), 503, reason);
  // Node takes its own error listener off a socket that is to be upgraded.
  output.on('error', () => output.destroy());
  output.end('HTTP/1.1 503 Service Unavailable\r\nConnection: close\r\n\r\n', () =>
    output.destroy(),
  );
}
