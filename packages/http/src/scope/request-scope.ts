import { Container } from '@heddle/core';
import { isContainer, type RequestScopeOptions } from './options.js';

/** One request's scope, apart from any framework. */
export interface RequestScope {
  readonly parent: Container;
  readonly container: Container;
  /** Disposes the scope, once however often it is called. It never rejects. */
  readonly close: () => Promise<void>;
}

export function openScope<Req>(
  options: RequestScopeOptions<Req>,
  request: Req,
  log: (message: string, error: unknown) => void = console.error,
): RequestScope {
  const parent = parentFor(options, request);
  const container = parent.createScope();

  async function report(error: unknown): Promise<void> {
    if (!options.onDisposeError) return log('Disposing a request scope failed.', error);
    try {
      await options.onDisposeError(error, request);
    } catch (second) {
      log('onDisposeError failed.', new AggregateError([error, second]));
    }
  }

  let closing: Promise<void> | undefined;
  return { parent, container, close: () => (closing ??= container.dispose().catch(report)) };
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
