import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex, Readable } from 'node:stream';
import { types } from 'node:util';
import type { RequestScope } from '../scope/request-scope.js';
import { Answer } from './answer.js';
import { keepInCallbacks, methodsThatCallBack } from './callbacks.js';
import { closeIfDropped, isEmitter, isUpgrade } from './connection.js';
import { RequestContext } from './context.js';

/**
 * Follows one request on a Node server, and closes its scope when nothing is left of it:
 *
 * 1. the response has ended, or the client has gone;
 * 2. every promise of the app's hooks and handlers has settled;
 * 3. callbacks such as that of `sendFile` have run and, after a hang-up, no callback still owes an
 *    answer and nothing may be writing the body. These may never report back, so they get only the
 *    grace period.
 */
export class Exchange {
  readonly scope: RequestScope;
  readonly context: RequestContext;
  /** Absent in an `upgrade` listener, which has only the socket. */
  readonly answer: Answer | undefined;

  readonly #request: IncomingMessage;
  #upgradedSocket: Duplex | undefined;
  /** Promises of the app that are pending. */
  #running = 0;
  /** Functions of the app that are on the stack. */
  #depth = 0;
  /** Counts the times that the duty to answer has changed hands. */
  #turn = 0;
  #answerOwed = true;
  #callbacksOwed = 0;
  #state: 'open' | 'ended' | 'graceOver' | 'closed' = 'open';
  #check: NodeJS.Immediate | undefined;
  #grace: NodeJS.Timeout | undefined;

  constructor(scope: RequestScope, request: IncomingMessage, output: ServerResponse | Duplex) {
    this.scope = scope;
    this.context = new RequestContext(scope);
    this.#request = request;
    if (isEmitter(request)) this.context.keepInEvents(request);

    if ('writeHead' in output) {
      this.answer = new Answer(output, () => this.#checkSoon());
      this.#watchResponse(output, this.answer);
    } else {
      this.#watchUpgrade(output);
    }
  }

  /** False once it is over, and for a request that was copied from ours, as batch endpoints do. */
  isFollowing(request: IncomingMessage): boolean {
    return request === this.#request && this.#state !== 'closed';
  }

  /** Runs the app's code in the scope, and waits for the promise that it returns. */
  run<T>(code: () => T): T {
    return this.#call(code, undefined);
  }

  /**
   * Runs code whose job is to answer or to pass the request on. If its promise settles after a
   * hang-up with neither done, it has given up. Otherwise the answer may yet come from a callback.
   */
  handle<T>(code: () => T): T {
    return this.#call(code, this.#nextTurn());
  }

  /** Runs code that moves the request along, so that an answer is still to come. */
  passOn<T>(code: () => T): T {
    this.#nextTurn();
    return this.#call(code, undefined);
  }

  /** Runs the `next` or `done` that a middleware has called, in the container that it meant. */
  resume<T>(next: () => T): T {
    this.followMiddleware();
    return this.passOn(next);
  }

  /** Notes the container in which a middleware is calling its `next`, if it meant that one. */
  followMiddleware(): void {
    this.context.followMiddleware(this.#depth > 0);
  }

  /** Runs a callback of the app in the scope, and waits for the promise that it returns. */
  callBack<T>(code: () => T): T {
    const result = this.context.restore(code);
    if (types.isPromise(result)) this.#await(result, undefined);
    return result;
  }

  /** Keeps the scope open until the result is called, but for no longer than the grace period. */
  expectCallback(): () => void {
    let owed = 1;
    this.#callbacksOwed++;
    return () => {
      this.#callbacksOwed -= owed;
      owed = 0;
      this.#checkSoon();
    };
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

  #call<T>(code: () => T, answersInTurn: number | undefined): T {
    this.context.followChild();
    this.#depth++;
    try {
      const result = this.context.run(code);
      // Other thenables, such as query builders, may start work each time `then` is called.
      if (typeof result === 'object' && types.isPromise(result)) this.#await(result, answersInTurn);
      return result;
    } finally {
      this.#depth--;
      this.#checkSoon();
    }
  }

  #await(promise: Promise<unknown>, answersInTurn: number | undefined): void {
    this.#running++;
    const settled = (): void => {
      if (answersInTurn === this.#turn && this.#state !== 'open') this.#answerOwed = false;
      this.#running--;
      this.#checkSoon();
    };
    promise.then(settled, settled);
  }

  #watchResponse(response: ServerResponse, answer: Answer): void {
    this.context.keepInEvents(response, (event, detail) => {
      if (event === 'finish' || event === 'close') this.#onEnd(event === 'finish');
      else if (event === 'pipe') answer.notePipe(detail as Readable);
    });

    keepInCallbacks(this, response, methodsThatCallBack(response));

    const socket: Socket | undefined = response.socket ?? this.#request.socket;
    if (isUpgrade(this.#request) && isEmitter(socket)) return this.#watchUpgrade(socket);
    if (response.writableFinished || response.destroyed || socket?.destroyed) this.#onEnd();
    closeIfDropped(this.#request, response);
  }

  /** A WebSocket's messages come from its socket's events, so they get the scope too. */
  #watchUpgrade(socket: Duplex): void {
    this.#upgradedSocket = socket;
    this.context.keepInEvents(socket);
    if (socket.destroyed) this.#onEnd();
    else socket.once('close', () => this.#onEnd());
  }

  #onEnd(hasFinished = false): void {
    if (this.#state !== 'open') return;
    this.#state = 'ended';
    this.answer?.noteEnd(hasFinished);
    this.#checkSoon();
  }

  /** Frameworks go from step to step by microtask or `setImmediate`, so look only after those. */
  #checkSoon(): void {
    if (this.#state === 'open' || this.#state === 'closed') return;
    if (this.#check) clearImmediate(this.#check);
    this.#check = setImmediate(() => this.#closeIfIdle());
  }

  #closeIfIdle(): void {
    this.#check = undefined;
    if (this.#running > 0) return;
    if (this.#state === 'ended' && this.#mayReportBack()) {
      this.#grace ??= setTimeout(() => {
        this.#state = 'graceOver';
        this.#checkSoon();
      }, this.scope.graceMs);
      return;
    }
    this.#state = 'closed';
    if (this.#grace) clearTimeout(this.#grace);
    void this.scope.close();
  }

  #mayReportBack(): boolean {
    if (this.#wasUpgraded()) return false;
    if (this.#callbacksOwed > 0 || this.answer?.mayStillBeWritten) return true;
    return this.#answerOwed && !this.answer?.isBegun && !this.#awaitsLostBody();
  }

  /** The handshake is written straight to the socket, so the response knows nothing of it. */
  #wasUpgraded(): boolean {
    const socket = this.#upgradedSocket as Partial<Socket> | undefined;
    return socket !== undefined && socket.bytesWritten !== 0;
  }

  /** A body parser that starts after the hang-up listens for an end that will never come. */
  #awaitsLostBody(): boolean {
    const request = this.#request;
    return request.destroyed && !request.readableEnded && request.listenerCount('end') > 0;
  }
}
