import type { EventEmitter } from 'node:events';
import { Container } from '@heddle/core';
import { isDisposed, parentOf } from '@heddle/core/integration';
import { RequestScope } from '../scope/request-scope.js';
import { warnOnce } from '../scope/warn-once.js';

/**
 * Keeps the right container current for one request: its scope, or the container in which a
 * middleware passed it on. Switching is the costly part, so it happens only if the context was lost.
 */
export class RequestContext {
  readonly #scope: RequestScope;
  #chosen: Container;

  constructor(scope: RequestScope) {
    this.#scope = scope;
    this.#chosen = scope.container;
  }

  run<T>(code: () => T): T {
    const container = this.#container();
    return Container.current === container ? code() : container.run(code);
  }

  /** As `run`, but a descendant of the scope that is current stays so. */
  restore<T>(code: () => T): T {
    return RequestScope.owning(Container.current) === this.#scope ? code() : this.run(code);
  }

  /** Follows `child.run(next)`: a descendant of the scope stays current for the rest of the request. */
  followChild(): void {
    const { current } = Container;
    if (current === this.#chosen || current === this.#scope.container) return;
    if (RequestScope.owning(current) === this.#scope) this.#chosen = current;
  }

  /**
   * Follows `other.run(next)` for a container outside the scope too, if the middleware is still on
   * the stack. Later, it cannot be told from a pool that calls back in someone else's context.
   */
  followMiddleware(isOnStack: boolean): void {
    const { current } = Container;
    if (current === this.#chosen || current === Container.shared) return;
    const owner = RequestScope.owning(current);
    if (owner === this.#scope) return this.followChild();
    if (owner) return owner.isOpen ? warnOfForeignCallback() : undefined;
    if (isOnStack) this.#chosen = current;
    else if (!this.#descendsFrom(current)) {
      warnOnce(
        "A middleware passed a request on from a callback, in a container outside the request's " +
          'scope, so the scope was restored. To change the container on purpose, make it with ' +
          'Container.current.createChild(), or name it in the "container" option.',
      );
    }
  }

  /**
   * Node emits events from the socket's context, which knows nothing of the request. `notice` sees
   * each event before its listeners do.
   */
  keepInEvents(emitter: EventEmitter, notice?: (event: unknown, detail: unknown) => void): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to the emitter
    const { emit } = emitter;
    emitter.emit = (...args) => {
      notice?.(args[0], args[1]);
      if (emitter.listenerCount(args[0]) === 0) return emit.apply(emitter, args);
      return this.run(() => emit.apply(emitter, args));
    };
  }

  /** A middleware may dispose its child before the request's last hooks have run. */
  #container(): Container {
    const { container } = this.#scope;
    while (this.#chosen !== container && isDisposed(this.#chosen)) {
      const isInScope = RequestScope.owning(this.#chosen) === this.#scope;
      this.#chosen = isInScope ? parentOf(this.#chosen)! : container;
    }
    return this.#chosen;
  }

  #descendsFrom(ancestor: Container): boolean {
    let at = parentOf(this.#scope.container);
    while (at && at !== ancestor) at = parentOf(at);
    return at !== undefined;
  }
}

/** This is the one place where we can see that a library calls back as the wrong request. */
function warnOfForeignCallback(): void {
  warnOnce(
    "A middleware passed a request on from a callback that ran in another request's scope, as the " +
      'callbacks of a shared pool or queue do. Later handlers have the right scope. If the callback ' +
      "itself reads or registers a request's values, wrap it in bindScope, or use scopeOf(request).",
  );
}
