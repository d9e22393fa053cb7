import { nameOf } from '../keys/key.js';
import { type ContainerState, isDisposed, isWithin, notesIn } from '../model/container-state.js';
import { type Build, type Frame, notesOn, valueOf } from '../model/frame.js';
import { logError } from '../model/log.js';
import { runtime } from '../model/runtime.js';
import { newTaskId, onBehalfOf } from './tasks.js';
import { started } from '../support/promises.js';
import { ASYNC_DISPOSE, DISPOSE, isObject } from '../support/values.js';
import { runIn } from './context.js';
import { disposed } from './faults.js';
import { evict } from './lookup.js';

type Disposable = Partial<Record<typeof ASYNC_DISPOSE | typeof DISPOSE, unknown>>;

function disposeMethodOf(value: unknown): (() => unknown) | undefined {
  if (!isObject(value)) return undefined;
  const method = (value as Disposable)[ASYNC_DISPOSE] ?? (value as Disposable)[DISPOSE];
  return typeof method === 'function' ? (method as () => unknown) : undefined;
}

/** Takes on the disposal of a kept build's value, if it needs any and no other build has it. */
export function takeOwnership(build: Build, value: unknown): void {
  const option = build.binding.options?.dispose;
  if (option !== undefined || disposeMethodOf(value) !== undefined) claim(build, value, option);
}

function claim(build: Build, value: unknown, option?: (instance: unknown) => unknown): void {
  const { binding, container } = build;
  const { owners } = runtime();
  const owner = owners.get(value as object);
  if (owner && !isDisposed(owner.container)) {
    // A value that is merely passed on keeps its owner. An explicit option yields only to an owner
    // that outlives us and will dispose it: a pool may lend one object to two scopes.
    if (!option || (owner.notes?.dispose && isWithin(container, owner.container))) return;
  }
  if (isObject(value)) owners.set(value, build);
  if (binding.kind === 'value' && !option) return;

  for (let at: Frame | undefined = build; at?.running; at = at.parent)
    notesOn(at).hasDisposable = true;
  build.value ??= value;
  notesOn(build).dispose = option ?? ((instance) => disposeMethodOf(instance)?.call(instance));
  if (isDisposed(container) || build.notes!.pending?.abandoned) {
    void disposeAside([build]);
    throw disposed(binding.key, build.parent);
  }
  (notesIn(container).disposables ??= new Set()).add(build);
  attach(container);
}

/** Makes the ancestors hold a container that now has something to dispose. */
export function attach(container: ContainerState): void {
  for (let at = container; at.parent; at = at.parent) {
    (notesIn(at.parent).children ??= new Set()).add(at);
  }
}

export function hasWork({ notes }: ContainerState): boolean {
  return (
    notes !== undefined &&
    !!(notes.disposables?.size || notes.pending?.size || notes.children?.size)
  );
}

/** Lets the ancestors drop a container that has nothing left to dispose. */
export function detachIfIdle(container: ContainerState): void {
  for (let at = container; at.parent && at.status !== 'disposing' && !hasWork(at); at = at.parent) {
    at.parent.notes?.children?.delete(at);
  }
}

/** Disposes one instance in its container's context, at most once. */
export async function disposeInstance(build: Build, taskId: number): Promise<void> {
  const { binding, container, notes } = build;
  const dispose = notes?.dispose;
  if (!dispose) return;
  const value = valueOf(build);
  notes.dispose = undefined;
  if (container.status === 'disposing') {
    notes.disposedBy = taskId;
    if (binding.instance === build) {
      binding.value = undefined;
      evict(binding);
    }
  }
  container.notes?.disposables?.delete(build);
  if (value === undefined && build.value !== undefined) return;
  try {
    await onBehalfOf(
      taskId,
      runIn(container, () => started(dispose(value)), { id: taskId }) as Promise<void>,
    );
  } finally {
    const { owners } = runtime();
    if (owners.get(value as object) === build) owners.delete(value as object);
  }
}

/** Disposes instances, in the order given, where nobody is left to be told of a failure. */
export async function disposeAside(builds: Iterable<Build>): Promise<void> {
  for (const build of builds) {
    await disposeInstance(build, newTaskId()).catch((error: unknown) => {
      logError(`Disposing ${nameOf(build.binding.key)}`, error);
    });
    detachIfIdle(build.container);
  }
}
