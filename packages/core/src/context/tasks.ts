import type { ContainerState, Task, WriteGuard } from '../model/records.js';
import { runtime } from '../model/runtime.js';
import { awaitTraceably, tracedTasks } from './browser-fallback.js';
import { runDetached } from './current.js';
import { holdStorage, releaseStorage } from './storage.js';

function currentTask(): Task | undefined {
  const { liveTasks, storage } = runtime();
  return liveTasks > 0 ? storage!.getStore()?.task : undefined;
}

/** Begins a task, as part of the current one. Call `endTask` when it is over. */
export function beginTask(): Task {
  const task = { parent: currentTask(), guard: undefined };
  holdStorage();
  return task;
}

export function endTask(task: Task): void {
  // Timers keep their task alive, and must not keep all the tasks before it.
  task.parent = undefined;
  releaseStorage();
}

/** Runs `fn` as part of a task that has begun. It gives a promise if there is more to wait for. */
export function callInTask(
  container: ContainerState,
  task: Task,
  fn: () => Promise<unknown> | undefined,
): Promise<unknown> | undefined {
  const work = runDetached({ container, task, frame: undefined }, fn);
  return work && awaitTraceably(task, work);
}

/** Whether the caller is part of `task`, and so must not wait for it. */
export function isInside(task: Task): boolean {
  const belongs = (at: Task | undefined): boolean => at === task || (!!at && belongs(at.parent));
  return belongs(currentTask()) || tracedTasks(belongs).length > 0;
}

/** The guard on what the caller registers: that of its task, or of the nearest around it. */
export function currentGuard(): WriteGuard | undefined {
  if (runtime().liveTasks === 0) return undefined;
  return guardOf(currentTask() ?? tracedTasks(guardOf)[0]);
}

function guardOf(task: Task | undefined): WriteGuard | undefined {
  return task && (task.guard ?? guardOf(task.parent));
}
