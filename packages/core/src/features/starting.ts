import type { Registration } from '../model/records.js';
import { find } from '../registry/lookup.js';
import { partsOf } from '../registry/sources.js';
import { resolveOrWait } from '../resolve/resolve-async.js';
import { components } from '../support/graphs.js';
import { declaredNeeds } from './validation/needs.js';

/** Whether a registration is built though nobody asks for it, and is not built at once. */
export function isEager({ provider }: Registration): boolean {
  return provider.kind === 'eagerAsync' || provider.unstarted !== undefined;
}

/**
 * Those of some registrations that have a `start` option and are not started, in the order in which
 * to start them: each after those that it is known to need, and otherwise as they were registered.
 */
export function servicesToStart(registrations: readonly Registration[]): Registration[] {
  const waiting = registrations
    .filter(({ provider, instance }) => provider.unstarted && !instance?.builtAt)
    .sort((a, b) => a.createdAt - b.createdAt);
  const needsOf = (registration: Registration): Registration[] => [
    ...partsOf(registration),
    ...declaredNeeds(registration).flatMap(({ key }) => find(registration.owner, key) ?? []),
  ];
  const wanted = new Set(waiting);
  return components(waiting, needsOf)
    .flat()
    .filter((each) => wanted.has(each));
}

/** Builds async singletons side by side, and then starts services one after another. */
export async function buildAgain(registrations: readonly Registration[]): Promise<void> {
  const build = async (each: Registration): Promise<unknown> =>
    resolveOrWait(each.owner, each, undefined);
  await Promise.all(registrations.filter(({ provider }) => !provider.unstarted).map(build));
  for (const service of servicesToStart(registrations)) await build(service);
}
