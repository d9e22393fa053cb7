import { apiOf } from '../container.js';
import { keepStorage } from '../context/storage.js';
import { checkFunction } from '../errors/arguments.js';
import type { Container } from '../index.js';
import { runtime } from '../model/runtime.js';
import type { Key } from '../types/keys.js';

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
  /**
   * Calls `build`, which makes something that outlives every request, such as a singleton, and
   * returns its result. Hide the framework's own view of the request from it here.
   */
  readonly outside?: <T>(build: () => T) => T;
  /**
   * Calls `work`, which runs or builds something in this scope, and returns its result. Bring back
   * the framework's view of the scope's request here, as another request may be the caller.
   */
  readonly inside?: <T>(scope: Container, work: () => T) => T;
  /** Hears of each registration in a child or a scope, before it is made. It may throw to refuse it. */
  readonly registering?: (container: Container, key: Key<unknown>) => void;
  /**
   * Asked when an optional read finds nothing. `isScoped` says whether the key is one that a scope
   * would give. A reason makes the read throw, where its default would be cached for other users.
   */
  readonly refusalOfAbsence?: (
    key: Key<unknown>,
    isScoped: boolean,
    asker: Container,
  ) => string | undefined;
}

/**
 * Sets the one source of scopes for the whole process, or with `undefined` removes it.
 *
 * @param source - Finds the scope of the framework's current request.
 */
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
  state.scopeSource = {
    current: () => source.current()?.state,
    refusal: (scope) => source.refusal(scope && apiOf(scope)),
    created: (scope) => source.created?.(apiOf(scope)),
    outside: (build) => (source.outside ? source.outside(build) : build()),
    inside: (scope, work) => (source.inside ? source.inside(apiOf(scope), work) : work()),
    registering: (container, key) => source.registering?.(apiOf(container), key),
    refusalOfAbsence: (key, isScoped, asker) =>
      source.refusalOfAbsence?.(key, isScoped, apiOf(asker)),
  };
}
