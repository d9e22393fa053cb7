/** React renders for this long before it lets other tasks run. */
const SLICE_MS = 5;

/**
 * Calls back when React is not in the middle of a render, or after `limitMs` on a busy thread.
 * React does not tell, but two timers in a row come within a slice only if none ran between them.
 */
export function whenIdle(callback: () => void, limitMs: number): void {
  const deadline = Date.now() + limitMs;
  const probe = (): void => {
    const since = Date.now();
    setTimeout(() => {
      const now = Date.now();
      if (now - since < SLICE_MS || now >= deadline) callback();
      else probe();
    });
  };
  setTimeout(probe);
}
