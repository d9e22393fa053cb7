import { runIn } from '../engine/context.js';
import { newTaskId, onBehalfOf } from '../engine/tasks.js';
import { type ContainerState, notesIn } from '../model/container-state.js';
import { type Attempt, failAttempt, type Task, waitFor } from '../model/task.js';
import { deferred, started } from '../support/promises.js';
import { isThenable } from '../support/values.js';

export function begin(container: ContainerState): Attempt {
  const attempt: Attempt = {
    id: newTaskId(),
    container,
    changes: [],
    added: new Set(),
    journal: [],
    waiting: new Map(),
    failure: deferred(),
    failed: false,
  };
  container.tree.journals.push(attempt.journal);
  for (const layer of layersOf(container)) notesIn(layer).attempt = attempt;
  return attempt;
}

/** The containers that registering through this one can change. */
function layersOf(container: ContainerState): readonly ContainerState[] {
  return container.notes?.layers ?? [container];
}

/** Runs a user's function as part of an attempt. Gives a promise only if the function does. */
export function perform(
  attempt: Attempt,
  name: string,
  fn: () => unknown,
  task: Task = { id: attempt.id, attempt },
): Promise<unknown> | undefined {
  let result: unknown;
  try {
    result = runIn(attempt.container, () => started(fn()), task);
  } catch (error) {
    // At once, so that async factories which have yet to begin never do.
    failAttempt(attempt, error);
    throw error;
  }
  if (!isThenable(result)) return undefined;
  const work = onBehalfOf(attempt.id, task.module ? awaitModule(task, result) : result);
  waitFor(attempt, name, work);
  return work;
}

/** Awaits a module under an id of its own, so that its registrations can be told from others'. */
async function awaitModule(task: Task, result: PromiseLike<unknown>): Promise<void> {
  const id = newTaskId();
  const untrace = trace(id, task);
  try {
    await onBehalfOf(id, result);
  } finally {
    untrace();
  }
}

/** Has registrations that no context accounts for checked against this task, until told to stop. */
export function trace(id: number, task: Task): () => void {
  const traced = (notesIn(task.attempt!.container).traced ??= new Map());
  traced.set(id, task);
  return () => void traced.delete(id);
}

/** `work`, or the attempt's first failure if that comes sooner. */
export function unlessFailed<T>(attempt: Attempt, work: T): Promise<Awaited<T>> {
  return Promise.race([attempt.failure.promise, work]);
}

/** Waits for all that the attempt waits for, and for whatever that sets off. */
export async function quiet(attempt: Attempt): Promise<void> {
  do await unlessFailed(attempt, Promise.all(attempt.waiting.keys()));
  while (attempt.waiting.size > 0);
}

export function end(attempt: Attempt): void {
  const { container, journal, changes, added } = attempt;
  const { tree } = container;
  tree.journals = tree.journals.filter((other) => other !== journal);
  for (const layer of layersOf(container)) notesIn(layer).attempt = undefined;
  // Servers and timers started in a setup keep its attempt alive.
  journal.length = changes.length = 0;
  added.clear();
}
