import { unexpectedNext } from '../versions.js';
import { connection, unitStorage, type Work, workStorage } from './next-internals.js';

const PASS_IT_IN = 'Read the value outside, and pass it in as an argument.';

/**
 * Why the running code must not see a request's values, or `undefined` if it may. Only a live
 * request may, so a kind of cache that Next adds later is refused too.
 */
export function whyCached(): string | undefined {
  const unit = unitStorage.getStore();
  if (unit === undefined) return undefined;
  const { type } = unit;
  if (typeof type !== 'string') return unexpectedNext('it does not say whether this is a cache');
  if (type === 'request') {
    const work = workStorage.getStore();
    if (!work) return unexpectedNext('it does not say whether this route is static');
    if (!isMarkedStatic(work)) return undefined;
    return "This route's `dynamic` setting makes it static, and the same for all users. Remove the setting to read a request's values.";
  }
  if (type === 'cache') {
    return `This code runs inside 'use cache', whose result is shared between users. ${PASS_IT_IN}`;
  }
  if (type === 'private-cache') {
    return `This code runs inside 'use cache: private', whose result outlives the request. ${PASS_IT_IN}`;
  }
  if (type === 'unstable-cache') {
    return `This code runs inside unstable_cache, whose result is shared between users. ${PASS_IT_IN}`;
  }
  if (isPrerendering()) {
    return 'Next.js is prerendering this route (static generation or ISR), and the result is shared between users. To render it for each request, first `await app.forRequest()`, or `await connection()` from next/server.';
  }
  if (type === 'build-time-generator' || type === 'generate-static-params') {
    return 'This code runs in generateStaticParams, where there is no request.';
  }
  return unexpectedNext(`it runs this code as "${type}", which may be a cache`);
}

export function isPrerendering(): boolean {
  return /^(prerender|validation)/.test(unitStorage.getStore()?.type ?? '');
}

/**
 * Next hides the headers from such a route even where it renders it for each request. Its flags
 * are absent unless they are set, so we look for any that speaks of being static, and not only for
 * today's `forceStatic`.
 */
function isMarkedStatic(work: Work): boolean {
  return (
    !!work.dynamicShouldError ||
    Object.entries(work).some(([name, value]) => value === true && /static/i.test(name))
  );
}

/**
 * Throws Next's signal to render this route for each request, if Next can take one here. Under
 * `cacheComponents` it cannot: there only an `await` ends a prerender.
 */
export function leaveStaticGeneration(): void {
  if (unitStorage.getStore()?.type === 'prerender-legacy') void connection();
}
