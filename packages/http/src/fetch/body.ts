import { replay } from './relay.js';

type Body = ReadableStream<Uint8Array>;

const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;
const STANDARD = new Set<PropertyKey>([...READERS, 'body', 'bodyUsed', 'clone', 'constructor']);

/** Some versions of Node cancel a response's body when its clone is garbage-collected. */
const clones = new WeakMap<Response, Response>();

/**
 * Node 24 does not show whether a body is text or a stream. For a body that may be text or bytes,
 * this returns a second stream of it, which we can read while the response keeps its own.
 */
export function twinOfBody(response: Response, body: Body): Body | undefined {
  // A response with a URL came from `fetch`, and so is a stream.
  if (isServedNatively() || isLookalike(response) || response.url || !isByteStream(body)) {
    return undefined;
  }
  const clone = response.clone();
  clones.set(response, clone);
  return clone.body === response.body ? undefined : (clone.body as Body);
}

function isByteStream(body: Body): boolean {
  if (!(body instanceof ReadableStream)) return false;
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

function isServedNatively(): boolean {
  return 'Bun' in globalThis || 'Deno' in globalThis;
}

/**
 * Gives the response another body: a stream, or all of its chunks. The result is the user's own
 * object, unless the server would look past its public members and find the old body.
 */
export function replaceBody(response: Response, body: Body | Uint8Array[]): Response {
  const servesNatively = isServedNatively();
  if (!servesNatively && !isLookalike(response) && Object.isExtensible(response)) {
    return overrideBody(response, Array.isArray(body) ? replay(body) : body);
  }
  if (!Array.isArray(body)) return copyWithBody(response, body, initOf(response));

  // Hono's server states the length of a one-chunk body, but of a copy only if that holds bytes.
  const asBytes =
    !servesNatively && body.length === 1 && !response.headers.has('transfer-encoding');
  const whole = asBytes ? body[0]! : replay(body);
  return copyWithBody(response, whole, initOf(response));
}

/** A new response that passes for the original: a `NextResponse` keeps its class and `cookies`. */
export function copyWithBody(
  original: Response,
  body: Body | Uint8Array,
  init: ResponseInit,
): Response {
  const copy = new Response(body, init);
  if (isLookalike(original) !== isLookalike(copy)) return copy;

  const names: PropertyKey[] = isLookalike(original) ? [] : ['url', 'redirected', 'type'];
  const base = Object.getPrototypeOf(copy) as object;
  if (!Object.prototype.isPrototypeOf.call(base, original)) return copy;
  for (let at: object = original; at !== base; at = Object.getPrototypeOf(at) as object) {
    // Unregistered symbols are the runtime's own record of the old body.
    names.push(
      ...Reflect.ownKeys(at).filter((key) => typeof key === 'string' || Symbol.keyFor(key)),
    );
  }
  for (const name of names) {
    if (!STANDARD.has(name) && !Object.hasOwn(copy, name)) forward(copy, original, name);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original) as object) as Response;
}

/** To the original, since a subclass's private fields exist only there. */
function forward(copy: Response, original: Response, name: PropertyKey): void {
  Object.defineProperty(copy, name, {
    configurable: true,
    enumerable: Object.prototype.propertyIsEnumerable.call(original, name),
    get(): unknown {
      const value: unknown = Reflect.get(original, name);
      return typeof value === 'function' ? value.bind(original) : value;
    },
    set: (value) => Reflect.set(original, name, value),
  });
}

function overrideBody(response: Response, body: Body): Response {
  let holder: Response | undefined;
  const hold = (): Response => (holder ??= new Response(body, initOf(response)));
  const members: PropertyDescriptorMap = {
    body: { get: () => (holder ? holder.body : body) },
    bodyUsed: { get: () => holder?.bodyUsed ?? body.locked },
    clone: { value: () => copyWithBody(response, hold().clone().body as Body, initOf(response)) },
  };
  for (const name of READERS) {
    if (name in response) members[name] = { value: () => hold()[name as 'text']() };
  }
  for (const [name, member] of Object.entries(members)) {
    Object.defineProperty(response, name, { ...member, configurable: true });
  }
  return response;
}

function initOf({ status, statusText, headers }: Response): ResponseInit {
  // As pairs, because Node refuses the `Headers` of another implementation.
  return { status, statusText, headers: new Headers([...headers]) };
}

/**
 * Fast servers for Node have a class that inherits from `Response` without being one, and they read
 * its private fields. The inherited getters fail on it.
 */
function isLookalike(response: Response): boolean {
  let root: object = response;
  for (
    let at: object | null = root;
    at && at !== Object.prototype;
    at = Reflect.getPrototypeOf(at)
  ) {
    if (Object.hasOwn(at, 'status')) root = at;
  }
  try {
    Reflect.get(root, 'status', response);
    return false;
  } catch {
    return true;
  }
}
