import { dependenciesOf, suspectsOf } from '../engine/dependencies.js';
import { keysAt, sitesOf } from '../engine/edges.js';
import { forget } from '../engine/instances.js';
import { currentState } from '../engine/resolver.js';
import type { Exact } from '../keys/exact.js';
import type { Key } from '../keys/types.js';
import { notesOf } from '../model/binding.js';
import { isClosing } from '../model/container-state.js';
import type { Build } from '../model/frame.js';
import { registerNow } from '../registry/register.js';
import { announce, uninstall } from '../registry/table.js';
import { leadingTo } from '../support/graphs.js';
import { DISPOSE } from '../support/values.js';

/** Ends an `override`: at the end of its `using` block, or by `restore()`. */
export interface Override {
  restore(): void;
  [Symbol.dispose](): void;
}

/**
 * Swaps one value in the current root until the block ends. Instances built from it meanwhile are
 * then forgotten. Unlike `withOverrides` it is seen by everything that runs at the same time.
 *
 * ```ts
 * using _ = override(Clock, fixedClock);
 * ```
 */
export function override<T, K extends Key<T> = Key<T>>(
  key: Key<T> | K,
  value: NoInfer<Exact<T, K>>,
): Override {
  const { root, tree } = currentState();
  const previous = root.bindings?.get(key);
  const journal: Build[] = [];
  const stopJournal = (): void =>
    void (tree.journals = tree.journals.filter((other) => other !== journal));
  tree.journals.push(journal);
  try {
    registerNow(root, key, 'value', () => value, undefined);
  } catch (error) {
    stopJournal();
    throw error;
  }
  const { binding } = journal[0]!;
  const notes = notesOf(binding);
  notes.replaced = previous;

  const restore = (): void => {
    stopJournal();
    const built = journal.splice(0);
    if (built.length === 0 || isClosing(root)) return;
    const usesIt = (build: Build): boolean =>
      build.binding === binding || keysAt(sitesOf(build)).includes(key);
    const sourcesOf = (build: Build): Build[] => [...dependenciesOf(build), ...suspectsOf(build)];
    notes.isWithdrawn = true;
    for (const build of leadingTo(built, sourcesOf, usesIt)) {
      if (build.binding.kind !== 'value') forget(build);
    }
    uninstall(binding, notes.replaced);
    announce(root);
  };
  return { restore, [DISPOSE]: restore };
}
