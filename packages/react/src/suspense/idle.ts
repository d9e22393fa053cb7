/** React renders for this long before it lets other tasks run. */
const SLICE_MS = 5;
/** One is not enough: while other timers are at work, Node can run two of ours in the same turn. */
const QUIET_GAPS = 3;

/**
 * Calls back when React is not in the middle of a render, or after `limitMs` on a busy thread.
 * React does not tell, but two timers in a row come within a slice only if none ran between them.
 */
export function whenIdle(callback: () => void, limitMs: number): void {
  const deadline = Date.now() + limitMs;
  let quiet = 0;
  const probe = (): void => {
    const since = Date.now();
    setTimeout(() => {
      const now = Date.now();
      quiet = now - since < SLICE_MS ? quiet + 1 : 0;
      if (quiet === QUIET_GAPS || now >= deadline) callback();
      else probe();
    });
  };
  setTimeout(probe);
}
