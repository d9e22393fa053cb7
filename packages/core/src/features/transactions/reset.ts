import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { type ContainerState, Tree } from '../../model/records.js';
import { notifyChange } from '../../registry/changes.js';
import { freeSlot } from '../../registry/lookup.js';
import { ignore } from '../../support/values.js';
import type { Environment } from '../../types/keys.js';
import { dispose } from '../disposal/dispose.js';
import { layersOf } from '../registering/write.js';
import { checkNotInside } from './bootstrap.js';
import { startupOf, startups } from './startup.js';
import { failTransaction, transactionOf } from './transaction.js';

/** Disposes a container and empties it. With an `environment`, it also changes to that. */
export async function reset(container: ContainerState, environment?: Environment): Promise<void> {
  checkNotInside(container);
  const transaction = transactionOf(container);
  if (transaction) {
    const method = environment ? 'resetForTesting' : 'reset';
    failTransaction(
      transaction,
      explained('DISPOSED', EXPLAINS && `${method}() ended this bootstrap.`, method),
    );
    await startupOf(container).current?.done.catch(ignore);
  }
  try {
    await dispose(container);
  } finally {
    container.tree.environment = environment ?? container.tree.environment;
    layersOf(container).forEach(reopen);
  }
}

/** Clears a disposed container in place, as objects and children hold it by identity. */
function reopen(container: ContainerState): void {
  const { tree } = container;
  if (!container.parent) {
    tree.slots.forEach(freeSlot);
    // Children made earlier may live on, and still shadow their keys.
    const { optimization, borrowedClaim } = new Tree(tree.activity, tree.findUnregistered);
    Object.assign(tree, { optimization, borrowedClaim });
    tree.implicitRegistrations = tree.warned = tree.admitsChange = undefined;
  }
  startups().delete(container);
  container.registrations = container.writableLayers = container.wrapErrors = undefined;
  container.stepListeners = undefined;
  container.isStopping = false;
  container.status = 'open';
  notifyChange(container, undefined, 'registration');
}
