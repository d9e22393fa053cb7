import type ts from 'typescript';
import type { NodeLifetime } from '../../lifetimes.js';
import { groupBy } from '../collections.js';
import type { Key, Reach, Registration, Wiring } from '../wiring.js';

/** The registrations of the application, or of the application and its tests, by key. */
export class Registry<At = ts.Node> {
  readonly all: readonly Registration<At>[];
  readonly #byKey: ReadonlyMap<Key<At>, Registration<At>[]>;

  readonly withTests: boolean;
  readonly #reaches: readonly Reach[];

  constructor(
    {
      registrations,
      entry,
    }: Pick<Wiring, 'entry'> & { registrations: readonly Registration<At>[] },
    extent: 'application' | 'tests',
  ) {
    this.withTests = extent === 'tests';
    // With no entry point, code that nothing is seen to run is checked too: it may be a library's.
    this.#reaches = entry
      ? ['runs']
      : ['runs', 'offered', 'unused', ...(this.withTests ? (['test'] as const) : [])];
    this.all = registrations.filter((registration) => this.covers(registration));
    this.#byKey = groupBy(this.all, ({ key }) => key);
  }

  /** Whether a use or a registration is in the code that this is about. */
  covers({ reach }: { readonly reach: Reach }): boolean {
    return this.#reaches.includes(reach);
  }

  keys(): Iterable<Key<At>> {
    return this.#byKey.keys();
  }

  of(key: Key<At>): readonly Registration<At>[] {
    return this.#byKey.get(key) ?? [];
  }

  has(key: Key<At>): boolean {
    return this.of(key).some(({ role }) => role !== 'wraps');
  }

  /** The registrations of which one gives the key. Which one is decided only at run time. */
  providers(key: Key<At>): Registration<At>[] {
    const own = this.of(key).filter(({ role }) => role === 'provides');
    const isReplaced = own.some(
      ({ container, reach }) => container.place === 'root' && reach !== 'test',
    );
    return isReplaced ? own : [...own, ...this.of(key).filter(({ role }) => role === 'default')];
  }

  /** The contributions and wrappers of a key, which all run. */
  additions(key: Key<At>): Registration<At>[] {
    return this.of(key).filter(({ role }) => role === 'adds' || role === 'wraps');
  }

  /** Whether `declareScoped` says that each scope supplies the key. */
  isDeclaredScoped(key: Key<At>): boolean {
    return this.of(key).some(({ role }) => role === 'declares');
  }

  /** The providers of a key, with those of its target in place of an alias. */
  behindAliases(key: Key<At>): Registration<At>[] {
    const keys = new Set([key]);
    const found: Registration<At>[] = [];
    for (const current of keys) {
      for (const registration of this.of(current)) {
        const { role, lifetime, dependencies } = registration;
        const target = role === 'provides' && lifetime === 'alias' && dependencies[0]?.use.key;
        if (target) keys.add(target);
        else found.push(registration);
      }
    }
    return found.filter(({ role }) => role !== 'wraps');
  }

  /** A registration's lifetime. A wrapper has that of what it wraps, if that has only one. */
  lifetimeOf(registration: Registration<At>): NodeLifetime | undefined {
    if (registration.role !== 'wraps') return registration.lifetime;
    if (this.isDeclaredScoped(registration.key)) return 'scoped';
    const lifetimes = new Set(
      this.behindAliases(registration.key).map(({ lifetime, role }) => {
        if (role === 'adds') return 'transient';
        return lifetime === 'value' ? 'singleton' : lifetime;
      }),
    );
    return lifetimes.size === 1 ? [...lifetimes][0] : undefined;
  }
}
