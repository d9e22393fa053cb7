import { visibleBindings } from '../engine/lookup.js';
import { nameOf } from '../keys/key.js';
import type { Binding, Lifetime } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';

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
export function countedBindings(container: ContainerState): Binding[] {
  for (const plan of container.tree.plans) plan.settle();
  return visibleBindings(container);
}

export function statsOf(binding: Binding): KeyStats {
  const { key, kind, lifetime, resolves, notes } = binding;
  const name = nameOf(key);
  if (kind === 'list') {
    const builds = notes!.parts!.reduce((sum, part) => sum + part.builds, 0);
    return { name, lifetime: 'singleton', resolves, builds };
  }
  return {
    name,
    lifetime,
    resolves,
    builds: kind === 'value' || kind === 'alias' ? 0 : binding.builds,
  };
}

export function resetStats(container: ContainerState): void {
  for (const binding of countedBindings(container)) {
    for (const each of [binding, ...(binding.notes?.parts ?? [])]) {
      each.resolves = each.builds = 0;
      if (each.planAfter > 0) each.planAfter = 0;
      if (each.notes) each.notes.needlessAwaits = 0;
    }
  }
}
