import { beginTask, endTask, isInside } from '../../context/tasks.js';
import { invalid } from '../../errors/arguments.js';
import {
  addPendingWork,
  endOf,
  removePendingWork,
  withBusyDescendants,
} from '../../instances/busy-containers.js';
import { valueOf, withdraw } from '../../instances/cache.js';
import { dependenciesFirst } from '../../instances/disposal-order.js';
import { disposeEarly } from '../../instances/dispose-instance.js';
import { usedBy } from '../../instances/edges.js';
import { dependentsOf } from '../../instances/graph.js';
import { redirectMembers } from '../../members/read.js';
import { isClosing, isWithin, lineage } from '../../model/containers.js';
import type {
  ContainerState,
  Instance,
  PendingBuild,
  PendingWork,
  Registration,
} from '../../model/records.js';
import { featureState, runtime } from '../../model/runtime.js';
import { find } from '../../registry/lookup.js';
import { behindAliases, withOwnParts } from '../../registry/sources.js';
import { ownRegistrations } from '../../registry/table.js';
import { disposed } from '../../resolve/faults.js';
import { reach } from '../../support/graphs.js';
import { deferred } from '../../support/promises.js';
import { addToGroup, getOrCreate } from '../../support/values.js';
import type { AnyKey } from '../../types/keys.js';
import { tellObservers } from '../observers/subscriptions.js';
import { checkedKey } from '../registering/registration.js';
import { throwFailures } from './dispose.js';

/**
 * Disposes the instances of some keys, in a container and under it, after all that depends on them.
 */
export async function disposeInstances(
  target: ContainerState,
  givenKeys: readonly AnyKey[],
): Promise<void> {
  if (!Array.isArray(givenKeys))
    throw invalid('The keys of disposeInstances', 'an array', givenKeys);
  const keys = new Set(
    (givenKeys as AnyKey[]).flatMap((key) => keysBehind(target, checkedKey(key))),
  );
  // The upper layers of a fork have no other handle.
  const container = target.writableLayers ? target.root : target;
  const isTarget = (instance: Instance): boolean =>
    keys.has(instance.registration.key) && isWithin(instance.container, container);
  for (let work; (work = obstaclesIn(container, isTarget)).length > 0;) await Promise.all(work);
  if (isClosing(target)) throw disposed([...keys][0]);

  const affected = affectedInstances(container, isTarget);
  noteDisposal(container, keys);
  for (const instance of affected) {
    withdraw(instance);
    if (instance.registration.isCached) instance.registration.lastDisposal = runtime().clock;
  }
  container.version++;
  await disposeAffected(container, affected);
}

/** An alias has no instances of its own, so naming one means what stands behind it. */
function keysBehind(container: ContainerState, key: AnyKey): AnyKey[] {
  const registration = find(container, key);
  return registration ? [key, behindAliases(container, registration).key] : [key];
}

/** The work that has to end first: other disposals, and builds in flight that are affected. */
function obstaclesIn(
  container: ContainerState,
  isTarget: (instance: Instance) => boolean,
): Promise<void>[] {
  const matters = (work: PendingWork): boolean => {
    const instance = (work as Partial<PendingBuild>).frame?.instance;
    return !isInside(work.task) && (!instance || dependentsOf([instance], isTarget).length > 0);
  };
  return withBusyDescendants(container).flatMap(({ disposal, pendingWork = [] }) => [
    ...(disposal && !isInside(disposal.task) ? [(disposal.done ??= deferred()).promise] : []),
    ...[...pendingWork].filter(matters).map(endOf),
  ]);
}

/** A stored value cannot be built anew, so while it is registered it is left alone. */
function isRegisteredValue({ registration }: Instance): boolean {
  const { provider, owner, key } = registration;
  const top = provider.kind === 'value' && find(owner, key);
  return !!top && withOwnParts(top).includes(registration);
}

function affectedInstances(
  container: ContainerState,
  isTarget: (instance: Instance) => boolean,
): Instance[] {
  const known = withBusyDescendants(container).flatMap((each) => [
    ...ownRegistrations(each).flatMap(({ instance }) => instance ?? []),
    ...(each.disposables ?? []),
  ]);
  const candidates = [...reach(known, usedBy).keys()].filter(
    (each) => each.builtAt > 0 && isWithin(each.container, container) && !isRegisteredValue(each),
  );
  const dependents = new Set(dependentsOf(candidates, isTarget));
  // A transient that was built for those alone would otherwise stay open until the container goes.
  const transientsOf = (instance: Instance): Instance[] =>
    usedBy(instance).filter(
      (each) => each.registration.lifetime === 'transient' && each.container === instance.container,
    );
  const others = [...candidates, ...known].filter((each) => !dependents.has(each));
  const parts = reach(dependents, transientsOf);
  const stillUsed = reach(
    others.filter((each) => !parts.has(each)),
    transientsOf,
  );
  return [...parts.keys()].filter((each) => dependents.has(each) || !stillUsed.has(each));
}

async function disposeAffected(container: ContainerState, affected: Instance[]): Promise<void> {
  const order = dependenciesFirst(affected.filter(({ dispose }) => dispose));
  const cached = new Map<Registration | undefined, Set<Instance>>();
  for (const each of affected) {
    if (each.registration.isCached) addToGroup(cached, each.registration, each);
  }
  for (const instance of affected) {
    instance.formerValueOf = (key) => {
      const found = find(instance.container, key);
      const registration = found && behindAliases(instance.container, found);
      const former = [...(cached.get(registration) ?? [])].find((each) =>
        isWithin(instance.container, each.container),
      );
      return former && [valueOf(former)];
    };
  }
  // A container that is disposed meanwhile must not close what these disposers still use.
  const work: PendingWork = { name: 'disposeInstances()', task: beginTask(), outcome: undefined };
  const containers = new Set([container, ...order.map((instance) => instance.container)]);
  for (const each of containers) addPendingWork(each, work);
  const endRedirect = redirectMembers();

  const failures = await disposeEarly(order, work.task);
  for (const instance of affected) instance.formerValueOf = undefined;
  endRedirect();
  endTask(work.task);
  for (const each of containers) removePendingWork(each, work);
  work.outcome?.resolve([undefined]);
  tellObservers(container);
  throwFailures(failures);
}

// A container does not know those of its children that have nothing to dispose, nor the members
// that keep a transient. So it notes when each key was disposed, and they ask before they use what
// they have.

function disposalTimes(): WeakMap<ContainerState, WeakMap<AnyKey, number>> {
  return featureState('disposalTimes');
}

function noteDisposal(container: ContainerState, keys: Iterable<AnyKey>): void {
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
