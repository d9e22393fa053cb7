import { endTask, isInside } from '../../context/tasks.js';
import { endOf, holdContainers } from '../../instances/busy-containers.js';
import { withdraw } from '../../instances/cache.js';
import {
  beginClosing,
  closeEarly,
  giveUpOn,
  isOpen,
  logFailures,
  stopAll,
} from '../../instances/close-instance.js';
import { dependenciesFirst } from '../../instances/disposal-order.js';
import { builtOn, withParts } from '../../instances/journal.js';
import { abortInstance } from '../../instances/signals.js';
import { redirectMembers } from '../../members/read.js';
import type { ContainerState, Instance, Registration } from '../../model/records.js';
import { find } from '../../registry/lookup.js';
import { setRegistration } from '../../registry/table.js';
import { resolve } from '../../resolve/resolve.js';
import { waitAtMost } from '../../support/promises.js';
import type { AnyKey } from '../../types/keys.js';
import { abandon } from '../disposal/stop.js';
import { tellObservers } from '../observers/subscriptions.js';
import { endTransaction, type Transaction } from './transaction.js';

/** How long a rollback waits for the factories that it has told to stop. */
const WIND_DOWN_MS = 1000;

/**
 * Undoes a transaction that has failed. `limitMs` bounds the wait for each `stop` hook, and for the
 * rest of the closing, which then goes on in the background.
 */
export async function rollBack(transaction: Transaction, limitMs?: number): Promise<void> {
  const doomed = abortDoomed(transaction);
  if (doomed.some(({ registration }) => registration.hooks?.stop)) {
    // A `stop` hook may have jobs to finish, so the registrations stay until it has.
    const closing = beginClosing(limitMs);
    const release = holdContainers(homesOf(transaction, doomed), 'a rollback', closing.task);
    await windDown(doomed);
    await callsInFlight(homesOf(transaction, doomed), limitMs);
    await stopAll(dependenciesFirst(doomedIn(transaction).filter(({ stop }) => stop)), closing);
    logFailures(closing.failures);
    endTask(closing.task);
    const rest = rollBackAtOnce(transaction, limitMs);
    release();
    return waitAtMost(rest, limitMs);
  }
  return waitAtMost(rollBackAtOnce(transaction, limitMs, doomed), limitMs);
}

/** Puts the registrations back at once. The promise is for the closing of what was built. */
export async function rollBackAtOnce(
  transaction: Transaction,
  limitMs?: number,
  doomed = abortDoomed(transaction),
): Promise<void> {
  const { container, undo } = transaction;
  // While the tables still say what members would read.
  const order = dependenciesFirst(doomed.filter(isOpen));
  const takenBack = restoreTables(transaction);
  for (const step of [...undo].reverse()) step();

  for (const instance of doomed) {
    // Only disposers can reach a new registration now, and they still want its instance.
    if (!isNew(transaction, instance)) withdraw(instance);
    instance.formerValueOf = (key) => {
      const registration = takenBack.get(key);
      return registration && [resolve(instance.container, registration, undefined)];
    };
  }
  endTransaction(transaction);
  tellObservers(container);

  const closing = beginClosing();
  const homes = homesOf(transaction, doomed);
  const release = holdContainers(homes, 'a rollback', closing.task);
  const endRedirect = redirectMembers();
  if (doomed.some(({ pending }) => pending)) await windDown(doomed);
  const calls = callsInFlight(homes, limitMs);
  if (calls) await calls;
  // What has arrived meanwhile is the newest, so none of the others was built from it.
  const known = new Set(order);
  const arrivals = dependenciesFirst(doomed.filter((each) => isOpen(each) && !known.has(each)));
  const closed = closeEarly([...order, ...arrivals], closing);
  await waitAtMost(closed, limitMs);
  // If a disposer hangs, a later `dispose` must not wait for it too.
  for (const home of homes) {
    for (const call of home.pendingWork ?? []) {
      if (call.task !== closing.task || !call.instance) continue;
      giveUpOn(call, limitMs!);
      abandon(home, call);
    }
  }
  release();
  await closed;
  logFailures(closing.failures);
  endRedirect();
  endTask(closing.task);
  for (const instance of doomed) instance.formerValueOf = undefined;
}

function homesOf({ container }: Transaction, doomed: Instance[]): Set<ContainerState> {
  return new Set([container, ...doomed.map((instance) => instance.container)]);
}

/** A `dispose` may have begun first. It waits for the rollback now, once its present hook has ended. */
function callsInFlight(homes: Set<ContainerState>, limitMs?: number): Promise<void> | undefined {
  const calls = [...homes]
    .flatMap(({ pendingWork = [] }) => [...pendingWork])
    .filter(({ instance, task }) => instance && !instance.pending && !isInside(task));
  return calls.length > 0 ? waitAtMost(Promise.all(calls.map(endOf)), limitMs) : undefined;
}

function isNew({ startedAt, layers }: Transaction, { registration }: Instance): boolean {
  return registration.createdAt > startedAt && layers.includes(registration.owner);
}

/** An older registration's instance stays, as others may hold it, unless it rests on a new one. */
function doomedIn(transaction: Transaction): Instance[] {
  const { journal, layers } = transaction;
  const isStartedHere = ({ registration: { provider, owner } }: Instance): boolean =>
    provider.unstarted !== undefined && layers.includes(owner);
  const goes = (instance: Instance): boolean =>
    isNew(transaction, instance) || isStartedHere(instance);
  return withParts(journal, builtOn(journal, goes));
}

/** Tells the factories of what is to go that their work is not wanted, and gives those instances. */
function abortDoomed(transaction: Transaction): Instance[] {
  const doomed = doomedIn(transaction);
  for (const { pending } of doomed) if (pending) pending.isAbandoned = true;
  for (const instance of doomed) abortInstance(instance, transaction.error);
  return doomed;
}

/** Nothing is closed under a factory that is still running, unless that takes too long to end. */
async function windDown(doomed: Instance[]): Promise<void> {
  const running = doomed.flatMap(({ pending }) =>
    pending?.context && !pending.isTooLate ? pending : [],
  );
  if (running.length > 0) await waitAtMost(Promise.all(running.map(endOf)), WIND_DOWN_MS);
  for (const { container, pending } of doomed) if (pending) abandon(container, pending);
}

/** Gives the registrations that it has taken back. */
function restoreTables({ container, layers }: Transaction): Map<AnyKey, Registration | undefined> {
  const takenBack = new Map<AnyKey, Registration | undefined>();
  for (const layer of layers) {
    for (const [key, before] of layer.registrationsBefore ?? []) {
      if (layer.registrations?.get(key) === before) continue;
      if (!takenBack.has(key)) takenBack.set(key, find(container, key));
      setRegistration(layer, key, before);
    }
  }
  return takenBack;
}
