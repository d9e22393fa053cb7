import { obtainSoon } from '../engine/build-async.js';
import { present } from '../engine/build.js';
import { runIn } from '../engine/context.js';
import { homeOf, recall } from '../engine/instances.js';
import { behindAliases, find, sourcesOf } from '../engine/lookup.js';
import { newTaskId } from '../engine/tasks.js';
import { checkFunction } from '../errors/arguments.js';
import { nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import { type ContainerState, isDisposed, type Observer } from '../model/container-state.js';
import { type Box, valueOf } from '../model/frame.js';
import { logError } from '../model/log.js';
import { isThenable, sameItems } from '../support/values.js';

/** Follows the registrations behind a key, and builds nothing. */
export interface KeyWatch {
  /** Rises whenever the key's registration is found to have changed. */
  readonly version: number;
  /** Calls `listener` on each such change, and gives a function that cancels. */
  subscribe(listener: () => void): () => void;
}

export function watch(container: ContainerState, key: AnyKey): KeyWatch {
  let sources = sourcesOf(container, key);
  let count = 0;
  const version = (): number => {
    const seen = sourcesOf(container, key);
    if (!sameItems(seen, sources)) count++;
    sources = seen;
    return count;
  };
  return {
    get version() {
      return version();
    },
    subscribe(listener) {
      checkFunction(listener, `The listener of ${nameOf(key)}`);
      const observers = (container.tree.observers ??= new Set());
      let told = version();
      const observer: Observer = {
        container,
        check() {
          if (!observers.has(observer) || isDisposed(container)) return;
          // `register` announces itself when its factory, which made this change, has finished.
          const instance = find(container, key)?.instance;
          if ((instance?.running && !instance.notes?.pending) || told === version()) return;
          told = count;
          try {
            // A task of its own: the listener is no part of whatever made the change.
            const result: unknown = runIn(container, listener, { id: newTaskId() });
            if (isThenable(result)) result.then(undefined, (error) => report(key, error));
          } catch (error) {
            report(key, error);
          }
        },
      };
      observers.add(observer);
      return () => void observers.delete(observer);
    },
  };
}

export function observe(
  container: ContainerState,
  key: AnyKey,
  listener: (value: never) => unknown,
): () => void {
  const found = present(container, key);
  checkFunction(listener, `The listener of ${nameOf(key)}`);
  const target = found && behindAliases(container, found);
  const known = target && recall(homeOf(container, target)!, target);
  // What the key gives now, where that can be said without building anything.
  let last: Box | undefined =
    !found || (known && !known.running) ? [known && valueOf(known)] : undefined;
  let turn = 0;
  const refresh = (): unknown => {
    const mine = ++turn;
    const tell = (box: Box): unknown => {
      // A later change, or a cancellation, may have overtaken this one.
      if (mine !== turn || (last && sameItems(last, box))) return;
      last = box;
      return listener(box[0] as never);
    };
    const binding = present(container, key);
    const result = binding ? obtainSoon(container, binding, undefined) : ([undefined] as const);
    return result instanceof Promise ? result.then(tell) : tell(result);
  };
  const cancel = watch(container, key).subscribe(refresh);
  if (known?.notes?.pending) (refresh() as Promise<unknown>).catch((error) => report(key, error));
  return () => {
    turn++;
    cancel();
  };
}

function report(key: AnyKey, error: unknown): void {
  logError(`Observing ${nameOf(key)}`, error);
}
