import { withinGrace } from '../scope/grace.js';

export type Read = Promise<{ done: false; value: Uint8Array } | { done: true }>;

const MOST_CHUNKS = 16;

/**
 * Text and JSON look like any other stream, but are there at once. This reads what is there: `ahead`
 * holds the reads made, and `whole` the chunks, if they are the entire body.
 */
export async function peek(read: () => Read): Promise<{ ahead: Read[]; whole?: Uint8Array[] }> {
  const ahead: Read[] = [];
  let whole: Uint8Array[] | undefined;
  let waiting = true;

  async function readOn(): Promise<void> {
    const chunks: Uint8Array[] = [];
    while (waiting && chunks.length < MOST_CHUNKS) {
      const next = read();
      ahead.push(next);
      const result = await next;
      if (result.done) return void (whole = chunks);
      chunks.push(result.value);
    }
  }

  // A failed read stays in `ahead`, for whoever reads the body.
  await withinGrace(readOn(), 0);
  waiting = false;
  return { ahead, whole };
}
