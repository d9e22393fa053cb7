import { checkOneOf } from '../../errors/arguments.js';
import { forget } from '../../instances/cache.js';
import { ENVIRONMENTS } from '../../keys/token.js';
import type { ContainerState } from '../../model/records.js';
import { notifyChange } from '../../registry/changes.js';
import { freeSlot } from '../../registry/lookup.js';
import { ownRegistrations, setRegistration } from '../../registry/table.js';
import type { AnyKey, Environment } from '../../types/keys.js';
import { tellObservers } from '../observers/subscriptions.js';
import { isEager } from '../starting.js';
import { checkedKey } from './registration.js';
import { checkWritable, layerFor } from './write.js';

// What takes registrations or instances away. None of it disposes: others may hold the objects.

export function release(container: ContainerState, givenKeys: readonly AnyKey[]): void {
  const keys = givenKeys.map(checkedKey);
  checkWritable(container, keys[0]);
  for (const key of keys) {
    const layer = layerFor(container, key);
    if (container.tree.admitsChange?.(key, undefined) === false) continue;
    if (layer.registrations?.has(key)) setRegistration(layer, key, undefined);
  }
  tellObservers(container);
}

export function setEnvironment(container: ContainerState, environment: Environment): void {
  checkOneOf(environment, ENVIRONMENTS, 'The environment');
  const { tree, root } = container;
  if (tree.environment === environment) return;
  tree.environment = environment;
  for (const [key, registration] of [...(tree.implicitRegistrations ?? [])]) {
    if (registration.provider.kind !== 'default') continue;
    tree.implicitRegistrations!.delete(key);
    freeSlot(registration);
    if (!root.registrations?.has(key)) notifyChange(root, key, 'registration');
  }
  tellObservers(root);
}

export function resetInstances(container: ContainerState): void {
  for (const registration of ownRegistrations(container)) {
    const { instance, provider } = registration;
    // A second instance of a service that has started would run beside the first.
    if (instance && provider.kind !== 'value' && !isEager(registration)) forget(instance);
  }
  container.firstCached = container.moreCached = undefined;
  container.version++;
}
