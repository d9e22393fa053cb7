import { obtainSoon } from '../engine/build-async.js';
import { present } from '../engine/build.js';
import { runIn } from '../engine/context.js';
import { homeOf, recall } from '../engine/instances.js';
import { behindAliases, sourcesOf } from '../engine/lookup.js';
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
          if (!observers.has(observer) || isDisposed(container) || told === version()) return;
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
  let last = peek(container, key);
  checkFunction(listener, `The listener of ${nameOf(key)}`);
  let turn = 0;
  const cancel = watch(container, key).subscribe(() => {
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
  });
  return () => {
    turn++;
    cancel();
  };
}

function report(key: AnyKey, error: unknown): void {
  logError(`Observing ${nameOf(key)}`, error);
}

/** What the key resolves to, if that can be said without building anything. */
function peek(container: ContainerState, key: AnyKey): Box | undefined {
  const found = present(container, key);
  if (!found) return [undefined];
  const binding = behindAliases(container, found);
  const build = recall(homeOf(container, binding)!, binding);
  return build && !build.running ? [valueOf(build)] : undefined;
}
