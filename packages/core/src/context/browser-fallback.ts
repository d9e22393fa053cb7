import { isKey } from '../keys/key.js';
import { lineage } from '../model/containers.js';
import type { ContainerState, Context, PendingBuild, Task } from '../model/records.js';
import { type ContextStorage, runtime } from '../model/runtime.js';
import { processWide } from '../support/process-wide.js';
import type { AnyKey } from '../types/keys.js';

// All that stands in for `AsyncLocalStorage` where there is none, as in a browser. Nothing here has
// any effect on a platform that has one.

/** Carries a context for the synchronous part of a function only. */
export class SynchronousStorage implements ContextStorage {
  declare context: Context | undefined;

  getStore(): Context | undefined {
    return this.context;
  }

  run<T>(context: Context, fn: () => T): T {
    const outer = this.context;
    this.context = context;
    try {
      return fn();
    } finally {
      this.context = outer;
    }
  }
}

/** How many lines of a stack trace are searched. */
const TRACE_DEPTH = 100;

/** The tasks that are being awaited, by the name of the function that awaits each. */
function awaitedTasks(): Map<string, Task> {
  return processWide('4.awaited', () => new Map<string, Task>());
}

type Awaiter = (work: Promise<unknown>) => Promise<unknown>;

/** Safari's engine shows a function's name only if it stands in the source, so the first few do. */
const AWAITERS: Record<string, Awaiter> = {
  async heddleTask0(work) {
    return await work;
  },
  async heddleTask1(work) {
    return await work;
  },
  async heddleTask2(work) {
    return await work;
  },
  async heddleTask3(work) {
    return await work;
  },
};

/**
 * After an `await`, code here cannot say which task it belongs to. But an engine's async stack
 * trace names the functions that await it, so this awaits `work` in one that is named for the task.
 */
export function awaitTraceably(task: Task, work: Promise<unknown>): Promise<unknown> {
  return runtime().asyncStorage ? work : awaitByName(task, work);
}

async function awaitByName(task: Task, work: Promise<unknown>): Promise<unknown> {
  const tasks = awaitedTasks();
  let number = 0;
  while (tasks.has(`heddleTask${number}`)) number++;
  const name = `heddleTask${number}`;
  tasks.set(name, task);
  try {
    return await (AWAITERS[name] ?? { [name]: async () => await work }[name]!)(work);
  } finally {
    tasks.delete(name);
  }
}

/**
 * The tasks that pass `test` and that the stack trace shows to be awaiting the caller, innermost
 * first.
 */
export function tracedTasks(test: (task: Task) => unknown): Task[] {
  if (runtime().asyncStorage) return [];
  const tasks = awaitedTasks();
  // A trace is slow to take.
  if (![...tasks.values()].some(test)) return [];
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  Reflect.set(Error, 'stackTraceLimit', TRACE_DEPTH);
  const { stack } = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  const names = String(stack).match(/heddleTask\d+/g) ?? [];
  return names.flatMap((name) => tasks.get(name) ?? []).filter(test);
}

/** A read that no build is known to make may be that of any async factory under way. */
export function noteUnattributedRead(asker: ContainerState, key: AnyKey): void {
  const { asyncStorage, storage } = runtime();
  if (asyncStorage || storage?.getStore() || !isKey(key)) return;
  for (const { pendingWork } of lineage(asker)) {
    for (const work of pendingWork ?? []) {
      const { frame } = work as Partial<PendingBuild>;
      if (frame?.registration.provider.start) {
        (frame.instance!.unconfirmedKeys ??= new Set()).add(key);
      }
    }
  }
}
