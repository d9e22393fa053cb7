import { removePendingWork } from '../../instances/busy-containers.js';
import { withdraw } from '../../instances/cache.js';
import { dependenciesFirst } from '../../instances/disposal-order.js';
import { disposeInBackground } from '../../instances/dispose-instance.js';
import { builtOn, withParts } from '../../instances/journal.js';
import { redirectMembers } from '../../members/read.js';
import type { Instance, Registration } from '../../model/records.js';
import { find } from '../../registry/lookup.js';
import { setRegistration } from '../../registry/table.js';
import { resolve } from '../../resolve/resolve.js';
import type { AnyKey } from '../../types/keys.js';
import { tellObservers } from '../observers/subscriptions.js';
import { endTransaction, type Transaction } from './transaction.js';

/** Puts the registrations back at once. The promise is for the disposal of what was built. */
export async function rollBack(transaction: Transaction): Promise<void> {
  const { container, layers, undo, journal, startedAt } = transaction;
  const isNew = ({ registration }: Instance): boolean =>
    registration.createdAt > startedAt && layers.includes(registration.owner);
  // An older registration's instance stays, unless it rests on a new one: others may hold it.
  const doomed = withParts(journal, builtOn(journal, isNew));
  const order = dependenciesFirst(doomed.filter(({ dispose }) => dispose));
  const takenBack = restoreTables(transaction);
  for (const step of [...undo].reverse()) step();

  for (const instance of doomed) {
    // Only disposers can reach a new registration now, and they still want its instance.
    if (!isNew(instance)) withdraw(instance);
    instance.formerValueOf = (key) => {
      const registration = takenBack.get(key);
      return registration && [resolve(instance.container, registration, undefined)];
    };
    abandon(instance);
  }
  endTransaction(transaction);
  tellObservers(container);

  const endRedirect = redirectMembers();
  await disposeInBackground(order);
  endRedirect();
  for (const instance of doomed) instance.formerValueOf = undefined;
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

/** A build in flight is not waited for. It is disposed when it arrives. */
function abandon({ pending, container }: Instance): void {
  if (!pending) return;
  pending.isAbandoned = true;
  removePendingWork(container, pending);
}
