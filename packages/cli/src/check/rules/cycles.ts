import { labelsOf, type Finding } from '../finding.js';
import type { Dependency, Key, Registration, Use } from '../wiring.js';
import { largestSubset, removePath, takeCycles, type Edges } from './graphs.js';
import type { Registry } from './registry.js';

const CURE =
  'Break it with an @Injected member that the constructor does not read, or with initCompleted.';

/** A path that ends where it begins. */
export interface Cycle<At> {
  /** The read with which it begins. */
  readonly use: Use<At>;
  readonly path: Key<At>[];
  /** Whether it throws whichever registrations win. */
  readonly isSure: boolean;
}

export function findCycles(registry: Registry): Finding[] {
  return cyclesIn(registry).map(({ use, path, isSure }) => describe(use, path, isSure));
}

/** Cycles among what builds ask for. */
export function cyclesIn<At>(registry: Registry<At>): Cycle<At>[] {
  const builders = (key: Key<At>): Registration<At>[] => [
    ...registry.providers(key),
    ...registry.additions(key),
  ];
  const possible = ({ dependencies }: Registration<At>): Dependency<At>[] =>
    dependencies.filter(({ timing }) => timing !== 'later');
  const certain = (from: Registration<At>): Dependency<At>[] =>
    from.dependencies.filter(
      ({ timing, use }) =>
        timing === 'now' && (!use.optional || isSurelyPresent(use.key, from, registry)),
    );
  const next = (key: Key<At>, edges: typeof certain): Key<At>[] =>
    builders(key).flatMap((from) => edges(from).map(({ use }) => use.key));

  const doomed = largestSubset(
    registry.keys(),
    (key) => next(key, certain),
    (key, rest) => {
      const leadsOn = (from: Registration<At>): boolean =>
        certain(from).some(({ use }) => rest.has(use.key));
      const providers = registry.providers(key);
      return (
        (providers.length > 0 && providers.every(leadsOn)) || registry.additions(key).some(leadsOn)
      );
    },
  );

  const graphOf = (keys: Iterable<Key<At>>, edges: typeof certain): Edges<Key<At>> =>
    new Map([...keys].map((key) => [key, new Set(next(key, edges))]));
  const errors = takeCycles(graphOf(doomed, certain));
  const rest = graphOf(registry.keys(), possible);
  for (const cycle of errors) removePath(rest, cycle);

  const report = (path: Key<At>[], edges: typeof certain): Cycle<At> | [] => {
    const [first, second] = path;
    const edge =
      first &&
      builders(first)
        .flatMap(edges)
        .find(({ use }) => use.key === second);
    return edge ? { use: edge.use, path, isSure: edges === certain } : [];
  };
  return [
    ...errors.flatMap((path) => report(path, certain)),
    ...takeCycles(rest).flatMap((path) => report(path, possible)),
  ];
}

function describe({ node, member }: Use, path: Key[], isSure: boolean): Finding {
  const [name] = labelsOf(path);
  const why = member ? ` ${member} is read during construction, so it is not lazy.` : '';
  return {
    severity: isSure ? 'error' : 'unchecked',
    code: 'CYCLE',
    node,
    path,
    message: isSure
      ? `${name} depends on itself.${why}`
      : `${name} may depend on itself: that turns on a condition, or on which registration wins.`,
    cure: CURE,
  };
}

/** An optional read finds nothing if the key is registered later, in another container, or for scopes. */
function isSurelyPresent<At>(
  key: Key<At>,
  reader: Registration<At>,
  registry: Registry<At>,
): boolean {
  return (
    (!reader.eager || reader.async) &&
    registry
      .of(key)
      .every(({ container, lifetime }) => container.place === 'root' && lifetime !== 'scoped')
  );
}
