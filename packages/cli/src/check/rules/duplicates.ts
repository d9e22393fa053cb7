import { groupBy } from '../collections.js';
import { isKnown } from '../containers.js';
import type { Finding } from '../finding.js';
import { formatPosition, positionOf } from '../position.js';
import type { Module, Registration, Wiring } from '../wiring.js';
import type { Registry } from './registry.js';

/** Two modules that are surely added to one container, and that both register a key there. */
export function findDuplicates(registry: Registry, wiring: Wiring): Finding[] {
  return [...registry.keys()].flatMap((key) => {
    const own = registry
      .of(key)
      .filter(
        ({ role, reach, container }) =>
          (role === 'provides' || role === 'declares') && reach === 'runs' && isKnown(container),
      );
    return [...groupBy(own, ({ container }) => container).values()].flatMap((rivals) =>
      rivals.flatMap((later, index) => {
        // After a registration outside any module, the earlier ones are no longer there to clash with.
        const since = rivals.slice(0, index).findLastIndex(({ module }) => !module) + 1;
        return clash(later, rivals.slice(since, index), wiring);
      }),
    );
  });
}

function clash(
  later: Registration,
  earlier: readonly Registration[],
  wiring: Wiring,
): Finding | [] {
  const { key, module, node } = later;
  const rival = earlier.find((each) => {
    if (!module || !each.module || module.replaces.has(key) !== each.module.replaces.has(key))
      return false;
    return (
      !mayFollow(module, each.module) &&
      !mayFollow(each.module, module) &&
      wiring.areTogether(later, each)
    );
  });
  if (!module || !rival?.module) return [];
  const cure = module.replaces.has(key)
    ? 'Both replace it, so let the one that is to win list the other in dependsOn.'
    : `Remove one, or let the one that is to win list ${key.name} in replaces, or the other module in dependsOn.`;
  return {
    severity: 'error',
    code: 'DUPLICATE',
    node,
    path: [key],
    message: `The modules ${rival.module.name} (${formatPosition(positionOf(rival.node))}) and ${module.name} both register ${key.name}.`,
    cure,
  };
}

/** Whether `module` is `other`, depends on it, or may for all that can be seen. */
function mayFollow(module: Module, other: Module): boolean {
  const reached = new Set([module]);
  for (const { dependsOn } of reached) for (const each of dependsOn) reached.add(each);
  return reached.has(other) || [...reached].some(({ isPartial }) => isPartial);
}
