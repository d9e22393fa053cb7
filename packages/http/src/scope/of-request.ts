import { DIError } from '@heddle/core';
import type { RequestScope } from './request-scope.js';

// Properties, as a `WeakMap` with a key for each request slows the garbage collector.

/** On Node's own request, which all of its frameworks have in common. */
export const EXCHANGE = Symbol.for('heddle.http.1.exchange');
/** On a fetch `Request`, or on a framework's context. */
const SCOPE = Symbol.for('heddle.http.1.scope-of-request');

interface Marked {
  [EXCHANGE]?: { readonly scope: RequestScope };
  [SCOPE]?: RequestScope;
  /** What Fastify's and Hono's requests wrap. */
  raw?: Marked;
  /** What Koa's and Hono's contexts wrap, and what Node's response answers. */
  req?: Marked;
}

/** Lets `findScope` find the scope by this object. */
export function markRequest(request: object, scope: RequestScope): void {
  const outer = (request as Marked | undefined)?.[SCOPE];
  if (outer === scope || !Object.isExtensible(request)) return;
  Object.defineProperty(request, SCOPE, { value: scope, configurable: true });
  // One wrapped handler may pass its request on to another, and go on afterwards.
  if (outer?.isOpen) scope.afterDisposal(() => outer.isOpen && markRequest(request, outer));
}

/** The scope of a request, in any of the forms in which a framework hands it to the app. */
export function findScope(request: unknown): RequestScope | undefined {
  const given = request as Marked | undefined;
  return on(given) ?? on(given?.raw) ?? on(given?.req) ?? on(given?.req?.raw);
}

function on(request: Marked | undefined): RequestScope | undefined {
  return request?.[SCOPE] ?? request?.[EXCHANGE]?.scope;
}

export function unknownRequest(caller: string): DIError {
  return new DIError(
    'NO_SCOPE',
    `${caller} got a request that has no scope. Mount the adapter before this code, and pass the ` +
      'request that it was given, not a copy. In Hono, put app.use(keepScope) before middleware ' +
      'that replaces the request, such as bodyLimit.',
  );
}
