import { withdraw } from '../../instances/cache.js';
import { builtOn, closeJournal, openJournal } from '../../instances/journal.js';
import { isClosing } from '../../model/containers.js';
import type { ContainerState } from '../../model/records.js';
import type { AnyKey } from '../../types/keys.js';
import { tellObservers } from '../observers/subscriptions.js';
import { installStoredValue, storedValueRegistration } from '../registering/eager.js';
import { uninstall } from '../registering/write.js';

/**
 * Stores a value for a while. Gives the function that takes it back, with the instances built from
 * it.
 */
export function overrideValue(root: ContainerState, key: AnyKey, value: unknown): () => void {
  const registration = storedValueRegistration(root, key, value);
  // It also wins over the overrides of a `testContainer`.
  const { admitsChange } = root.tree;
  root.tree.admitsChange = undefined;
  try {
    registration.replaced = installStoredValue(registration);
  } finally {
    root.tree.admitsChange = admitsChange;
  }
  const journal = openJournal(root);
  tellObservers(root);

  return () => {
    const spoilt = builtOn(journal, (instance) => instance.registration === registration);
    closeJournal(root, journal);
    if (isClosing(root)) return;
    for (const each of spoilt) if (each.registration.provider.kind !== 'value') withdraw(each);
    uninstall(registration, registration.replaced);
    tellObservers(root);
  };
}
