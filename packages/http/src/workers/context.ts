import { Container } from '@heddle/core';
import { RequestScope } from '../scope/request-scope.js';

/** The part of a worker's `ctx` that we use. */
export interface WorkerContext {
  waitUntil(promise: Promise<unknown>): void;
}

/** The `waitUntil` that each context had before we put ours in its place. */
const originals = new WeakMap<WorkerContext, WorkerContext['waitUntil']>();

/** The scope waits for what is passed to `waitUntil`, and the runtime waits for the scope. */
export function tieToContext(scope: RequestScope, context: WorkerContext): void {
  // A Durable Object has one context for all of its requests.
  const waitUntil = originals.get(context) ?? context.waitUntil.bind(context);
  originals.set(context, waitUntil);
  waitUntil(new Promise<void>((resolve) => scope.afterDisposal(resolve)));

  // On the object itself, since the runtime's other methods refuse a proxy as `this`.
  context.waitUntil = (work) => {
    const promise = Promise.resolve(work);
    waitUntil(promise);
    const caller = RequestScope.owning(Container.current) ?? scope;
    if (caller.isOpen) caller.holdUntil(promise);
  };
}
