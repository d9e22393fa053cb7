import type { ServerResponse } from 'node:http';
import { asUnwatched, type Callback } from './intercept.js';

/** The part of an exchange that runs callbacks. */
interface Runner {
  callBack<T>(code: () => T): T;
  expectCallback(): () => void;
}

type Methods = Record<string, Callback | undefined>;

const OF_HTTP1 = ['write'];
const OF_QUEUED = ['write', 'writeContinue', 'writeEarlyHints', 'writeProcessing'];
const OF_HTTP2 = ['write', 'end', 'createPushResponse'];

/**
 * The methods of Node's response whose callbacks can lose the scope. Each costs every request time,
 * so the lists are short: in HTTP/1, the callback of `end` is a listener, and has the scope already.
 */
export function methodsThatCallBack(response: ServerResponse): readonly string[] {
  if ('stream' in response) return OF_HTTP2;
  // What a queued response has written is sent later, in the context of the response before it.
  return response.socket ? OF_HTTP1 : OF_QUEUED;
}

/**
 * Makes a callback that is passed to one of these methods of the response run in its scope. With
 * `waits`, the scope waits for the callback, which may come after the response has ended.
 */
export function keepInCallbacks(
  exchange: Runner,
  response: object,
  names: readonly string[],
  waits = false,
): void {
  const methods = response as Methods;
  for (const name of names) {
    const found = methods[name];
    if (typeof found !== 'function') continue;
    const isOwn = Object.hasOwn(response, name);

    methods[name] = function (this: unknown, ...args) {
      // Express gives the response another prototype in each sub-app.
      const method = isOwn ? found : (Object.getPrototypeOf(response) as Methods)[name]!;
      const at = args.findIndex(isFunction);
      if (at === -1) return method.apply(this, args);

      const release = waits ? exchange.expectCallback() : undefined;
      args[at] = inScope(exchange, args[at] as Callback, release);
      try {
        return method.apply(this, args);
      } catch (error) {
        release?.();
        throw error;
      }
    };
  }
}

function inScope(exchange: Runner, callback: Callback, onCall: (() => void) | undefined): Callback {
  return function (this: unknown, ...args) {
    onCall?.();
    return asUnwatched(exchange.callBack(() => callback.apply(this, args)));
  };
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}
