import { exchangeOf } from '../exchange/exchanges.js';
import type { Callback } from '../exchange/intercept.js';
import { processWide } from '../scope/process-wide.js';
import { wrapHandler } from './handler.js';
import { watchParams } from './params.js';

/** What Express's router keeps for each middleware, route and error handler. */
interface Layer {
  handle: Callback;
}

interface Router {
  stack?: Partial<Layer>[];
}

interface App {
  _router?: Router;
  router?: Router;
  parent?: App;
}

/** The methods by which a layer calls its function. */
const VERSIONS = [
  { onRequest: 'handleRequest', onError: 'handleError', catchesRejections: true },
  // Express 4.
  { onRequest: 'handle_request', onError: 'handle_error', catchesRejections: false },
];

/** Whether each app and router that we have met is as we expect, and so is watched. */
const verdicts = new WeakMap<object, boolean>();

/**
 * Express shows a middleware nothing of the handlers after it: not their promises, nor a `next`
 * called from another request's callback. So we step in where all layers call their function, which
 * reaches sub-apps and routes added later too. Gives false if the router is not one that we know.
 */
export function watchLayers(app: object | undefined): boolean {
  if (!app) return false;
  let isKnown = verdicts.get(app);
  if (isKnown === undefined) verdicts.set(app, (isKnown = watchApp(app)));
  return isKnown;
}

function watchApp(app: App): boolean {
  watchLayers(app.parent);
  try {
    // Express 4 has `_router`, and throws when `router` is read.
    return watchRouter(app._router ?? app.router);
  } catch {
    return false;
  }
}

function watchRouter(router: Router | undefined): boolean {
  if (typeof router?.stack?.[0]?.handle !== 'function') return false;
  if (verdicts.has(router)) return verdicts.get(router)!;
  const prototype = Object.getPrototypeOf(router.stack[0]) as Record<string, unknown>;
  const version = VERSIONS.find(({ onRequest, onError }) =>
    [onRequest, onError].every((name) => typeof prototype[name] === 'function'),
  );
  if (!version || Object.isFrozen(prototype)) return false;

  verdicts.set(router, true);
  patchLayers(prototype, version);
  watchParams(router, version.catchesRejections);
  // The first request may be inside one of these already.
  for (const { handle } of router.stack) watchRouter(handle as Router);
  return true;
}

function patchLayers(prototype: Record<string, unknown>, version: (typeof VERSIONS)[number]): void {
  const watched = processWide('layers', () => new WeakSet<object>());
  if (watched.has(prototype)) return;
  watched.add(prototype);

  const standInFor = createStandIns(version.catchesRejections);
  const onRequest = prototype[version.onRequest] as Callback;
  prototype[version.onRequest] = function (this: Layer, ...args: unknown[]) {
    return onRequest.apply(exchangeOf(args[0]) ? standInFor(this) : this, args);
  };
  const onError = prototype[version.onError] as Callback;
  prototype[version.onError] = function (this: Layer, ...args: unknown[]) {
    return onError.apply(exchangeOf(args[1]) ? standInFor(this) : this, args);
  };
}

/**
 * A stand-in is a layer in all but its `handle`, which is wrapped. The app's own layers stay as they
 * are, for the tracers and patches (such as express-async-errors) that wrap `handle` themselves.
 */
function createStandIns(catchesRejections: boolean): (layer: Layer) => Layer {
  const made = new WeakMap<Layer, { handle: Callback; standIn: Layer }>();

  return (layer) => {
    const { handle } = layer;
    const known = made.get(layer);
    if (known?.handle === handle) return known.standIn;

    // A mounted router may come from another copy of Express, with layers of its own class.
    watchRouter(handle as Router);
    const value = wrapHandler(handle, catchesRejections);
    const standIn = Object.create(layer, { handle: { value } }) as Layer;
    made.set(layer, { handle, standIn });
    return standIn;
  };
}
