import { whenSettled } from '../engine/build-async.js';
import { coolSites, dropPlans } from '../engine/lookup.js';
import { detachIfIdle, disposeInstance, hasWork } from '../engine/ownership.js';
import { isInside, newTaskId } from '../engine/tasks.js';
import { checkTimeout, messageOf } from '../errors/arguments.js';
import { DIError } from '../errors/di-error.js';
import { nameOf } from '../keys/key.js';
import type { Binding } from '../model/binding.js';
import { type ContainerState, isDisposed, notesIn } from '../model/container-state.js';
import type { Build } from '../model/frame.js';
import { logError } from '../model/log.js';
import { reach } from '../support/graphs.js';
import { deferred, withTimeout } from '../support/promises.js';
import { disposalOrder } from './order.js';

/** The options of `dispose`. */
export interface DisposeOptions {
  /** Rejects with `TIMEOUT` after this long. Disposal goes on if what hung ever finishes. */
  readonly timeoutMs?: number;
}

/** One call of `dispose`, with all the containers that it reaches. */
interface Run {
  readonly id: number;
  readonly failures: [name: string, error: unknown][];
  /** Names what it is waiting for. */
  waitingFor: string;
}

const DONE = /* @__PURE__ */ Promise.resolve();

export function dispose(target: ContainerState, options?: DisposeOptions): Promise<void> {
  // Most scopes have nothing to dispose.
  if (target.notes === undefined && target.parent !== undefined && options === undefined) {
    shut(target);
    return DONE;
  }
  return disposeInFull(target, options?.timeoutMs);
}

async function disposeInFull(target: ContainerState, timeoutMs: number | undefined): Promise<void> {
  checkTimeout(timeoutMs);
  // The upper layers of a fork have no other handle, so they go with it.
  const container = target.notes?.layers ? target.root : target;
  const earlier = container.notes?.disposal;
  const below = [...reach([container], ({ notes }) => notes?.children ?? []).keys()];
  const isAwaited = below.some(({ notes }) => notes?.disposal && isInside(notes.disposal.run.id));

  const run: Run = { id: newTaskId(), failures: [], waitingFor: '' };
  const done = drain(container, run);
  const leaveToLog = (): void =>
    void done.then(() => {
      for (const [name, error] of run.failures) logError(`Disposing ${name}`, error);
    });
  // A disposer cannot wait for a disposal that has to wait for it.
  if (isAwaited) return leaveToLog();
  await withTimeout(done, timeoutMs, () => {
    leaveToLog();
    const { waitingFor } = earlier?.run ?? run;
    const message = `dispose() has waited ${timeoutMs} ms, and ${waitingFor} has not finished. Make it settle, or allow more time.`;
    return new DIError('TIMEOUT', message);
  });
  if (run.failures.length > 0) {
    const lines = run.failures.map(([name, error]) => `\n  ${name}: ${messageOf(error)}`);
    const errors = run.failures.map(([, error]) => error);
    throw new AggregateError(errors, `Some disposers failed; all the others ran.${lines.join('')}`);
  }
}

async function drain(container: ContainerState, run: Run): Promise<void> {
  const notes = notesIn(container);
  if (notes.disposal) {
    run.waitingFor = notes.disposal.run.waitingFor;
    return notes.disposal.done;
  }
  const { promise, resolve } = deferred<void>();
  notes.disposal = { run, done: promise };
  if (container.status === 'open') container.status = 'disposing';

  // Disposers and builds in flight can make more to dispose, so each step looks afresh.
  while (hasWork(container)) {
    const { children, pending, disposables } = notes;
    if (children?.size) {
      for (const child of [...children].reverse()) await drain(child, run);
    } else if (pending?.size) {
      const [build] = pending as Set<Build> & [Build];
      run.waitingFor = `the factory of ${[...pending].map(nameOfBuild).join(', ')}`;
      await whenSettled(build);
    } else {
      await disposeSome(container, disposables!, run);
    }
  }
  shut(container);
  resolve();
}

/** Disposes in order, and stops early if a disposer builds something that changes the order. */
async function disposeSome(container: ContainerState, due: Set<Build>, run: Run): Promise<void> {
  for (const build of disposalOrder(due)) {
    const left = due.size - 1;
    const name = nameOfBuild(build);
    run.waitingFor = `the disposer of ${name}`;
    await disposeInstance(build, run.id).catch((error: unknown) =>
      run.failures.push([name, error]),
    );
    const { children, pending } = container.notes!;
    if (due.size > left || children?.size || pending?.size) return;
  }
}

function nameOfBuild({ binding }: Build): string {
  return nameOf(binding.key);
}

function shut(container: ContainerState): void {
  const { tree, notes } = container;
  container.status = 'disposed';
  container.instances = undefined;
  container.revision++;
  if (tree.observers !== undefined) {
    for (const observer of tree.observers) {
      if (isDisposed(observer.container)) tree.observers.delete(observer);
    }
  }
  if (notes === undefined) return;
  notes.moreInstances = undefined;
  container.bindings?.forEach(dropInstances);
  detachIfIdle(container);
  if (container.parent) return;
  tree.defaults?.forEach(dropInstances);
  dropPlans(tree);
  coolSites();
}

function dropInstances(binding: Binding): void {
  binding.instance = binding.value = undefined;
  const inner = binding.notes?.inner;
  if (inner?.owner === binding.owner) dropInstances(inner);
  binding.notes?.parts?.forEach(dropInstances);
}
