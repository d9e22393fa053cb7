import type { ReadableStreamBYOBReader, WritableStreamDefaultWriter } from 'node:stream/web';
import type { RequestScope } from '../scope/request-scope.js';
import { copyWithBody } from './body.js';

type Body = ReadableStream<Uint8Array>;
type Pipe = TransformStream<Uint8Array, Uint8Array>;

interface Workerd {
  IdentityTransformStream: new () => Pipe;
  FixedLengthStream: new (length: bigint) => Pipe;
}

interface Reader {
  /** Gives `undefined` at the end. A chunk is good until the next read. */
  read(): Promise<Uint8Array | undefined>;
  cancel(reason: unknown): Promise<void>;
}

const BUFFER_BYTES = 64 * 1024;

export function isWorkerd(): boolean {
  return 'FixedLengthStream' in globalThis && 'IdentityTransformStream' in globalThis;
}

/**
 * Cloudflare's runtime sends a `Content-Length` only for its own kinds of stream, so there the body
 * is copied into one of those.
 */
export function pipeInWorkerd(scope: RequestScope, response: Response, body: Body): Response {
  const { FixedLengthStream, IdentityTransformStream } = globalThis as unknown as Workerd;
  const length = lengthOf(body);
  const { readable, writable } =
    length === undefined ? new IdentityTransformStream() : new FixedLengthStream(length);
  void scope.container.run(() => pump(scope, body, writable.getWriter()));
  // As `init`, a response passes on its `encodeBody` and `cf` too.
  return copyWithBody(response, readable, response);
}

/** By hand, since workerd's `pipeTo` cannot join two of its own transform streams. */
async function pump(
  scope: RequestScope,
  body: Body,
  writer: WritableStreamDefaultWriter<Uint8Array>,
): Promise<void> {
  const reader = readerOf(body);
  let isCut = false;
  function cut(reason: unknown): void {
    if (isCut) return;
    isCut = true;
    // The client may have gone, and whatever feeds the stream may run on.
    if (scope.isOpen) scope.holdForGrace();
    void scope.close();
    reader.cancel(reason).catch(ignore);
    writer.abort(reason).catch(ignore);
  }
  writer.closed.catch(cut);
  try {
    for (let chunk = await reader.read(); chunk; chunk = await reader.read())
      await writer.write(chunk);
    // The request lasts until its body closes, so close that last.
    await scope.close();
    await writer.close();
  } catch (error) {
    cut(error);
  }
}

/** The runtime's own streams give 4 kB at a time unless they are lent a buffer, and CPU time is billed. */
function readerOf(body: Body): Reader {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = body.getReader({ mode: 'byob' });
  } catch {
    const plain = body.getReader();
    return { read: async () => (await plain.read()).value, cancel: (why) => plain.cancel(why) };
  }
  let buffer = new ArrayBuffer(BUFFER_BYTES);
  return {
    async read() {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return undefined;
      buffer = value.buffer;
      return value;
    },
    cancel: (why) => reader.cancel(why),
  };
}

function ignore(): void {}

/** The length that workerd knows of a stream is offered only to `console.log`, under a symbol. */
function lengthOf(body: Body): bigint | undefined {
  const key = Object.getOwnPropertySymbols(ReadableStream.prototype).find(
    ({ description }) => description === 'length',
  );
  const length: unknown = key && Reflect.get(body, key);
  return typeof length === 'bigint' || typeof length === 'number' ? BigInt(length) : undefined;
}
