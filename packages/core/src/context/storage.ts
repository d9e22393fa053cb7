import type { ContainerState, Context } from '../model/records.js';
import { type ContextStorage, runtime } from '../model/runtime.js';
import { host } from '../support/host.js';
import { SynchronousStorage } from './browser-fallback.js';

// Before Node 24, an `AsyncLocalStorage` slows every `await` in the process until it is disabled.
// An app that uses only `shared` needs one only while a task runs, so that is when it has one.

function loadStorage(): ContextStorage {
  const state = runtime();
  if (state.asyncStorage === undefined) {
    // The global comes first, as some edge runtimes have a `getBuiltinModule` that throws.
    const source =
      'AsyncLocalStorage' in host ? host : host.process?.getBuiltinModule?.('node:async_hooks');
    const { AsyncLocalStorage } = (source ?? {}) as {
      AsyncLocalStorage?: new () => ContextStorage;
    };
    state.asyncStorage = AsyncLocalStorage && new AsyncLocalStorage();
  }
  return (state.storage = state.asyncStorage ?? new SynchronousStorage());
}

/** Has contexts carried for the rest of the process. */
export function keepStorage(): ContextStorage {
  const state = runtime();
  state.keepsStorage = true;
  return state.storage ?? loadStorage();
}

/** Has contexts carried until a matching `releaseStorage`. */
export function holdStorage(): void {
  const state = runtime();
  state.liveTasks++;
  if (state.storage === undefined) loadStorage();
}

export function releaseStorage(): void {
  const state = runtime();
  if (--state.liveTasks > 0 || state.keepsStorage) return;
  try {
    state.storage!.disable?.();
  } catch {
    // Cloudflare's runtime has the method but refuses it. Its storage costs nothing to keep.
  }
  state.storage = undefined;
}

/** The storage in which to make `container` current. `shared` is current without one. */
export function storageFor(container: ContainerState): ContextStorage | undefined {
  const state = runtime();
  return container === state.sharedRoot ? state.storage : keepStorage();
}

/** Runs `fn` in `context`, and so all that `fn` schedules, where the platform can follow it. */
export function runInContext<T>(context: Context, fn: () => T): T {
  const storage = storageFor(context.container);
  return storage === undefined ? fn() : storage.run(context, fn);
}
