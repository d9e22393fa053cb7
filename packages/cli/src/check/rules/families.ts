import { groupBy } from '../collections.js';
import type { Finding } from '../finding.js';
import { isNameOf, type Key, type Use, type Wiring } from '../wiring.js';
import { explainAbsence, explainDistance, subjectOf } from './missing-causes.js';
import type { Paths } from './paths.js';
import type { Registry } from './registry.js';
import { isAsked, type Resolution } from './resolutions.js';
import { gives } from './visibility.js';

/** With more names than this missing at one place, they share a finding. */
const MOST_LISTED = 10;

/** A read of one name, or of any name, of a family. It has no `chain` if the application does not run it. */
type Read = Pick<Resolution, 'use' | 'certainty'> & Partial<Resolution>;

/**
 * Reads of `named(Key, name)` whose name is chosen at run time. One name that is missing is a warning, as
 * it may never be chosen. If all are missing, the read fails whatever the name is.
 */
export function findMissingNames(
  registry: Registry,
  wiring: Wiring,
  resolutions: readonly Resolution[],
  paths: Paths,
): Finding[] {
  const traced = new Set(resolutions.map(({ use }) => use));
  const untraced = wiring.uses.flatMap((use): Read | [] =>
    use.family && !wiring.entry && !traced.has(use) && registry.covers(use)
      ? { use, certainty: 'idle' }
      : [],
  );
  const failing = [...resolutions, ...untraced].filter(({ use, certainty, lookup }: Read) => {
    if (!use.family || use.optional || (wiring.isPublic(use.key) && !isAsked(certainty)))
      return false;
    if (lookup?.found.some(gives)) return false;
    return (
      isAsked(certainty) ||
      !registry
        .of(use.key)
        .some((each) => gives(each) && (!lookup || wiring.isLibrary || each.reach === 'runs'))
    );
  });

  return [...groupBy(failing, ({ use }) => use.node).values()]
    .flatMap((reads) => [...groupBy(reads, ({ use }) => use.family!)])
    .flatMap(([pattern, reads]) => report(pattern, reads, registry, wiring, paths));
}

function report(
  pattern: Key,
  reads: readonly Read[],
  registry: Registry,
  wiring: Wiring,
  paths: Paths,
): Finding[] {
  const { use: first, certainty } = reads[0]!;
  const base = pattern.base!;
  const finding = (
    use: Use,
    key: Key,
    severity: Finding['severity'],
    predicate: string,
    cure: string,
  ): Finding => {
    const path = [...paths.to(use).slice(0, -1), key];
    return {
      severity,
      code: 'NOT_REGISTERED',
      node: use.node,
      path,
      message: `${subjectOf(use.member, path)} ${predicate}.`,
      cure,
    };
  };
  const cureForAll = `Register each name with named(${base.name}, name) as its key, or read it as optional.`;

  const doubtOf = ({ use }: Read): string | undefined =>
    wiring.unseenRegistration(use.key, use.reach);
  const missing = reads.filter((read) => !doubtOf(read));
  if (missing.length === 0) {
    // A name of any type is listed as computed already.
    if (first.key.isPattern) return [];
    return [
      finding(
        first,
        pattern,
        'unchecked',
        `has names with no registration that can be seen, but ${doubtOf(reads[0]!)}`,
        cureForAll,
      ),
    ];
  }

  const names = wiring.registrations.filter(
    (each) => isNameOf(each.key, base) && gives(each) && each.reach !== 'test',
  );
  const counts = (each: (typeof names)[number]): boolean =>
    each.reach === 'runs' ||
    (isAsked(certainty) ? !!wiring.unseenCaller(each) : registry.covers(each));
  if (!names.some(counts) && !wiring.unseenRegistration(pattern, first.reach)) {
    const isSure =
      isAsked(certainty) || (names.length === 0 && !wiring.entry && !wiring.isForeign(first.node));
    const cure = names[0] ? explainAbsence(names[0].key, wiring).cure : cureForAll;
    return [
      finding(
        first,
        pattern,
        isSure ? 'error' : 'warning',
        `fails whatever the name is, as the application registers no name of ${base.name}`,
        cure,
      ),
    ];
  }

  const byKey = [
    ...groupBy(
      missing.filter(({ use }) => !use.key.isPattern),
      ({ use }) => use.key,
    ),
  ];
  if (byKey.length > MOST_LISTED) {
    const listed = byKey
      .slice(0, MOST_LISTED)
      .map(([key]) => key.name)
      .join(', ');
    return [
      finding(
        first,
        pattern,
        'warning',
        `has ${byKey.length} names that are not registered: ${listed} and more`,
        cureForAll,
      ),
    ];
  }
  return byKey.map(([key, [read]]) => {
    const { use, chain } = read!;
    const running = registry.of(key).filter((each) => gives(each) && each.reach === 'runs');
    const { predicate, cure } =
      chain && running.length > 0
        ? explainDistance(use, running, chain, false)
        : explainAbsence(key, wiring);
    return finding(
      use,
      key,
      'warning',
      `is one of the names that may be asked for here, and ${predicate}`,
      cure,
    );
  });
}
