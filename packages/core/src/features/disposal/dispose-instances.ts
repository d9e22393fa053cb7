import { endTask, isInside } from '../../context/tasks.js';
import { checkFlag, checkObject, invalid } from '../../errors/arguments.js';
import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { endOf, holdContainers, withBusyDescendants } from '../../instances/busy-containers.js';
import { valueOf, withdraw } from '../../instances/cache.js';
import { beginClosing, closeEarly, logFailures, stopAll } from '../../instances/close-instance.js';
import { dependenciesFirst } from '../../instances/disposal-order.js';
import { usedBy } from '../../instances/edges.js';
import { dependentsOf } from '../../instances/graph.js';
import { abortInstance, hasBegunToStop } from '../../instances/signals.js';
import { redirectMembers } from '../../members/read.js';
import { isClosing, isWithin } from '../../model/containers.js';
import type {
  Closing,
  ContainerState,
  Failures,
  Instance,
  PendingBuild,
  PendingWork,
  Registration,
} from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { find } from '../../registry/lookup.js';
import { behindAliases } from '../../registry/sources.js';
import { ownRegistrations } from '../../registry/table.js';
import { disposed } from '../../resolve/faults.js';
import { errorFor } from '../../resolve/unwrap.js';
import { reach } from '../../support/graphs.js';
import { deferred } from '../../support/promises.js';
import { addToGroup } from '../../support/values.js';
import type { AnyKey } from '../../types/keys.js';
import { tellObservers } from '../observers/subscriptions.js';
import { checkedKey } from '../registering/registration.js';
import { buildAgain } from '../starting.js';
import { throwFailures } from './dispose.js';
import { isRegistered, isRegisteredValue, noteDisposal } from './outdated.js';

/** The options of `disposeInstances`. */
export interface DisposeInstancesOptions {
  /** Then builds again the async singletons among them, and starts again those with a `start`. */
  readonly restart?: boolean;
}

/**
 * Disposes the instances of some keys, in a container and under it, after all that depends on them.
 */
export async function disposeInstances(
  target: ContainerState,
  givenKeys: readonly AnyKey[],
  options: DisposeInstancesOptions = {},
): Promise<void> {
  checkObject(options, 'The options of disposeInstances');
  checkFlag(options.restart, 'restart');
  if (!Array.isArray(givenKeys))
    throw invalid('The keys of disposeInstances', 'an array', givenKeys);
  const keys = new Set(
    (givenKeys as AnyKey[]).flatMap((key) => keysBehind(target, checkedKey(key))),
  );
  // The upper layers of a fork have no other handle.
  const container = target.writableLayers ? target.root : target;
  const isTarget = (instance: Instance): boolean =>
    keys.has(instance.registration.key) && isWithin(instance.container, container);
  const explanation = EXPLAINS && 'disposeInstances() is disposing this instance.';
  const reason = explained('DISPOSED', explanation, 'disposeInstances');
  const failures: Failures = [];
  let affected: Instance[];
  // Services stop while all keys still give what they did. That takes time, so it looks again.
  for (;;) {
    for (let work; (work = obstaclesIn(container, isTarget)).length > 0;) await Promise.all(work);
    if (isClosing(target)) throw disposed([...keys][0]);
    affected = affectedInstances(container, isTarget);
    for (const instance of affected) abortInstance(instance, reason);
    const services = dependenciesFirst(affected.filter(({ stop }) => stop));
    if (services.length === 0) break;
    failures.push(...(await whileHeld(container, services, stopAll)));
  }

  noteDisposal(container, keys);
  for (const instance of affected) {
    withdraw(instance);
    if (instance.registration.isCached) instance.registration.lastDisposal = runtime().clock;
  }
  container.version++;
  failures.push(...(await disposeAffected(container, affected)));
  if (options.restart) await restart(affected, failures);
  throwFailures(failures);
}

async function restart(affected: Instance[], failures: Failures): Promise<void> {
  const registrations = affected
    .map(({ registration }) => registration)
    .filter((each) => each.isSingleton && each.provider.start && isRegistered(each));
  try {
    await buildAgain([...new Set(registrations)].filter(({ owner }) => !hasBegunToStop(owner)));
  } catch (error) {
    // The caller can be given one error, and this is the one that leaves the app stopped.
    logFailures(failures);
    throw errorFor(registrations[0]!.owner, error);
  }
}

/** A container that is disposed meanwhile must not close what these hooks still use. */
async function whileHeld(
  container: ContainerState,
  instances: Instance[],
  close: (instances: Instance[], closing: Closing) => Promise<void>,
): Promise<Failures> {
  const closing = beginClosing();
  const containers = [container, ...instances.map((instance) => instance.container)];
  const release = holdContainers(containers, 'disposeInstances()', closing.task);
  await close(instances, closing);
  endTask(closing.task);
  release();
  return closing.failures;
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
    ...(disposal && !isInside(disposal.closing.task)
      ? [(disposal.done ??= deferred()).promise]
      : []),
    ...[...pendingWork].filter(matters).map(endOf),
  ]);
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

async function disposeAffected(container: ContainerState, affected: Instance[]): Promise<Failures> {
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
  const endRedirect = redirectMembers();
  const failures = await whileHeld(container, order, closeEarly);
  for (const instance of affected) instance.formerValueOf = undefined;
  endRedirect();
  tellObservers(container);
  return failures;
}
