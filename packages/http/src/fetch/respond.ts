import { withinGrace } from '../scope/grace.js';
import { markRequest } from '../scope/of-request.js';
import type { RequestScope } from '../scope/request-scope.js';
import { warnOnce } from '../scope/warn-once.js';
import { copyWithBody, replaceBody, twinOfBody } from './body.js';
import { hasFixedBody, honoParts } from './internals.js';
import { peek, type Read } from './peek.js';
import { relay, replay, type Source } from './relay.js';
import { isWorkerd, pipeInWorkerd } from './workerd.js';

type Body = ReadableStream<Uint8Array>;

/** Runs a handler in the scope, and closes the scope when its response is over. */
export async function respondInScope(
  scope: RequestScope,
  request: Request,
  handler: () => Promise<Response | undefined>,
): Promise<Response | undefined> {
  try {
    markRequest(request, scope);
    const response = await scope.container.run(handler);
    const body = response && scope.container.run(() => streamOf(response, scope));
    if (body) return await closeAfterBody(scope, request, response, body);
    // A serverless host may freeze the process once it has the response.
    await scope.close();
    return response;
  } catch (error) {
    await scope.close();
    throw error;
  }
}

/** The body, if reading it may run the app's code. Any other response is left untouched. */
function streamOf(response: Response, scope: RequestScope): Body | undefined {
  try {
    if (hasFixedBody(response)) return undefined;
    const body = (honoParts(response)?.body ?? response.body) as Body | null | undefined;
    if (!body || body.locked) return undefined;
    if (typeof body.getReader === 'function') return body;
  } catch {
    // Whatever is wrong with this response is for the server to find, as it would without us.
  }
  warnOnce(
    "A response's body is not a web stream, so its end cannot be seen. Its scope lasts for graceMs.",
  );
  scope.holdForGrace();
  return undefined;
}

/** Gives the response, with a body that is read in the scope and closes it at the end. */
async function closeAfterBody(
  scope: RequestScope,
  request: Request,
  response: Response,
  body: Body,
): Promise<Response> {
  if (isWorkerd()) return pipeInWorkerd(scope, response, body);

  const hono = honoParts(response);
  // In the scope, as the first read of a clone starts from the context that made it.
  const twin = hono ? undefined : scope.container.run(() => twinOfBody(response, body));
  const reader = (twin ?? body).getReader();
  const read = (): Read => scope.container.run(() => reader.read());
  // Hono's server sends any stream as a stream, so there is nothing to learn by looking.
  const { ahead, whole } = hono
    ? { ahead: [], whole: undefined }
    : await peek(read, twin !== undefined);
  if (whole) {
    // Text that was passed on as `other.body`, say. It frees the scope though nobody reads it.
    await scope.close();
    return twin ? response : replaceBody(response, whole);
  }
  // It is a stream after all. We pass on the twin, so the other half must not pile up.
  if (twin) response.body!.cancel().catch(() => undefined);

  const source: Source = {
    read: () => ahead.shift() ?? read(),
    close: () => scope.close(),
    cancel(reason) {
      // Whatever feeds the stream may run on, as Hono's `streamSSE` callback does, out of our sight.
      scope.holdForGrace();
      void scope.close();
      return scope.container.run(() => reader.cancel(reason));
    },
  };
  // No server needs the body of an answer to HEAD, and not all of them cancel it.
  if (request.method === 'HEAD') await withinGrace(source.cancel(), 0);
  const stream = request.method === 'HEAD' ? replay([], true) : relay(source, request.signal);
  return hono ? copyWithBody(response, stream, hono.init) : replaceBody(response, stream);
}
