import { contributionsOf } from '../features/registering/rewrite.js';
import { Container, type Setup } from '../index.js';
import { forget } from '../instances/cache.js';
import type { ContainerState, Registration } from '../model/records.js';
import { findUnregistered } from '../providers/token-default.js';
import { freeSlot } from '../registry/lookup.js';
import { ownRegistrations } from '../registry/table.js';
import { fakeUnregistered } from './fake.js';
import { standInFor } from './stand-in.js';

/** Runs a setup with fakes in place of its factories, and gives a container with its registrations. */
export async function readSetup(setup: Setup, makeSpy: () => unknown): Promise<ContainerState> {
  const container = new Container();
  container.environment = 'test';
  const { state } = container;
  const { tree } = state;
  const fakeFor = fakeUnregistered(state, state, makeSpy);
  const restores: (() => void)[] = [];
  const replace = (registration: Registration): void => {
    if (['value', 'alias', 'declared', 'list'].includes(registration.provider.kind)) return;
    restores.push(standInFor(registration, () => fakeFor(registration.key)));
  };
  tree.admitsChange = (_key, registration) => {
    // A decorator stays, as a later change of the key has to find what it wraps.
    const top = registration?.provider.parts ? [] : [registration];
    const list = contributionsOf(registration);
    for (const each of list ? [list.pool[list.count - 1]] : top) if (each) replace(each);
    return true;
  };
  await container.bootstrap(setup);
  for (const { instance, provider } of ownRegistrations(state)) {
    if (instance && provider.kind !== 'value') forget(instance);
  }
  for (const restore of restores.reverse()) restore();
  tree.slots.forEach(freeSlot);
  tree.findUnregistered = findUnregistered;
  return state;
}
