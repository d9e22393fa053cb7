import type { Resolver } from '../keys/types.js';
import { type ContainerState, notesIn } from '../model/container-state.js';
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
  current?: { readonly id: number; readonly done: Promise<unknown>; readonly isBootstrap: boolean };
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
