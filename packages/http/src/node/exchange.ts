import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { types } from 'node:util';
import type { RequestScope } from '../scope/request-scope.js';
import { onResponseEnd } from './response-end.js';

/**
 * Follows one request on a Node server, and closes its scope when nothing is left of it:
 *
 * 1. the response has ended, or the client has gone;
 * 2. every promise of the app's hooks and handlers has settled;
 * 3. no callback still owes an answer, and no piped stream is still shutting down. These may
 *    never report back, so they get only the grace period.
 */
export class Exchange {
  /** Resolves when the scope has been disposed. */
  readonly finished: Promise<void>;

  readonly #sources: Readable[] = [];
  #finish!: (closing: Promise<void>) => void;
  #running = 0;
  #turn = 0;
  #answerOwed = true;
  #answered = false;
  #state: 'open' | 'ended' | 'graceOver' | 'closed' = 'open';
  #check: NodeJS.Immediate | undefined;
  #grace: NodeJS.Timeout | undefined;

  constructor(
    readonly scope: RequestScope,
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly graceMs: number,
  ) {
    this.finished = new Promise((resolve) => (this.#finish = resolve));
    this.#keepCurrentInEvents(request);
    this.#keepCurrentInEvents(response);
    response.on('pipe', (source) => this.#watchSource(source));
    onResponseEnd(request, response, () => this.#onEnd());
  }

  /** Runs the app's code in the scope, and waits for the promise that it returns. */
  run<T>(code: () => T): T {
    return this.#call(code, () => undefined);
  }

  /**
   * Runs code whose job is to answer or to pass the request on. If its promise settles with neither
   * done, it has given up. If it returns no promise, the answer may yet come from a callback.
   */
  handle<T>(code: () => T): T {
    const turn = this.#nextTurn();
    return this.#call(code, () => {
      if (turn === this.#turn) this.#answerOwed = false;
    });
  }

  /** Runs code that moves the request along, so that an answer is still to come. */
  passOn<T>(code: () => T): T {
    this.#nextTurn();
    return this.run(code);
  }

  /** Keeps the scope open until the result is called. */
  hold(): () => void {
    return this.#count(1);
  }

  /** Stops waiting for one running promise, known to be blocked, until the result is called. */
  park(): () => void {
    return this.#count(-1);
  }

  #count(change: number): () => void {
    this.#running += change;
    this.#checkSoon();
    return () => {
      this.#running -= change;
      change = 0;
      this.#checkSoon();
    };
  }

  #nextTurn(): number {
    this.#answerOwed = true;
    return ++this.#turn;
  }

  #call<T>(code: () => T, onSettled: () => void): T {
    try {
      const result = this.scope.container.run(code);
      // Other thenables, such as query builders, may start work each time `then` is called.
      if (types.isPromise(result)) {
        const release = this.hold();
        const settled = (): void => {
          onSettled();
          release();
        };
        result.then(settled, settled);
      }
      return result;
    } finally {
      this.#checkSoon();
    }
  }

  /** Node emits these events from the socket's context, which knows nothing of the request. */
  #keepCurrentInEvents(emitter: EventEmitter): void {
    const emit = emitter.emit.bind(emitter);
    const { container } = this.scope;
    emitter.emit = (...args: Parameters<typeof emit>) => container.run(() => emit(...args));
  }

  #watchSource(source: Readable): void {
    this.#answered = true;
    this.#sources.push(source);
    source.once('close', () => this.#checkSoon());
    this.#checkSoon();
  }

  #onEnd(): void {
    this.#state = 'ended';
    const { response } = this;
    if (!response.writableEnded) {
      // With the client gone, `end` emits nothing, so the call itself is the only sign.
      const end = response.end.bind(response);
      response.end = ((...args: Parameters<typeof end>) => {
        this.#answered = true;
        this.#checkSoon();
        return end(...args);
      }) as typeof end;
    }
    this.#checkSoon();
  }

  /** Frameworks go from step to step by microtask or `setImmediate`, so look only after those. */
  #checkSoon(): void {
    if (this.#state === 'open' || this.#state === 'closed') return;
    clearImmediate(this.#check);
    this.#check = setImmediate(() => this.#closeIfIdle());
  }

  #closeIfIdle(): void {
    if (this.#running > 0) return;
    if (this.#state === 'ended' && this.#mayReportBack()) {
      this.#grace ??= setTimeout(() => {
        this.#state = 'graceOver';
        this.#checkSoon();
      }, this.graceMs);
      return;
    }
    this.#state = 'closed';
    clearTimeout(this.#grace);
    this.#finish(this.scope.close());
  }

  #mayReportBack(): boolean {
    const answered = this.#answered || this.response.headersSent || this.response.writableEnded;
    if (this.#answerOwed && !answered && !this.#awaitsLostBody()) return true;
    return this.#sources.some((source) => source.destroyed && source.closed === false);
  }

  /** A body parser that starts after the hang-up listens for an end that will never come. */
  #awaitsLostBody(): boolean {
    const { request } = this;
    return request.destroyed && !request.readableEnded && request.listenerCount('end') > 0;
  }
}
