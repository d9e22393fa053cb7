import { types } from 'node:util';
import type { FastifyRequest } from 'fastify';
import type { Exchange } from '../node/exchange.js';
import { exchangeOf } from '../node/exchanges.js';
import { intercept, type Callback } from '../node/intercept.js';
import { noteResult } from './awaited-reply.js';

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

type Runner = (
  exchange: Exchange,
  call: (args: unknown[]) => unknown,
  args: unknown[],
  arity: number,
) => unknown;

const watched = new WeakSet<Route>();
let routeKey: symbol | undefined;

/**
 * Makes the hooks and handlers of this request's route run through its exchange. Fastify's public
 * `onRoute` would miss shared hooks, error handlers and routes declared before the plugin loads, so
 * we use its record of the route, where all of them meet.
 */
export function watchRoute(request: FastifyRequest): void {
  routeKey ??= symbolOn(request, 'fastify.context');
  // A second copy of Fastify has a symbol of its own.
  const key = routeKey && routeKey in request ? routeKey : symbolOn(request, 'fastify.context');
  if (!key) throw new Error('@heddle/http does not know this version of Fastify. Use Fastify 5.');
  watch(Reflect.get(request, key) as Route);
}

function watch(route: Route): void {
  if (watched.has(route)) return;
  watched.add(route);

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
  const notFound = notFoundKey && (Reflect.get(route, notFoundKey) as Route | null);
  if (notFound) watch(notFound);
}

function wrap(target: Callback, requestAt: number, runner: Runner): Callback {
  return intercept(target, (call, args) => {
    const exchange = exchangeOf(args[requestAt]);
    return exchange ? noteResult(runner(exchange, call, args, target.length)) : call(args);
  });
}

const handle: Runner = (exchange, call, args) => exchange.handle(() => call(args));

const passOn: Runner = (exchange, call, args) => {
  // `done` may be called from another request's context, and goes on to the body parser.
  const done = args.at(-1) as Callback;
  const doneInScope: Callback = (...results) => exchange.passOn(() => done(...results));
  return exchange.passOn(() => call(args.with(-1, doneInScope)));
};

/** No response is left to tell when these hooks end, so one that takes `done` is waited for. */
const runUntilDone: Runner = (exchange, call, args, arity) => {
  if (arity < args.length) return exchange.run(() => call(args));
  const done = args.at(-1) as Callback;
  const release = exchange.hold();
  let result: unknown;
  try {
    result = exchange.run(() => call(args.with(-1, finish)));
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
