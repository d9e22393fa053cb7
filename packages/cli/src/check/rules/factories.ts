import type { Finding } from '../finding.js';
import { formatPosition, positionOf } from '../position.js';
import type { Wiring } from '../wiring.js';
import { Paths } from './paths.js';
import type { Registry } from './registry.js';

/** `@Factory` and `create` on a key that has no factory which they could run. */
export function findMissingFactories(registry: Registry, wiring: Wiring): Finding[] {
  const uses = wiring.uses.filter(
    (use) =>
      use.manner === 'fresh' &&
      registry.covers(use) &&
      (use.reach === 'test') === registry.withTests,
  );
  const paths = new Paths(registry, wiring.consumers);

  return uses.flatMap((use): Finding | [] => {
    const sources = registry.behindAliases(use.key).filter(({ role }) => role !== 'declares');
    const [first] = sources;
    if (!first) return [];
    // A wrapper is a factory of sorts, which runs again around the same value.
    const isStored = sources.every(
      ({ lifetime, key }) => lifetime === 'value' && registry.additions(key).length === 0,
    );
    if (!isStored && !sources.every(({ async }) => async)) return [];

    const doubt = wiring.unseenRegistration(use.key, use.reach);
    const asker = use.member ? `@Factory on ${use.member}` : 'create()';
    const what = isStored ? 'is only ever a stored value' : 'has only an async factory';
    const where = formatPosition(positionOf(first.node));
    return {
      severity: doubt === undefined && !use.unsure ? 'error' : 'unchecked',
      code: isStored ? 'NO_FACTORY' : 'NOT_READY',
      node: use.node,
      path: paths.to(use),
      message: `${asker} builds a new ${use.key.name}, which ${what} (${where})${doubt ? ` as far as can be seen, but ${doubt}` : ''}.`,
      cure: isStored
        ? `Read it with ${use.member ? '@Injected' : 'requireResolve'}, or register a factory for it.`
        : 'Make it transient, and await requireResolveAsync.',
    };
  });
}
