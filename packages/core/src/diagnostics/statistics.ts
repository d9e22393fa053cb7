import { contributionsOf } from '../features/registering/rewrite.js';
import { nameOf } from '../keys/key.js';
import type { ContainerState, Registration } from '../model/records.js';
import { countPlannedRuns } from '../optimize/planner.js';
import { itemsOf } from '../providers/list.js';
import { visibleRegistrations } from '../registry/table.js';
import { asyncHistoryOf } from '../resolve/async-timings.js';
import type { Lifetime } from '../types/options.js';

/** How a key has been used since it was registered, or since `resetStats`. */
export interface KeyStats {
  readonly name: string;
  readonly lifetime: Lifetime;
  /** Times it was resolved. A member counts when it resolves, not each time it is read. */
  readonly resolves: number;
  /** Instances that its factory has made. */
  readonly builds: number;
}

/** The registrations that the container sees, with their counts up to date. */
export function countedRegistrations(container: ContainerState): Registration[] {
  countPlannedRuns(container.tree);
  return visibleRegistrations(container);
}

export function statsOf(registration: Registration): KeyStats {
  const { key, lifetime, resolves } = registration;
  const name = nameOf(key);
  const list = contributionsOf(registration);
  if (!list) return { name, lifetime, resolves, builds: buildsOf(registration) };
  const builds = itemsOf(list).reduce((sum, item) => sum + buildsOf(item), 0);
  return { name, lifetime: 'singleton', resolves, builds };
}

function buildsOf({ provider, builds }: Registration): number {
  return provider.kind === 'value' || provider.kind === 'alias' ? 0 : builds;
}

export function resetStats(container: ContainerState): void {
  for (const registration of countedRegistrations(container)) {
    const list = contributionsOf(registration);
    for (const each of [registration, ...(list ? itemsOf(list) : [])]) {
      each.resolves = each.builds = asyncHistoryOf(each).needlessAwaits = 0;
    }
  }
}
