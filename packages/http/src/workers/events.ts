import { Container } from '@heddle/core';
import { respondInScope } from '../fetch/respond.js';
import { isContainer, type RequestScopeOptions } from '../scope/options.js';
import { RequestScope } from '../scope/request-scope.js';
import { requireAsyncContext } from './async-context.js';
import { bootstrapOnce } from './bootstrap.js';
import { tieToContext, type WorkerContext } from './context.js';
import type { WorkerOptions } from './options.js';

export type Handler = (
  this: unknown,
  event: never,
  env: unknown,
  context: WorkerContext,
) => unknown;

type Options = WorkerOptions<unknown>;

export function wrapFetch(handler: Handler, options: Options): Handler {
  return async function (request: Request, env, context) {
    await prepare(options, env, context);
    const scope = RequestScope.open(options as RequestScopeOptions<Request>, request);
    tieToContext(scope, context);
    return respondInScope(scope, request, async () => {
      await options.setup?.(scope.container, request, env, context);
      return handler.call(this, request as never, env, context) as Response;
    });
  };
}

/** For `scheduled`, `queue` and the like, which have no request to give to the options. */
export function wrapEvent(handler: Handler, options: Options): Handler {
  return async function (event, env, context) {
    await prepare(options, env, context);
    const container = appContainer(options);
    const scope = RequestScope.open({ container, graceMs: options.graceMs }, event);
    tieToContext(scope, context);
    try {
      return await scope.container.run(() => handler.call(this, event, env, context));
    } finally {
      await scope.close();
    }
  };
}

async function prepare(options: Options, env: unknown, context: WorkerContext): Promise<void> {
  if (typeof context?.waitUntil !== 'function') {
    throw new TypeError(
      "A worker's handler takes (event, env, ctx), and got no ctx. Pass all three on, or use " +
        '@heddle/http/fetch.',
    );
  }
  await requireAsyncContext();
  const { bootstrap, bootstrapOptions } = options;
  if (!bootstrap) return;
  await bootstrapOnce(appContainer(options), (c) => bootstrap(c, env), bootstrapOptions, context);
}

function appContainer({ container }: Options): Container {
  return isContainer(container) ? container : Container.current.root;
}
