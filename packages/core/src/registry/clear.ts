import { forget } from '../engine/instances.js';
import { evict, find } from '../engine/lookup.js';
import { checkOneOf } from '../errors/arguments.js';
import { checkKey } from '../keys/key.js';
import { ENVIRONMENTS } from '../keys/token.js';
import type { AnyKey, Environment } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { announce, checkWritable, dropBorrowed, layerFor, setBinding } from './table.js';

// What takes registrations or instances away. None of it disposes: others may hold the objects.

export function release(container: ContainerState, keys: readonly AnyKey[]): void {
  for (const key of keys) checkKey(key);
  checkWritable(container, keys[0]);
  for (const key of keys) {
    const layer = layerFor(container, key);
    if (layer.bindings?.has(key)) setBinding(layer, key, undefined);
  }
  announce(container);
}

export function setEnvironment(container: ContainerState, environment: Environment): void {
  checkOneOf(environment, ENVIRONMENTS, 'The environment');
  const { tree, root } = container;
  if (tree.environment === environment) return;
  tree.environment = environment;
  for (const keys of tree.borrowed?.values() ?? []) {
    for (const key of keys) if (find(root, key)?.kind === 'default') dropBorrowed(root, key);
  }
  tree.defaults?.forEach(evict);
  tree.defaults = undefined;
  root.revision++;
  announce(root);
}

export function resetInstances(container: ContainerState): void {
  const { bindings, tree, parent, notes } = container;
  const reset = (binding: Binding | undefined): void => {
    if (binding?.owner !== container) return;
    const { kind, instance } = binding;
    if (instance && kind !== 'value' && kind !== 'eagerAsync') forget(instance);
    reset(binding.notes?.inner);
    binding.notes?.parts?.forEach(reset);
  };
  bindings?.forEach(reset);
  if (!parent) tree.defaults?.forEach(reset);
  container.instances = undefined;
  if (notes) notes.moreInstances = undefined;
  container.revision++;
}
