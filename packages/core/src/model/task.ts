import type { AnyKey } from '../keys/types.js';
import type { Deferred } from '../support/promises.js';
import type { Binding } from './binding.js';
import type { ContainerState } from './container-state.js';
import type { Build } from './frame.js';
import { runtime } from './runtime.js';

/** Work that others can wait for, and that must therefore never wait for itself. */
export interface Task {
  readonly id: number;
  readonly attempt?: Attempt;
  /** The module on whose behalf it registers. */
  readonly module?: ModuleRun;
}

export interface ModuleRun {
  readonly module: { readonly name: string };
  /** Throws if this module may not replace the binding. */
  checkReplaces(binding: Binding): void;
}

/** Changes to one container that are kept only if all of them succeed. */
export interface Attempt {
  readonly id: number;
  readonly container: ContainerState;
  /** Each change in order, with what the key had before it. */
  readonly changes: [ContainerState, AnyKey, Binding | undefined][];
  /** The bindings made meanwhile. */
  readonly added: Set<Binding>;
  /** The kept builds begun meanwhile, anywhere in the tree. */
  readonly journal: Build[];
  /** What it still waits for, by name. */
  readonly waiting: Map<Promise<unknown>, string>;
  /** Rejected by the first failure. */
  readonly failure: Deferred<never>;
  failed: boolean;
}

export function failAttempt(attempt: Attempt, error: unknown): void {
  attempt.failed = runtime().tasksMatter = true;
  attempt.failure.reject(error);
}

/** Makes the attempt wait for `work`, and fail with it. */
export function waitFor(attempt: Attempt, name: string, work: Promise<unknown>): void {
  attempt.waiting.set(work, name);
  work.then(
    () => attempt.waiting.delete(work),
    (error: unknown) => {
      attempt.waiting.delete(work);
      failAttempt(attempt, error);
    },
  );
}
