import type { Callback } from '../exchange/intercept.js';
import { processWide } from '../scope/process-wide.js';
import { wrapHandler } from './handler.js';

interface Router {
  /** The callbacks of `app.param` and `router.param`, by the parameter's name. */
  params?: Record<string, Callback[]>;
  handle: Callback;
}

/** The wrappers that we made, and the prototypes that we patched. */
const ours = /* @__PURE__ */ processWide('params', () => new WeakSet<object>());

/**
 * A router calls the callbacks of `param` itself, and not through a layer, so we wrap them in its
 * list. Its class does the same whenever a router takes a request, which reaches sub-apps and
 * callbacks added later too.
 */
export function watchParams(router: object, catchesRejections: boolean): void {
  wrapParams(router as Router, catchesRejections);

  let prototype = Object.getPrototypeOf(router) as Router | null;
  while (prototype && !Object.hasOwn(prototype, 'handle')) {
    prototype = Object.getPrototypeOf(prototype) as Router | null;
  }
  if (!prototype || ours.has(prototype) || Object.isFrozen(prototype)) return;
  ours.add(prototype);

  const { handle } = prototype;
  prototype.handle = function (this: Router, ...args) {
    wrapParams(this, catchesRejections);
    return handle.apply(this, args);
  };
}

function wrapParams({ params }: Router, catchesRejections: boolean): void {
  for (const name in params) {
    const callbacks = params[name];
    if (!Array.isArray(callbacks)) continue;
    callbacks.forEach((callback, index) => {
      if (ours.has(callback)) return;
      ours.add((callbacks[index] = wrapHandler(callback, catchesRejections, 0)));
    });
  }
}
