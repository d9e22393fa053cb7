import type { Resolver } from '../keys/types.js';
import { type ContainerState, lineage, notesIn } from '../model/container-state.js';
import { type Deferred, deferred } from '../support/promises.js';

/** A `Module`, for code below the `Container` that its `register` takes. */
export interface ModuleOf<C> {
  readonly name: string;
  /** Modules that have to be registered first. This one may replace their keys. */
  readonly dependsOn?: readonly ModuleOf<C>[];
  register(container: C): unknown;
  /** Runs when every module of the batch has registered. */
  loaded?(resolver: Resolver): unknown;
}

export type AnyModule = ModuleOf<never>;

/** How far a container has come in starting up. */
export interface Startup {
  isBootstrapped: boolean;
  /** Resolved by the first success. */
  first: Deferred<void>;
  /** The bootstrap or module build under way, until it has succeeded or been undone. */
  current?: { readonly id: number; readonly done: Promise<void>; readonly isBootstrap: boolean };
  /** Why the latest bootstrap failed, if it did. */
  failure?: { readonly status: 'failed'; readonly error: unknown };
  queued: Set<AnyModule>;
  built: Set<AnyModule>;
}

export function startupOf(container: ContainerState): Startup {
  return (notesIn(container).startup ??= {
    isBootstrapped: false,
    first: deferred(),
    queued: new Set(),
    built: new Set(),
  }) as Startup;
}

/** Gives a function that puts the modules back as they are now. */
export function saveModules(startup: Startup): () => void {
  const saved = { queued: new Set(startup.queued), built: new Set(startup.built) };
  return () => void Object.assign(startup, saved);
}

/** `'running'` until `done` settles; then `'failed'` until the next attempt, or else `'idle'`. */
export type BootstrapState =
  | { readonly status: 'idle' }
  | { readonly status: 'running'; readonly done: Promise<void> }
  | { readonly status: 'failed'; readonly error: unknown };

export function bootstrapStateOf(container: ContainerState): BootstrapState {
  let state: BootstrapState | undefined;
  for (const { notes } of lineage(container)) {
    const { current, failure } = (notes?.startup ?? {}) as Partial<Startup>;
    if (current) return { status: 'running', done: current.done };
    state ??= failure;
  }
  return state ?? { status: 'idle' };
}
