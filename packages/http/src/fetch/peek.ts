import { withinGrace } from '../scope/grace.js';

export type Read = Promise<{ done: false; value: Uint8Array } | { done: true }>;

const MOST_CHUNKS = 16;
// A form or a blob comes in many small pieces, so we read on while they add up to little.
const MOST_SMALL_CHUNKS = 1024;
const LITTLE_BYTES = 64 * 1024;

/**
 * Text and JSON look like any other stream, but are there at once. This reads what is there: `ahead`
 * holds the reads made, and `whole` the chunks, if they are the entire body. With `mayBeBlob` it
 * goes on while chunks keep coming, as Node gives each part of a blob a turn of the event loop.
 */
export async function peek(
  read: () => Read,
  mayBeBlob: boolean,
): Promise<{ ahead: Read[]; whole?: Uint8Array[] }> {
  const ahead: Read[] = [];
  let whole: Uint8Array[] | undefined;
  let waiting = true;

  async function readOn(): Promise<void> {
    const chunks: Uint8Array[] = [];
    let bytes = 0;
    const most = (): number =>
      mayBeBlob && bytes < LITTLE_BYTES ? MOST_SMALL_CHUNKS : MOST_CHUNKS;
    while (waiting && chunks.length < most()) {
      const next = read();
      ahead.push(next);
      const result = await next;
      if (result.done) return void (whole = chunks);
      chunks.push(result.value);
      if (mayBeBlob) bytes += result.value.byteLength;
    }
  }

  // A failed read stays in `ahead`, for whoever reads the body.
  const stop = (): void => void (waiting = false);
  const reading = readOn().then(stop, stop);
  if (!mayBeBlob) await withinGrace(reading, 0);
  for (let reads = 0; mayBeBlob && waiting && ahead.length > reads;) {
    reads = ahead.length;
    await Promise.race([reading, nextTurn().then(nextTurn)]);
  }
  stop();
  return { ahead, whole };
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    try {
      setImmediate(resolve);
    } catch {
      // Edge runtimes lack it, or have one that throws.
      setTimeout(resolve);
    }
  });
}
