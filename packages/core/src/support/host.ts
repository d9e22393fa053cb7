import type { Controller } from '../types/signal.js';

/**
 * What core asks of its runtime, declared here so that it needs neither Node's types nor the DOM's.
 */
interface Host {
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(timer: unknown): void;
  AbortController: new () => Controller;
  Function: FunctionConstructor;
  console: Record<'error' | 'info', (...parts: unknown[]) => void>;
  process?: { getBuiltinModule?(name: string): unknown };
  // Older engines, such as Hermes, lack these.
  performance?: { now(): number; timeOrigin?: number };
  AggregateError?: AggregateErrorConstructor;
  FinalizationRegistry?: FinalizationRegistryConstructor;
  WeakRef?: WeakRefConstructor;
}

export const host = globalThis as unknown as Host;

export function now(): number {
  return (host.performance ?? Date).now();
}

/** A time from `now`, in milliseconds since 1970. */
export function sinceEpoch(time: number): number {
  return time + (host.performance?.timeOrigin ?? Date.now() - now());
}

/** An `AggregateError`, or where the engine has none, an error of the same shape. */
export function aggregateError(errors: unknown[], message: string): Error {
  return host.AggregateError
    ? new host.AggregateError(errors, message)
    : Object.assign(new Error(message), { name: 'AggregateError', errors });
}
