import { dispose } from '../disposal/dispose.js';
import { evict } from '../engine/lookup.js';
import { DIError } from '../errors/di-error.js';
import { type ContainerState, Tree } from '../model/container-state.js';
import { failAttempt } from '../model/task.js';
import { ignore } from '../support/values.js';
import { checkNotInside } from './bootstrap.js';
import { startupOf } from './startup.js';

export async function resetForTesting(container: ContainerState): Promise<void> {
  checkNotInside(container);
  const { attempt } = container.notes!;
  if (attempt) {
    failAttempt(attempt, new DIError('DISPOSED', 'resetForTesting() ended this bootstrap.'));
    await startupOf(container).current?.done.catch(ignore);
  }
  try {
    await dispose(container);
  } finally {
    (container.notes!.layers ?? [container]).forEach(reopen);
  }
}

/** Clears a disposed container in place, as objects and children hold it by identity. */
function reopen(container: ContainerState): void {
  const { tree } = container;
  if (!container.parent) {
    tree.slots.forEach(evict);
    // Children made earlier may live on, and still shadow their keys.
    Object.assign(tree, new Tree(tree.resolverFor), {
      slots: tree.slots,
      freeSlots: tree.freeSlots,
      shadowed: tree.shadowed,
    });
  }
  tree.environment = 'test';
  container.bindings = container.notes = undefined;
  container.status = 'open';
  container.revision++;
}
