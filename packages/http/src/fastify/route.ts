import { types } from 'node:util';
import type { FastifyRequest } from 'fastify';
import type { Exchange } from '../exchange/exchange.js';
import { exchangeOf } from '../exchange/exchanges.js';
import { intercept, type Callback } from '../exchange/intercept.js';
import { processWide } from '../scope/process-wide.js';

const ON_THE_WAY = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onError',
] as const;
const AFTERWARDS = ['onResponse', 'onRequestAbort', 'onTimeout'] as const;

/** Each inherits from the handler that takes over if it throws. */
interface ErrorHandler {
  func?: Callback;
}

/** What Fastify keeps for each route. */
type Route = Record<(typeof ON_THE_WAY | typeof AFTERWARDS)[number], Callback[] | null> & {
  handler: Callback;
  errorHandler: ErrorHandler | null;
};

type Runner = (exchange: Exchange, target: Callback, self: unknown, args: unknown[]) => unknown;

/** Whether each route that we have met is as we expect, and so is watched. */
const verdicts = /* @__PURE__ */ processWide('routes', () => new WeakMap<object, boolean>());
const leftAsTheyAre = new WeakSet<Callback>();
let routeKey: symbol | undefined;

/**
 * Makes the hooks and handlers of this request's route run through its exchange. Fastify's public
 * `onRoute` would miss shared hooks, error handlers and routes declared before the plugin loads, so
 * we use its record of the route, where all of them meet. Gives false if that is not as we expect.
 */
export function watchRoute(request: FastifyRequest): boolean {
  // A second copy of Fastify has a symbol of its own.
  if (!routeKey || !(routeKey in request)) routeKey = symbolOn(request, 'fastify.context');
  return routeKey !== undefined && watch(Reflect.get(request, routeKey));
}

function watch(route: unknown): boolean {
  if (typeof route !== 'object' || route === null) return false;
  const verdict = verdicts.get(route);
  if (verdict !== undefined) return verdict;
  const isKnown = isRoute(route);
  verdicts.set(route, isKnown);
  if (isKnown) wrapRoute(route);
  return isKnown;
}

function isRoute(record: Partial<Route>): record is Route {
  const isHookList = (hooks: unknown): boolean =>
    hooks === null ||
    hooks === undefined ||
    (Array.isArray(hooks) && hooks.every((hook) => typeof hook === 'function'));
  return (
    !Object.isFrozen(record) &&
    typeof record.handler === 'function' &&
    // It holds at least our own hook.
    Array.isArray(record.onRequest) &&
    [...ON_THE_WAY, ...AFTERWARDS].every((name) => isHookList(record[name]))
  );
}

function wrapRoute(route: Route): void {
  // In place, as Fastify is part of the way through the `onRequest` list.
  const wrapAll = (hooks: Callback[] | null, runner: Runner): void =>
    hooks?.forEach((hook, index) => (hooks[index] = wrap(hook, 0, runner)));
  for (const name of ON_THE_WAY) wrapAll(route[name], passOn);
  for (const name of AFTERWARDS) wrapAll(route[name], runUntilDone);

  route.handler = wrap(route.handler, 0, handle);
  for (let at = route.errorHandler; at?.func; at = Object.getPrototypeOf(at) as ErrorHandler) {
    at.func = wrap(at.func, 1, handle);
  }

  // Where `reply.callNotFound()` leads.
  const notFoundKey = symbolOn(route, 'fastify.404ContextKey');
  if (notFoundKey) watch(Reflect.get(route, notFoundKey));
}

/** For a hook that enters the scope by itself. */
export function leaveUnwrapped<Hook extends (...args: never[]) => unknown>(hook: Hook): Hook {
  leftAsTheyAre.add(hook as unknown as Callback);
  return hook;
}

function wrap(target: Callback, requestAt: number, runner: Runner): Callback {
  // Routes share their error handlers.
  if (leftAsTheyAre.has(target)) return target;
  const wrapper = intercept(target, (_, self, args) => {
    const exchange = exchangeOf((args[requestAt] as FastifyRequest | undefined)?.raw);
    return exchange ? runner(exchange, target, self, args) : target.apply(self, args);
  });
  leftAsTheyAre.add(wrapper);
  return wrapper;
}

const handle: Runner = (exchange, target, self, args) =>
  exchange.handle(() => target.apply(self, args));

const passOn: Runner = (exchange, target, self, args) => {
  // `done` may be called from another request's context, and goes on to the body parser.
  const done = args.pop() as Callback;
  args.push((...results: unknown[]) => exchange.resume(() => done(...results)));
  return exchange.passOn(() => target.apply(self, args));
};

/** No response is left to tell when these hooks end, so one that takes `done` is waited for. */
const runUntilDone: Runner = (exchange, target, self, args) => {
  if (target.length < args.length) return exchange.run(() => target.apply(self, args));
  const done = args.at(-1) as Callback;
  const release = exchange.hold();
  let result: unknown;
  try {
    result = exchange.run(() => target.apply(self, args.with(-1, finish)));
  } catch (error) {
    release();
    throw error;
  }
  if (types.isPromise(result)) release();
  return result;

  function finish(error: unknown): void {
    release();
    done(error);
  }
};

function symbolOn(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((key) => key.description === description);
}
