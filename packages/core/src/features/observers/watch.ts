import { runDetached } from '../../context/current.js';
import { checkFunction } from '../../errors/arguments.js';
import { nameOf } from '../../keys/key.js';
import { logError } from '../../model/log.js';
import type { ContainerState, Registration } from '../../model/records.js';
import { featureState } from '../../model/runtime.js';
import { find } from '../../registry/lookup.js';
import { sourcesOf } from '../../registry/sources.js';
import { promiseFrom } from '../../support/promises.js';
import { sameItems } from '../../support/values.js';
import type { AnyKey } from '../../types/keys.js';
import { subscribe } from './subscriptions.js';

/** Follows the registrations behind a key, and builds nothing. */
export interface KeyWatch {
  /**
   * Rises whenever the key's registration is found to have changed, or its instance to have been
   * disposed.
   */
  readonly version: number;
  /** Calls `listener` on each such change, and gives a function that cancels. */
  subscribe(listener: () => void): () => void;
}

/** When `disposeInstances` last took away an instance of each registration, by `runtime.clock`. */
export function lastDisposals(): WeakMap<Registration, number> {
  return featureState('lastDisposals');
}

export function watch(container: ContainerState, key: AnyKey): KeyWatch {
  const stateNow = (): unknown[] =>
    sourcesOf(container, find(container, key)).flatMap((each) => [each, lastDisposals().get(each)]);
  let lastState = stateNow();
  let count = 0;
  const version = (): number => {
    const state = stateNow();
    if (!sameItems(state, lastState)) count++;
    lastState = state;
    return count;
  };
  return {
    get version() {
      return version();
    },
    subscribe(listener) {
      checkFunction(listener, `The listener of ${nameOf(key)}`);
      let told = version();
      const check = (): void => {
        // `register` tells observers itself when its factory, which made this change, has finished.
        const instance = find(container, key)?.instance;
        if ((instance?.builtAt === 0 && !instance.pending) || told === version()) return;
        told = count;
        // The listener is no part of whatever made the change.
        runDetached({ container, task: undefined, frame: undefined }, () =>
          reportFailure(key, listener),
        );
      };
      return subscribe({ container, check });
    },
  };
}

/** Calls a listener, and logs its failure, now or later. */
export function reportFailure(key: AnyKey, listener: () => unknown): void {
  const report = (error: unknown): void => logError(`Observing ${nameOf(key)}`, error);
  try {
    promiseFrom(listener())?.catch(report);
  } catch (error) {
    report(error);
  }
}
