import type { Read } from './peek.js';

/** A body as its scope sees it. `close` and `cancel` both end in the scope's disposal. */
export interface Source {
  read(): Read;
  close(): Promise<void> | undefined;
  cancel(reason?: unknown): Promise<void>;
}

/** Passes a source on chunk by chunk, and tells it once how the stream ended. */
export function relay(source: Source, signal: AbortSignal): ReadableStream<Uint8Array> {
  let onAbort: () => void;
  let over = false;

  /** True for the first of end, failure, cancellation and abort, which alone decides the outcome. */
  function finish(): boolean {
    if (over) return false;
    signal.removeEventListener('abort', onAbort);
    return (over = true);
  }

  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        onAbort = () => {
          finish();
          // A cut body must not pass for a whole one. But servers log a failed body, so they get a
          // moment to cancel it themselves.
          source.cancel(signal.reason).catch(() => undefined);
          setTimeout(() => controller.error(signal.reason));
        };
        if (signal.aborted) onAbort();
        else signal.addEventListener('abort', onAbort);
      },
      async pull(controller) {
        try {
          const result = await source.read();
          if (over) return;
          if (!result.done) return controller.enqueue(result.value);
          // Before the end, since a serverless host may freeze the process right after it.
          finish();
          await source.close();
          controller.close();
        } catch (error) {
          if (finish()) await source.close();
          throw error;
        }
      },
      cancel: (reason) => (finish() ? source.cancel(reason) : undefined),
    },
    { highWaterMark: 0 },
  );
}

/** A stream of chunks that are all there. With `endLater`, no server takes it for a known length. */
export function replay(chunks: Uint8Array[], endLater = false): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>({
    async start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      if (endLater) await new Promise((resolve) => setTimeout(resolve));
      controller.close();
    },
  });
}
