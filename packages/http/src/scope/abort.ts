/** Waits for `work`, or rejects with the signal's reason as soon as that aborts. */
export async function unlessAborted(work: Promise<void>, signal?: AbortSignal): Promise<void> {
  if (!signal) return work;
  signal.throwIfAborted();
  let abort!: () => void;
  const aborted = new Promise<void>((resolve) => (abort = resolve));
  signal.addEventListener('abort', abort);
  try {
    await Promise.race([work, aborted.then(() => signal.throwIfAborted())]);
  } finally {
    signal.removeEventListener('abort', abort);
  }
}
