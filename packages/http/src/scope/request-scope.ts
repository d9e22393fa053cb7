import { Container } from '@heddle/core';
import { parentOf, passErrorsThrough } from '@heddle/core/integration';
import { isForFramework } from './framework-errors.js';
import { allOpenScopes, type OpenScopes, openScopesUnder } from './open-scopes.js';
import { graceOf, isContainer, type RequestScopeOptions } from './options.js';

/** Reports an error that has no caller left to throw to. */
export type Log<Req> = (message: string, error: unknown, request: Req) => void;

// A property, as a `WeakMap` with a key for each request slows the garbage collector.
const REQUEST_SCOPE = Symbol.for('heddle.http.1.scope');
type Marked = Container & { [REQUEST_SCOPE]?: RequestScope };

const logToConsole: Log<unknown> = (message, error) => console.error(message, error);

/** One request's scope, apart from any framework. It is disposed once it is closed and not held. */
export class RequestScope {
  readonly container: Container;

  readonly #options: RequestScopeOptions<never>;
  readonly #request: never;
  readonly #log: Log<never>;
  readonly #ticket = allOpenScopes().add();
  #holds = 0;
  #closed = false;
  #disposal: Promise<void> | undefined;
  #afterDisposal: (() => void) | undefined;

  static open<Req>(
    options: RequestScopeOptions<Req>,
    request: Req,
    log: Log<Req> = logToConsole,
  ): RequestScope {
    const container = parentFor(options, request).createScope();
    return new RequestScope(container, options, request as never, log);
  }

  /** The request that a container is the scope of, or a descendant of that scope. */
  static owning(container: Container): RequestScope | undefined {
    for (let at: Marked | undefined = container; at; at = parentOf(at)) {
      if (at[REQUEST_SCOPE]) return at[REQUEST_SCOPE];
    }
    return undefined;
  }

  private constructor(
    container: Marked,
    options: RequestScopeOptions<never>,
    request: never,
    log: Log<never>,
  ) {
    this.container = container;
    this.#options = options;
    this.#request = request;
    this.#log = log;
    container[REQUEST_SCOPE] = this;
    passErrorsThrough(container, isForFramework);
    for (let at = parentOf(container); at; at = parentOf(at)) this.countIn(openScopesUnder(at));
  }

  get graceMs(): number {
    return graceOf(this.#options);
  }

  /** False once disposal has begun, when it is too late to hold the scope. */
  get isOpen(): boolean {
    return this.#disposal === undefined;
  }

  /** Puts off disposal until the result is called, which must happen once. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      if (this.#closed) void this.close();
    };
  }

  /** Puts off disposal until `work` settles. */
  holdUntil(work: PromiseLike<unknown>): void {
    const release = this.hold();
    // A timer, so that whatever else awaits `work` runs before the disposal.
    const releaseSoon = (): void => void setTimeout(release);
    work.then(releaseSoon, releaseSoon);
  }

  /** Puts off disposal for the grace period, as the request may have work that we cannot see. */
  holdForGrace(): void {
    setTimeout(this.hold(), this.graceMs);
  }

  /**
   * Says that the request is over. Unless the scope is held, this disposes it, once however often
   * it is called, and gives a promise of that which never rejects.
   */
  close(): Promise<void> | undefined {
    this.#closed = true;
    if (this.#disposal === undefined && this.#holds === 0) {
      this.#disposal = this.container.dispose().then(
        () => this.#onDisposed(),
        (error: unknown) => this.#report(error).finally(() => this.#onDisposed()),
      );
    }
    return this.#disposal;
  }

  afterDisposal(listener: () => void): void {
    const earlier = this.#afterDisposal;
    this.#afterDisposal = earlier ? () => (earlier(), listener()) : listener;
  }

  /** Has `scopes` count this one until it is disposed. */
  countIn(scopes: OpenScopes): void {
    const ticket = scopes.add();
    this.afterDisposal(() => scopes.remove(ticket));
  }

  log(message: string, error: unknown): void {
    this.#log(message, error, this.#request);
  }

  #onDisposed(): void {
    allOpenScopes().remove(this.#ticket);
    this.#afterDisposal?.();
  }

  async #report(error: unknown): Promise<void> {
    const options = this.#options;
    if (!options.onDisposeError) return this.log('Disposing a request scope failed.', error);
    try {
      await options.onDisposeError(error, this.#request);
    } catch (second) {
      this.log('onDisposeError failed.', new AggregateError([error, second]));
    }
  }
}

export function parentFor<Req>({ container }: RequestScopeOptions<Req>, request: Req): Container {
  // The root, so that a request made in-process from another request inherits nothing from it.
  if (container === undefined) return Container.current.root;
  const parent = typeof container === 'function' ? container(request) : container;
  if (!isContainer(parent)) {
    throw new TypeError('The "container" function must return a Container, synchronously.');
  }
  return parent;
}
