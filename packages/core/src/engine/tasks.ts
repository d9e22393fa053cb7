import { runtime } from '../model/runtime.js';
import { ambientFrame } from './context.js';

// An app that uses only `Container.shared` runs without AsyncLocalStorage, and so does a browser.
// There the engine's async stack trace is the one thing that links code to the task awaiting it.

const TRACE_DEPTH = 100;

function markerOf(id: number): string {
  return `heddleTask${id}_`;
}

/** Awaits `work` in a function that bears the task's id, to be found in stack traces. */
export function onBehalfOf<T>(id: number, work: PromiseLike<T>): Promise<T> {
  const name = markerOf(id);
  return { [name]: async (): Promise<T> => await work }[name]!();
}

/** Whether the caller is code that the task is waiting for, as far as can be told. */
export function isInside(id: number): boolean {
  return ambientFrame()?.task?.id === id || isAwaitedBy(id);
}

export function isAwaitedBy(id: number): boolean {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  Reflect.set(Error, 'stackTraceLimit', TRACE_DEPTH);
  const { stack } = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return String(stack).includes(markerOf(id));
}

export function newTaskId(): number {
  return ++runtime().counter;
}
