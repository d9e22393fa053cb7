import type { Change, ChangeListener, ContainerState, Tree } from '../model/records.js';
import type { AnyKey } from '../types/keys.js';

/**
 * The one notice that a key may give something else from now on: its registration was changed, or
 * its instance forgotten. Whatever remembers an answer either listens, or compares `versionOf`.
 */
export function notifyChange(
  container: ContainerState,
  key: AnyKey | undefined,
  what: Change,
): void {
  container.version++;
  const { changeListeners } = container.tree;
  for (let index = 0; index < changeListeners.length; index++) {
    changeListeners[index]!(container, key, what);
  }
}

/**
 * A listener runs in the middle of the change, so it must not call users' code. Gives the function
 * that removes it.
 */
export function addChangeListener(tree: Tree, listener: ChangeListener): () => void {
  tree.changeListeners = [...tree.changeListeners, listener];
  return () => {
    tree.changeListeners = tree.changeListeners.filter((other) => other !== listener);
  };
}
