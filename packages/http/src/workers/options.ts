import type { BootstrapOptions, Container } from '@heddle/core';
import { checkOptions, type RequestScopeOptions } from '../scope/options.js';
import type { WorkerContext } from './context.js';

/** The options of every adapter, and a bootstrap. `Env` is the worker's bindings. */
export interface WorkerOptions<Env, Req = Request> extends Omit<RequestScopeOptions<Req>, 'setup'> {
  /** Registers the app's services, once, during the first event. */
  bootstrap?: (container: Container, env: Env) => unknown;
  /** Passed on to the bootstrap. `timeoutMs` is 25,000 by default. */
  bootstrapOptions?: BootstrapOptions;
  /** Puts this request's values in its scope. Events other than `fetch` do not call it. */
  setup?: (scope: Container, request: Req, env: Env, context: WorkerContext) => unknown;
}

export function checkWorkerOptions<Env>(options: WorkerOptions<Env>): void {
  checkOptions(options as RequestScopeOptions<Request>);
  if (options.bootstrap !== undefined && typeof options.bootstrap !== 'function') {
    throw new TypeError('The option "bootstrap" must be a function: (container, env) => …');
  }
}
