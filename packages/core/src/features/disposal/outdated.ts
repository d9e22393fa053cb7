import { withdraw } from '../../instances/cache.js';
import { usedBy } from '../../instances/edges.js';
import { dependentsOf } from '../../instances/graph.js';
import { lineage } from '../../model/containers.js';
import type { ContainerState, Instance, Registration } from '../../model/records.js';
import { featureState, runtime } from '../../model/runtime.js';
import { find } from '../../registry/lookup.js';
import { withOwnParts } from '../../registry/sources.js';
import { getOrCreate } from '../../support/values.js';
import type { AnyKey } from '../../types/keys.js';

// A container does not know those of its children that have nothing to dispose, nor the members
// that keep a transient. So it notes when each key was disposed, and they ask before they use what
// they have.

function disposalTimes(): WeakMap<ContainerState, WeakMap<AnyKey, number>> {
  return featureState('disposalTimes');
}

export function noteDisposal(container: ContainerState, keys: Iterable<AnyKey>): void {
  const time = ++runtime().clock;
  const times = getOrCreate(disposalTimes(), container, () => new WeakMap<AnyKey, number>());
  for (const key of keys) times.set(key, time);

  const checks = featureState<Instance, number>('upToDateAt');
  const upToDateAt = (instance: Instance): number => checks.get(instance) ?? instance.builtAt;
  const isDisposedSince = (used: Instance, since: number): boolean =>
    lineage(used.container).some(
      (each) =>
        (disposalTimes().get(each)?.get(used.registration.key) ?? 0) >
        Math.max(since, used.builtAt),
    );
  container.tree.isOutdated = (instance) => {
    if (instance.builtAt === 0 || instance.builtAt > time) return false;
    const since = upToDateAt(instance);
    if (since >= time) return false;
    // A stored value stays, so only those that had read it by then are outdated.
    const isSpoilt = (each: Instance): boolean =>
      [...(each.registration.provider.kind === 'value' ? [] : [each]), ...usedBy(each)].some(
        (used) => isDisposedSince(used, Math.max(since, upToDateAt(each))),
      );
    // What lies behind an instance that is known to be up to date was reached only afterwards.
    const unsettled = (each: Instance): Instance[] =>
      usedBy(each).filter((used) => upToDateAt(used) < time);
    if (isRegisteredValue(instance) || dependentsOf([instance], isSpoilt, unsettled).length === 0) {
      checks.set(instance, time);
      return false;
    }
    withdraw(instance);
    return true;
  };
}

/** A stored value cannot be built anew, so while it is registered it is left alone. */
export function isRegisteredValue({ registration }: Instance): boolean {
  return registration.provider.kind === 'value' && isRegistered(registration);
}

export function isRegistered(registration: Registration): boolean {
  const top = find(registration.owner, registration.key);
  return !!top && withOwnParts(top).includes(registration);
}
