import { withinGrace } from '../scope/grace.js';
import type { RequestScope } from '../scope/request-scope.js';
import { peek, type Read } from './peek.js';
import { relay } from './relay.js';

/** Gives the same response, with a body that is read in the scope and closes it at the end. */
export async function closeAfterBody(
  { container, close }: RequestScope,
  request: Request,
  response: Response,
  graceMs: number,
): Promise<Response> {
  const { status, statusText, headers } = response;
  const init = { status, statusText, headers };
  const copy = hidesItsType(response) ? container.run(() => response.clone()) : undefined;
  const { body } = copy ?? response;
  if (!body || body.locked) {
    // Untouched, as it may be a WebSocket upgrade.
    await close();
    return response;
  }

  const reader = (body as ReadableStream<Uint8Array>).getReader();
  const read = (): Read => container.run(() => reader.read());
  const { ahead, whole } = await peek(read);
  if (whole) {
    // Sent whole, a body keeps its `Content-Length`, and frees the scope though nobody reads it.
    await close();
    return copy ? response : new Response(await joined(whole), init);
  }
  // The original is one branch of the copied stream, and would pile up all that the other reads.
  if (copy) response.body?.cancel().catch(() => undefined);

  async function cancel(reason?: unknown): Promise<void> {
    const cancelling = container.run(() => reader.cancel(reason));
    await withinGrace(cancelling, graceMs);
    await close();
  }

  if (request.method === 'HEAD') {
    // No server reads this body, and not all of them cancel it.
    await cancel();
    return new Response(null, init);
  }
  const source = { read: () => ahead.shift() ?? read(), close, cancel };
  return new Response(relay(source, request.signal), init);
}

/** Bun types a text body only while sending it, and only if nobody has touched that body. */
function hidesItsType(response: Response): boolean {
  return 'Bun' in globalThis && response.status !== 101 && !response.headers.has('content-type');
}

async function joined(chunks: Uint8Array[]): Promise<Uint8Array | ArrayBuffer> {
  return chunks.length === 1 ? chunks[0]! : new Blob(chunks).arrayBuffer();
}
