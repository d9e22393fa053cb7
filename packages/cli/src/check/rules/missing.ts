import { groupBy } from '../collections.js';
import { ancestry } from '../containers.js';
import type { Finding } from '../finding.js';
import type { Key, Registration, Use, Wiring } from '../wiring.js';
import { findConditional } from './conditional.js';
import { findMissingNames } from './families.js';
import { isAsked, traceResolutions, type Certainty, type Resolution } from './resolutions.js';
import { explainAbsence, explainDistance, subjectOf, type Explanation } from './missing-causes.js';
import { Paths } from './paths.js';
import type { Registry } from './registry.js';
import { gives, Visibility } from './visibility.js';

type Verdict = Explanation & Pick<Finding, 'severity'>;

/** Keys that the application requires, and that the container which is asked does not have. */
export function findMissing(registry: Registry, wiring: Wiring): Finding[] {
  const visibility = new Visibility(wiring);
  const resolutions = traceResolutions(wiring, visibility);
  const paths = new Paths(registry, wiring.consumers);
  const classifier = new Classifier(wiring, resolutions);

  const asked = resolutions
    .filter(({ use }) => !use.family)
    .flatMap((resolution) => report(resolution.use, classifier.resolution(resolution), paths));
  // Code that the application does not run has no container, so any registration will do for it.
  const traced = new Set(resolutions.map(({ use }) => use));
  const others = wiring.uses
    .filter(
      (use) =>
        !wiring.entry &&
        !traced.has(use) &&
        registry.covers(use) &&
        !use.optional &&
        !use.family &&
        !wiring.isPublic(use.key) &&
        !registry.has(use.key),
    )
    .flatMap((use) =>
      report(use, classifier.absent(use, use.reach === 'runs' ? 'replaced' : 'idle'), paths),
    );

  const wrapped = registry.all.flatMap((wrapper) => {
    if (gives(wrapper)) return [];
    const use: Use = {
      ...wrapper,
      optional: false,
      unsure: !wrapper.isUnconditional,
      manner: 'input',
    };
    const chain = ancestry(wrapper.container);
    const lookup = visibility.lookUp(wrapper.key, chain);
    const verdict =
      wrapper.reach === 'runs'
        ? classifier.resolution({
            use: { ...use, unsure: false },
            chain,
            lookup,
            holder: undefined,
            certainty: use.unsure ? 'gated' : 'sure',
          })
        : !registry.has(wrapper.key) &&
          !wiring.isPublic(wrapper.key) &&
          classifier.absent(use, 'idle');
    return report(use, verdict || undefined, paths, 'decorate()');
  });
  return [
    ...asked,
    ...others,
    ...wrapped,
    ...findUnsupplied(registry, wiring, resolutions),
    ...findMissingNames(registry, wiring, resolutions, paths),
    ...findConditional(registry, wiring, paths),
  ];
}

/** Keys that tests require, and that neither they nor the application register. */
export function findMissingInTests(registry: Registry, wiring: Wiring): Finding[] {
  const paths = new Paths(registry, wiring.consumers);
  const classifier = new Classifier(wiring, []);
  const isLost = ({ reach, key }: Use | Registration): boolean =>
    reach === 'test' && !registry.has(key);
  const wrappers = registry.all
    .filter(isLost)
    .map((wrapper): Use => ({ ...wrapper, optional: false, unsure: false, manner: 'input' }));
  return [
    ...wiring.uses.filter((use) => isLost(use) && !use.optional && !use.family),
    ...wrappers,
  ].flatMap((use) =>
    report(
      use,
      classifier.absent(use, 'sure'),
      paths,
      wrappers.includes(use) ? 'decorate()' : undefined,
    ),
  );
}

function report(use: Use, verdict: Verdict | undefined, paths: Paths, by?: string): Finding | [] {
  if (!verdict) return [];
  const path = paths.to(use);
  const { severity, predicate, cure } = verdict;
  const message = `${subjectOf(by ?? use.member, path)} ${predicate}.`;
  return { severity, code: 'NOT_REGISTERED', node: use.node, path, message, cure };
}

/** Decides how sure it is that a key which is not found is a fault. */
class Classifier {
  readonly #wiring: Wiring;
  readonly #registrations: Map<Key, Registration[]>;
  readonly #resolutions: Map<Key, Resolution[]>;

  constructor(wiring: Wiring, resolutions: readonly Resolution[]) {
    this.#wiring = wiring;
    this.#registrations = groupBy(wiring.registrations.filter(gives), ({ key }) => key);
    this.#resolutions = groupBy(resolutions, ({ use }) => use.key);
  }

  resolution({ use, chain, holder, certainty, lookup }: Resolution): Verdict | undefined {
    if (use.optional || (lookup.found.some(gives) && !lookup.isInDoubt)) return undefined;
    if (this.#isLeftToHost(use.key, certainty)) return undefined;
    if (lookup.isInDoubt)
      return certainty === 'idle'
        ? undefined
        : this.#unchecked(use, explainDistance(use, lookup.found, chain, true));

    const elsewhere = (this.#registrations.get(use.key) ?? []).filter(
      ({ reach }) => reach !== 'test',
    );
    const running = elsewhere.filter(({ reach }) => reach === 'runs');
    if (elsewhere.length === 0) return this.absent(use, certainty);
    // What only scopes register is judged by the rule on captives, which knows who outlives them.
    if ((holder ?? use.member) && running.some(({ container }) => container.place === 'scope'))
      return undefined;

    const explanation =
      running.length > 0
        ? explainDistance(use, running, chain, false)
        : explainAbsence(use.key, this.#wiring);
    const doubt =
      this.#wiring.unseenRegistration(use.key, use.reach) ??
      (running.length > 0
        ? undefined
        : elsewhere.map((each) => this.#wiring.unseenCaller(each)).find(Boolean));
    const isMetElsewhere = this.#resolutions
      .get(use.key)
      ?.some((other) => other.use.node === use.node && other.lookup.found.some(gives));
    if (certainty === 'idle')
      return isMetElsewhere || doubt ? undefined : { ...explanation, severity: 'warning' };
    if (doubt) return this.#unchecked(use, explanation, doubt);
    if (certainty === 'gated' || (certainty === 'likely' && isMetElsewhere)) {
      return this.#unchecked(use, explanation, 'it cannot be told whether this read happens there');
    }
    return { ...explanation, severity: certainty === 'possible' ? 'warning' : 'error' };
  }

  /** A library's host calls its exports, having added its modules and registered its public keys. */
  #isLeftToHost(key: Key, certainty: Certainty): boolean {
    if (!this.#wiring.isLibrary || isAsked(certainty)) return false;
    return (
      this.#wiring.isPublic(key) ||
      !!this.#registrations.get(key)?.some(({ reach }) => reach === 'offered')
    );
  }

  /** For a key that nothing but tests register. `replaced` is for a build that another takes the place of. */
  absent(use: Use, certainty: Certainty | 'replaced'): Verdict {
    const explanation = explainAbsence(use.key, this.#wiring);
    const doubt = this.#wiring.unseenRegistration(use.key, use.reach);
    if (doubt)
      return this.#unchecked(
        use,
        { ...explanation, predicate: 'has no registration that can be seen' },
        doubt,
      );
    if (use.unsure)
      return this.#unchecked(
        use,
        explanation,
        'it is only one of the keys that may be asked for here',
      );
    // A program uses only a part of what another package, or its own project, has.
    const isForeign = this.#wiring.isForeign(use.node);
    if (isForeign && certainty === 'gated')
      return this.#unchecked(use, explanation, 'it cannot be told whether this read happens');
    const isHarmless =
      certainty === 'replaced' || (certainty === 'idle' && (!!this.#wiring.entry || isForeign));
    return { ...explanation, severity: isHarmless ? 'warning' : 'error' };
  }

  #unchecked({ key }: Use, { predicate }: Explanation, doubt?: string): Verdict {
    return {
      severity: 'unchecked',
      predicate: doubt ? `${predicate}, but ${doubt}` : predicate,
      cure: `Register ${key.name} by name where this can see it, or cover it with validate() at run time.`,
    };
  }
}

/** Keys that each scope is declared to supply, and that none does. */
function findUnsupplied(
  registry: Registry,
  wiring: Wiring,
  resolutions: readonly Resolution[],
): Finding[] {
  return registry.all.flatMap(({ key, node, role, reach }): Finding | [] => {
    if (role !== 'declares' || wiring.unseenRegistration(key, reach)) return [];
    const suppliers = wiring.registrations.filter(
      (each) => each.key === key && each.role === 'provides' && each.reach !== 'test',
    );
    const isSupplied = suppliers.some(
      (each) => reach !== 'runs' || each.reach === 'runs' || wiring.unseenCaller(each),
    );
    const isRequired = wiring.uses.some(
      (use) => use.key === key && !use.optional && registry.covers(use),
    );
    if (isSupplied || !isRequired) return [];
    const isNeeded = resolutions.some(
      ({ use, certainty }) => use.key === key && !use.optional && isAsked(certainty),
    );
    if (!isNeeded && (wiring.entry || wiring.isPublic(key))) return [];
    return {
      severity: isNeeded ? 'error' : 'warning',
      code: 'NOT_REGISTERED',
      node,
      path: [key],
      message: `${key.name} is declared as scoped and is required, but no scope supplies it.`,
      cure: `Call scope.registerInstance(${key.name}, value) where each scope is opened.`,
    };
  });
}
