// The `Response` API cannot tell text from a stream, and on some servers merely reading `body`
// changes what is sent: Bun loses a file's ranges and a text's type, and Hono's server starts to
// refuse a 204 with an empty text. So we first look at what each keeps privately. Where that is not
// as we expect, these functions say nothing, and the caller goes by the public API.

const STATUSES_WITHOUT_BODY = new Set([101, 204, 205, 304]);

/** True if the body is known to be absent, or to be text, bytes or a file. */
export function hasFixedBody(response: Response): boolean {
  if (STATUSES_WITHOUT_BODY.has(response.status)) return true;

  const hono = honoParts(response);
  if (hono) return typeof (hono.body as Partial<ReadableStream> | null)?.getReader !== 'function';

  const { Bun } = globalThis as { Bun?: { inspect?(value: unknown): string } };
  if (Bun?.inspect) {
    // A clone, as looking fills in the headers. It also shows the file behind `other.body`.
    const shown = response.clone();
    if (/^ {2}(Blob|FileRef|S3Ref) \(/m.test(Bun.inspect(shown))) return true;
    shown.body?.cancel().catch(() => undefined);
    return false;
  }

  // The Fetch standard's record of a response, in Node before 24 and in Deno. Only a stream has a
  // `source` of null, and Deno makes no `body` for text until it is read.
  const record = privateField(response, 'state') ?? privateField(response, 'response');
  if (typeof record !== 'object' || record === null || !('urlList' in record)) return false;
  const { body } = record as { body?: { source?: unknown } | null };
  return body === null || (body?.source !== null && body?.source !== undefined);
}

/** What the `Response` of `@hono/node-server` was made with, until something needs a real one. */
export function honoParts(response: Response): { body: unknown; init: ResponseInit } | undefined {
  const cache = privateField(response, 'cache');
  if (!Array.isArray(cache) || typeof cache[0] !== 'number') return undefined;
  const [status, body, headers] = cache as [number, unknown, ResponseInit['headers']];
  return { body, init: { status, headers } };
}

function privateField(owner: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(owner).find((each) => each.description === description);
  return key && Reflect.get(owner, key);
}
