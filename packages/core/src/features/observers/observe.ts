import { checkFunction } from '../../errors/arguments.js';
import { findCached, homeOf, valueOf } from '../../instances/cache.js';
import { nameOf } from '../../keys/key.js';
import type { ContainerState } from '../../model/records.js';
import { behindAliases, findIfPresent } from '../../registry/sources.js';
import { resolveOrWait } from '../../resolve/resolve-async.js';
import { type Box, sameItems } from '../../support/values.js';
import type { AnyKey } from '../../types/keys.js';
import { reportFailure, watch } from './watch.js';

export function observe(
  container: ContainerState,
  key: AnyKey,
  listener: (value: never) => unknown,
): () => void {
  const found = findIfPresent(container, key);
  checkFunction(listener, `The listener of ${nameOf(key)}`);
  const target = found && behindAliases(container, found);
  const cached = target && findCached(homeOf(container, target)!, target);
  // What the key gives now, where that can be said without building anything.
  let last: Box | undefined = !found || cached?.builtAt ? [cached && valueOf(cached)] : undefined;
  let turn = 0;
  const refresh = (): unknown => {
    const myTurn = ++turn;
    const tell = (box: Box): unknown => {
      // A later change, or a cancellation, may have overtaken this one.
      if (myTurn !== turn || (last && sameItems(last, box))) return undefined;
      last = box;
      const result = listener(box[0] as never);
      // `(value) => (current = value)` gives the value back, which may be a thenable that must not
      // be started.
      return result === box[0] ? undefined : result;
    };
    const registration = findIfPresent(container, key);
    const result: Box | Promise<Box> = registration
      ? resolveOrWait(container, registration, undefined)
      : [undefined];
    return result instanceof Promise ? result.then(tell) : tell(result);
  };
  const cancel = watch(container, key).subscribe(refresh);
  if (cached?.pending) reportFailure(key, refresh);
  return () => {
    turn++;
    cancel();
  };
}
