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

export function observe(
  container: ContainerState,
  key: AnyKey,
  listener: (value: never) => unknown,
): () => void {
  let sources = sourcesOf(container, key);
  checkFunction(listener, `The listener of ${nameOf(key)}`);
  let last = peek(container, key);
  const observers = (container.tree.observers ??= new Set());
  const report = (error: unknown): void => logError(`Observing ${nameOf(key)}`, error);

  const observer: Observer = {
    container,
    check() {
      if (!observers.has(observer) || isDisposed(container)) return;
      const seen = sourcesOf(container, key);
      if (sameItems(seen, sources)) return;
      sources = seen;
      const tell = (box: Box): void => {
        // A later change, or a cancellation, may have overtaken this one.
        if (sources !== seen || !observers.has(observer) || (last && sameItems(last, box))) return;
        last = box;
        const result = listener(box[0] as never);
        if (isThenable(result)) result.then(undefined, report);
      };
      try {
        // A task of its own: the observer is no part of whatever made the change.
        runIn(
          container,
          () => {
            const binding = present(container, key);
            const result = binding
              ? obtainSoon(container, binding, undefined)
              : ([undefined] as const);
            if (result instanceof Promise) result.then(tell).catch(report);
            else tell(result);
          },
          { id: newTaskId() },
        );
      } catch (error) {
        report(error);
      }
    },
  };
  observers.add(observer);
  return () => void observers.delete(observer);
}

/** What the key resolves to, if that can be said without building anything. */
function peek(container: ContainerState, key: AnyKey): Box | undefined {
  const found = present(container, key);
  if (!found) return [undefined];
  const binding = behindAliases(container, found);
  const build = recall(homeOf(container, binding)!, binding);
  return build && !build.running ? [valueOf(build)] : undefined;
}
