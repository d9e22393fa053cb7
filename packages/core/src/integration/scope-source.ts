import { apiOf } from '../container.js';
import { keepStorage } from '../context/storage.js';
import { checkFunction } from '../errors/arguments.js';
import type { Container } from '../index.js';
import { runtime } from '../model/runtime.js';

/** Tells Heddle of the request that a framework is handling, where nothing can call `scope.run`. */
export interface ScopeSource {
  /** The container that is current while no `run`, build, hook or disposer names one. */
  readonly current: () => Container | undefined;
  /**
   * Why the values of `scope` may not be read right now, as inside a cache that outlives the
   * request; or `undefined` if they may. With no scope, it is asked why there is none.
   */
  readonly refusal: (scope: Container | undefined) => string | undefined;
  /** Hears of each scope as `createScope` makes it. */
  readonly created?: (scope: Container) => void;
}

/** Sets the one source of scopes for the whole process, or with `undefined` removes it. */
export function setScopeSource(source: ScopeSource | undefined): void {
  const state = runtime();
  if (source === undefined) {
    state.scopeSource = undefined;
    return;
  }
  checkFunction(source?.current, 'current of a scope source');
  checkFunction(source.refusal, 'refusal of a scope source');
  // Without the storage, a timer started by a singleton of `shared` would be given the source's
  // request.
  keepStorage();
  state.hasOtherRoots = true;
  state.scopeSource = {
    current: () => source.current()?.state,
    refusal: (scope) => source.refusal(scope && apiOf(scope)),
    created: (scope) => source.created?.(apiOf(scope)),
  };
}
