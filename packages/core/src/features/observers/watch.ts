import { runDetached } from '../../context/current.js';
import { checkFunction } from '../../errors/arguments.js';
import { originalOf } from '../../keys/copies.js';
import { nameOf } from '../../keys/key.js';
import { logError } from '../../model/log.js';
import type { ContainerState, Registration } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { find } from '../../registry/lookup.js';
import { declaredKeysOf, sourcesOf } from '../../registry/sources.js';
import { promiseFrom } from '../../support/promises.js';
import { sameItems } from '../../support/values.js';
import type { AnyKey } from '../../types/keys.js';
import { checkLater, follow } from './subscriptions.js';

/** Follows the registrations behind a key, and builds nothing. */
export interface KeyWatch {
  /**
   * Rises whenever the key's registration is found to have changed, or its instance to have been
   * disposed.
   */
  readonly version: number;
  /**
   * Calls `listener` on each such change, and gives a function that cancels.
   *
   * @param listener - Is called when the key's registration changes.
   */
  subscribe(listener: () => void): () => void;
}

export function watch(container: ContainerState, key: AnyKey): KeyWatch {
  let sources: Registration[] = [];
  let lastDisposal = 0;
  let count = 0;
  const version = (): number => {
    const now = sourcesOf(container, find(container, key));
    const disposal = now.reduce((last, each) => Math.max(last, each.lastDisposal), 0);
    if (disposal !== lastDisposal || !sameItems(now, sources)) count++;
    sources = now;
    lastDisposal = disposal;
    return count;
  };
  version();
  count = 0;

  /** A change of any of these can change `sources`. An alias's target counts while it is absent. */
  const keysToFollow = (): AnyKey[] => {
    const aliases = sources.filter(({ provider }) => provider.kind === 'alias');
    return [key, ...aliases.flatMap(declaredKeysOf)].map(originalOf);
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
        if (instance?.builtAt === 0 && !instance.pending) return checkLater(subscription);
        if (told === version()) return;
        told = count;
        follow(subscription, keysToFollow());
        // The listener is no part of whatever made the change.
        runDetached({ container, task: undefined, frame: undefined }, () =>
          reportFailure(key, listener),
        );
      };
      const subscription = { container, createdAt: ++runtime().clock, keys: [], check };
      follow(subscription, keysToFollow());
      return () => follow(subscription, []);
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
