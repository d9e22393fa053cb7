import { settle } from '../../support/timing.js';

/** Makes options whose hooks each take a moment, and records the order in which they end. */
export function services() {
  const events: string[] = [];
  const record = (event: string) => () => settle().then(() => void events.push(event));
  const closers = (name: string) => ({
    stop: record(`${name} stopped`),
    dispose: record(`${name} closed`),
  });
  const hooks = (name: string) => ({ start: record(`${name} started`), ...closers(name) });
  return { events, hooks, closers };
}

export function aborted(signal: AbortSignal) {
  return new Promise<void>((resolve) =>
    signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()),
  );
}
