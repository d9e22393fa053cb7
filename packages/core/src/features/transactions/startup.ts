import { lineage } from '../../model/containers.js';
import type { ContainerState, Step, Task } from '../../model/records.js';
import { featureState } from '../../model/runtime.js';
import { addStepListener, endStep } from '../../model/steps.js';
import { deferred, type Deferred } from '../../support/promises.js';
import { getOrCreate } from '../../support/values.js';
import type { Key, Resolver } from '../../types/keys.js';

/** A `Module`, for code below the `Container` that its `register` takes. */
export interface ModuleOf<C> {
  readonly name: string;
  /** Modules that have to be registered first. This one may replace their keys. */
  readonly dependsOn?: readonly ModuleOf<C>[];
  /** Keys that this module may register over another module's. It wins, whichever runs first. */
  readonly replaces?: readonly Key<unknown>[];
  register(container: C): unknown;
  /** Runs when every module of the batch has registered. */
  loaded?(resolver: Resolver): unknown;
}

export type AnyModule = ModuleOf<never>;

/** How far a container has come in starting up. */
export interface Startup {
  isBootstrapped: boolean;
  /** Resolved by the first success. */
  readonly firstSuccess: Deferred<void>;
  /** The bootstrap or module build under way, until it has succeeded or been undone. */
  current?: { readonly task: Task; readonly done: Promise<void>; readonly isBootstrap: boolean };
  /** Why the latest bootstrap failed, if it did. */
  failure?: { readonly status: 'failed'; readonly error: unknown };
  /** The steps of the latest bootstrap, in the order in which they began. */
  steps?: Step[];
  queued: Set<AnyModule>;
  built: Set<AnyModule>;
}

export function startups(): WeakMap<ContainerState, Startup> {
  return featureState('startups');
}

export function startupOf(container: ContainerState): Startup {
  return getOrCreate(startups(), container, () => ({
    isBootstrapped: false,
    firstSuccess: deferred<void>(),
    queued: new Set<AnyModule>(),
    built: new Set<AnyModule>(),
  }));
}

/** Gives a function that puts the modules back as they are now. */
export function saveModules(startup: Startup): () => void {
  const queued = new Set(startup.queued);
  const { size } = startup.built;
  return () => {
    startup.queued = queued;
    startup.built = new Set([...startup.built].slice(0, size));
  };
}

/** Follows the steps of a transaction. Those of a bootstrap are kept, also if it fails. */
export function recordSteps(
  container: ContainerState,
  isBootstrap: boolean,
): { failOpenSteps: (error: unknown) => void; stopRecording: () => void } {
  const steps: Step[] = [];
  const homes: ContainerState[] = [];
  if (isBootstrap) startupOf(container).steps = steps;
  const stopRecording = addStepListener(container, {
    began: (step, home) => (steps.push(step), homes.push(home)),
  });
  const failOpenSteps = (error: unknown): void =>
    steps.forEach((step, index) => {
      // Closing goes on after the bootstrap has given up, and reports its own end.
      if (step.kind !== 'stop' && step.kind !== 'dispose') endStep(homes[index], step, [error]);
    });
  return { failOpenSteps, stopRecording };
}

/** `'running'` until `done` settles; then `'failed'` until the next attempt, or else `'idle'`. */
export type BootstrapState =
  | { readonly status: 'idle' }
  | { readonly status: 'running'; readonly done: Promise<void> }
  | { readonly status: 'failed'; readonly error: unknown };

export function bootstrapStateOf(container: ContainerState): BootstrapState {
  let state: BootstrapState | undefined;
  for (const layer of lineage(container)) {
    const { current, failure } = startups().get(layer) ?? {};
    if (current) return { status: 'running', done: current.done };
    state ??= failure;
  }
  return state ?? { status: 'idle' };
}
