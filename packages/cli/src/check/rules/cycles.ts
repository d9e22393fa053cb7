import type { Finding } from '../finding.js';
import type { Dependency, Key, Registration } from '../wiring.js';
import { coveringCycles, largestSubset } from './graphs.js';
import type { Registry } from './registry.js';

const CURE =
  'Break it with an @Injected member that the constructor does not read, or with initCompleted.';

/** Cycles among what builds ask for. One is an error only if it throws whichever registrations win. */
export function findCycles(registry: Registry): Finding[] {
  const builders = (key: Key): Registration[] => [
    ...registry.providers(key),
    ...registry.additions(key),
  ];
  const possible = ({ dependencies }: Registration): Dependency[] =>
    dependencies.filter(({ timing }) => timing !== 'later');
  const certain = (from: Registration): Dependency[] =>
    from.dependencies.filter(
      ({ timing, use }) =>
        timing === 'now' && (!use.optional || isSurelyPresent(use.key, from, registry)),
    );
  const next = (key: Key, edges: typeof certain): Key[] =>
    builders(key).flatMap((from) => edges(from).map(({ use }) => use.key));

  const doomed = largestSubset(
    registry.keys(),
    (key) => next(key, certain),
    (key, rest) => {
      const leadsOn = (from: Registration): boolean =>
        certain(from).some(({ use }) => rest.has(use.key));
      const providers = registry.providers(key);
      return (
        (providers.length > 0 && providers.every(leadsOn)) || registry.additions(key).some(leadsOn)
      );
    },
  );

  const covered = new Set<Key>();
  const report = (keys: Iterable<Key>, edges: typeof certain, isError: boolean): Finding[] =>
    coveringCycles(keys, (key) => next(key, edges), covered).flatMap((path) => {
      const [first, second] = path as [Key, Key];
      const edge = builders(first)
        .flatMap(edges)
        .find(({ use }) => use.key === second);
      if (!edge) return [];
      const { node, member } = edge.use;
      const why = member ? ` ${member} is read during construction, so it is not lazy.` : '';
      return {
        severity: isError ? 'error' : 'unchecked',
        code: 'CYCLE',
        node,
        path,
        message: isError
          ? `${first.name} depends on itself.${why}`
          : `${first.name} may depend on itself: that turns on a condition, or on which registration wins.`,
        cure: CURE,
      };
    });
  return [...report(doomed, certain, true), ...report(registry.keys(), possible, false)];
}

/** An optional read finds nothing if the key is registered later, in another container, or for scopes. */
function isSurelyPresent(key: Key, reader: Registration, registry: Registry): boolean {
  return (
    (!reader.eager || reader.async) &&
    registry.of(key).every(({ place, lifetime }) => place === 'root' && lifetime !== 'scoped')
  );
}
