import { unexpectedNext } from '../versions.js';
import { unitStorage, workStorage } from './next-internals.js';

const PASS_IT_IN = 'Read the value outside, and pass it in as an argument.';

/**
 * Why the running code must not see a request's values, or `undefined` if it may. Only a live
 * request may, so a kind of cache that Next adds later is refused too.
 */
export function whyCached(): string | undefined {
  const type = unitStorage.getStore()?.type;
  if (type === undefined) return undefined;
  if (type === 'request') {
    // Next hides the headers from such a route even where it renders it for each request.
    const work = workStorage.getStore();
    if (!work?.forceStatic && !work?.dynamicShouldError) return undefined;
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
  if (/^(prerender|validation)/.test(type)) {
    return 'Next.js is prerendering this route (static generation or ISR), and the result is shared between users. To render it for each request, first `await connection()`, from next/server.';
  }
  if (type === 'build-time-generator' || type === 'generate-static-params') {
    return 'This code runs in generateStaticParams, where there is no request.';
  }
  return unexpectedNext(`it runs this code as "${type}", which may be a cache`);
}
