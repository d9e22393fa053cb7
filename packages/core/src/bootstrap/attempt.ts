import { disposalOrder } from '../disposal/order.js';
import { runIn } from '../engine/context.js';
import { linkedFrom } from '../engine/edges.js';
import { forget } from '../engine/instances.js';
import { detachIfIdle, disposeAside } from '../engine/ownership.js';
import { newTaskId, onBehalfOf } from '../engine/tasks.js';
import { type ContainerState, notesIn } from '../model/container-state.js';
import type { Build } from '../model/frame.js';
import { type Attempt, type Task, waitFor } from '../model/task.js';
import { announce, setBinding } from '../registry/table.js';
import { leadingTo } from '../support/graphs.js';
import { deferred, started } from '../support/promises.js';
import { isThenable } from '../support/values.js';

export function begin(container: ContainerState): Attempt {
  const attempt: Attempt = {
    id: newTaskId(),
    container,
    before: new Map(),
    added: new Set(),
    journal: [],
    waiting: new Map(),
    failure: deferred(),
    failed: false,
  };
  container.tree.journals.push(attempt.journal);
  return (notesIn(container).attempt = attempt);
}

/** Runs a user's function as part of an attempt. Gives a promise only if the function does. */
export function perform(
  attempt: Attempt,
  name: string,
  fn: () => unknown,
  task: Task = { id: attempt.id, attempt },
): Promise<unknown> | undefined {
  const result = runIn(attempt.container, () => started(fn()), task);
  if (!isThenable(result)) return undefined;
  const work = onBehalfOf(attempt.id, result);
  waitFor(attempt, name, work);
  return work;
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
  const { container, journal, before, added } = attempt;
  const { tree, notes } = container;
  tree.journals = tree.journals.filter((other) => other !== journal);
  if (notes!.attempt === attempt) notes!.attempt = undefined;
  // Servers and timers started in a setup keep its attempt alive.
  journal.length = 0;
  before.clear();
  added.clear();
}

/** Puts the registrations back at once. The promise is for the disposal of what was built. */
export function rollBack(attempt: Attempt): Promise<void> {
  const { container, journal, before, added } = attempt;
  const notes = container.notes!;
  attempt.failed = true;
  notes.strays = [...(notes.strays ?? []), attempt].filter(({ waiting }) => waiting.size > 0);
  for (const [key, binding] of before) setBinding(container, key, binding);

  // An older registration built meanwhile stays, unless it rests on a new one: others may hold it.
  const doomed = new Set(leadingTo(journal, linkedFrom, ({ binding }) => added.has(binding)));
  for (const build of journal) if (doomed.has(build.parent?.reader as Build)) doomed.add(build);
  for (const build of doomed) {
    forget(build);
    const pending = build.notes?.pending;
    if (!pending) continue;
    pending.abandoned = true;
    build.container.notes?.pending?.delete(build);
    detachIfIdle(build.container);
  }
  end(attempt);
  announce(container);
  return disposeAside(disposalOrder([...doomed].filter(({ notes }) => notes?.dispose)));
}
