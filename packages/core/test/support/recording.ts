import { setLogger } from '@heddle/core';

/** Makes disposable objects, and records the order in which they are disposed. */
export function disposals() {
  const disposed: string[] = [];
  const resource = (name: string) => ({ name, [Symbol.dispose]: () => void disposed.push(name) });
  return { disposed, resource };
}

export type Resource = ReturnType<ReturnType<typeof disposals>['resource']>;

/** Collects what is logged until the test ends. */
export function captureLog() {
  const lines: string[] = [];
  setLogger((message) => void lines.push(message));
  return lines;
}
