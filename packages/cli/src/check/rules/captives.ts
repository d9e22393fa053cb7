import type ts from 'typescript';
import { withScopedDependency } from '../../lifetimes.js';
import { BUILDING } from '../containers.js';
import { labelsOf, type Finding } from '../finding.js';
import type { Dependency, Key, Registration } from '../wiring.js';
import { largestSubset, shortestPath } from './graphs.js';
import type { Registry } from './registry.js';

/** A singleton that needs what only a scope has. */
export interface Captive<At> {
  readonly holder: Registration<At>;
  readonly kept: Dependency<At>;
  /** From the key that it keeps to the one that lives in scopes. */
  readonly way: Key<At>[];
  /** Whether that is so whichever registrations win, and whichever branches run. */
  readonly isSure: boolean;
}

export function findCaptives(registry: Registry): Finding[] {
  return captivesIn(registry).map((captive) => describe(captive, registry));
}

/** Singletons outside any scope that need what only a scope has. */
export function captivesIn<At>(registry: Registry<At>): Captive<At>[] {
  const needs = new ScopeNeeds(registry);
  return registry.all.flatMap((holder) => {
    const lifetime = registry.lifetimeOf(holder);
    if (!lifetime || withScopedDependency(lifetime) !== 'captures') return [];
    if (holder.container.place === 'scope' || registry.isDeclaredScoped(holder.key)) return [];
    if (![...registry.providers(holder.key), ...registry.additions(holder.key)].includes(holder))
      return [];
    return needs.kept(holder).flatMap((kept) => {
      const { use, timing } = kept;
      const isSure =
        timing !== 'maybe' && holder.container.place !== 'unknown' && needs.surely.has(use.key);
      const way = needs.wayToScope(use.key, isSure);
      return way ? { holder, kept, way, isSure } : [];
    });
  });
}

function describe(
  { holder, kept: { use, timing }, way, isSure }: Captive<ts.Node>,
  registry: Registry,
): Finding {
  const scoped = way.at(-1)!;
  const found = { node: use.node, path: [holder.key, ...way] };
  const labels = labelsOf(found.path);
  const [name, scopedName] = [labels[0], labels.at(-1)];
  const cure =
    timing === 'later'
      ? `Use @Factory on ${use.member}, which builds in the current scope on every read.`
      : `Make ${name} scoped, or read ${scoped.name} after construction through @Injected.`;
  if (!isSure) {
    const doubt =
      holder.container.place === 'unknown'
        ? 'whether it is registered in a scope cannot be told'
        : 'that turns on a condition, or on which registration wins';
    const message = `The singleton ${name} may keep the scoped ${scopedName}: ${doubt}.`;
    return { ...found, severity: 'unchecked', code: 'CAPTIVE', message, cure };
  }
  if (!registry.of(scoped).some(({ lifetime }) => lifetime === 'scoped')) {
    const isMemberItself = timing === 'later' && scoped === use.key;
    const message = `${scopedName} is registered only in scopes, which the singleton ${name} cannot see.`;
    return {
      ...found,
      severity: 'error',
      code: 'NOT_REGISTERED',
      message,
      cure: `Declare it with declareScoped(${scoped.name}).${isMemberItself ? '' : ` ${cure}`}`,
    };
  }
  const message = `The singleton ${name} would keep the scoped ${scopedName} after its scope ends.`;
  return { ...found, severity: 'error', code: 'CAPTIVE', message, cure };
}

/** Which keys cannot be resolved outside a scope. */
class ScopeNeeds<At> {
  /** Whichever registrations win, and whichever branches run. */
  readonly surely: ReadonlySet<Key<At>>;
  readonly #possibly: ReadonlySet<Key<At>>;
  readonly #registry: Registry<At>;

  constructor(registry: Registry<At>) {
    this.#registry = registry;
    this.surely = this.#needing(true);
    this.#possibly = this.#needing(false);
  }

  /** The dependencies that an instance holds on to: what its build requires, and its members. */
  kept({ dependencies }: Registration<At>): Dependency<At>[] {
    return dependencies.filter(({ use, timing, gated }) => {
      // An object that a method makes later has another home, and is not the instance's own.
      const isOwnMember = use.member !== undefined && use.container === BUILDING && !gated;
      const isLazyMember = timing === 'later' && isOwnMember && use.manner !== 'fresh';
      if (timing === 'later' && !isLazyMember) return false;
      // A member reads a scoped key afresh from the current scope, and an optional read finds none.
      if (!isLazyMember && !use.optional) return true;
      const targets = this.#registry.behindAliases(use.key);
      if (targets.some(({ lifetime }) => lifetime === 'scoped')) return false;
      return !use.optional || targets.some(({ container }) => container.place !== 'scope');
    });
  }

  wayToScope(from: Key<At>, isSure: boolean): Key<At>[] | undefined {
    const needing = isSure ? this.surely : this.#possibly;
    if (!needing.has(from)) return undefined;
    return shortestPath(
      [from],
      (key) => this.#next(key, isSure).filter((other) => needing.has(other)),
      (key) => this.#livesInScopes(key, isSure),
    );
  }

  #needing(isSure: boolean): Set<Key<At>> {
    const registry = this.#registry;
    const free = largestSubset(
      registry.keys(),
      (key) => this.#next(key, isSure),
      (key, rest) => {
        if (this.#livesInScopes(key, isSure)) return false;
        const needs = (from: Registration<At>): boolean =>
          from.lifetime === 'scoped' ||
          this.#passedOn(from, isSure).some(
            (other) => registry.of(other).length > 0 && !rest.has(other),
          );
        const providers = this.#visibleProviders(key);
        const isNeeded = isSure
          ? providers.length > 0 && providers.every(needs)
          : providers.some(needs);
        return !isNeeded && !registry.additions(key).some(needs);
      },
    );
    return new Set([...registry.keys()].filter((key) => !free.has(key)));
  }

  #livesInScopes(key: Key<At>, isSure: boolean): boolean {
    const registry = this.#registry;
    if (registry.isDeclaredScoped(key)) return true;
    const providers = this.#visibleProviders(key);
    if (providers.length === 0) {
      return (
        registry.has(key) && registry.of(key).every(({ container }) => container.place === 'scope')
      );
    }
    return providers[isSure ? 'every' : 'some'](({ lifetime }) => lifetime === 'scoped');
  }

  /** A singleton outside any scope never sees what a scope registers. */
  #visibleProviders(key: Key<At>): Registration<At>[] {
    return this.#registry.providers(key).filter(({ container }) => container.place !== 'scope');
  }

  #next(key: Key<At>, isSure: boolean): Key<At>[] {
    const builders = [...this.#visibleProviders(key), ...this.#registry.additions(key)];
    return builders.flatMap((from) => this.#passedOn(from, isSure));
  }

  /** What a short-lived service needs becomes a need of whoever asks for it. */
  #passedOn(from: Registration<At>, isSure: boolean): Key<At>[] {
    const lifetime = this.#registry.lifetimeOf(from);
    if (lifetime ? withScopedDependency(lifetime) !== 'passes' : isSure) return [];
    return this.kept(from).flatMap(({ use, timing }) =>
      isSure && timing === 'maybe' ? [] : use.key,
    );
  }
}
