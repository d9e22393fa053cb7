import { runtime } from '../model/runtime.js';
import { ambientFrame } from './context.js';

// An app that uses only `Container.shared` runs without AsyncLocalStorage, and so does a browser.
// There the engine's async stack trace is the one thing that links code to the task awaiting it.

const TRACE_DEPTH = 100;

/** Awaits `work` in a function that bears the task's id, to be found in stack traces. */
export function onBehalfOf<T>(id: number, work: PromiseLike<T>): Promise<T> {
  const name = `heddleTask${id}`;
  return { [name]: async (): Promise<T> => await work }[name]!();
}

/** Whether the caller is code that the task is waiting for, as far as can be told. */
export function isInside(id: number): boolean {
  return ambientFrame()?.task?.id === id || awaitingIds().includes(id);
}

/** The tasks that the stack trace shows to be awaiting the caller. */
export function awaitingIds(): number[] {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  Reflect.set(Error, 'stackTraceLimit', TRACE_DEPTH);
  const { stack } = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return (
    String(stack)
      .match(/heddleTask\d+/g)
      ?.map((name) => Number(name.replace(/\D+/, ''))) ?? []
  );
}

export function newTaskId(): number {
  return ++runtime().counter;
}
