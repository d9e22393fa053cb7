/** What core asks of its runtime, declared here so that it needs neither Node's types nor the DOM's. */
interface Host {
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(timer: unknown): void;
  performance: { now(): number };
  console: Record<'error' | 'info', (...parts: unknown[]) => void>;
  process?: { getBuiltinModule?(name: string): unknown };
}

export const host = globalThis as unknown as Host;

export function now(): number {
  return host.performance.now();
}
