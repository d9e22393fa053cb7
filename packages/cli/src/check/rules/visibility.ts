import { groupBy } from '../collections.js';
import {
  ancestry,
  ANY_BELOW,
  isKnown,
  SHARED,
  SOME_ROOT,
  unforked,
  type Container,
} from '../containers.js';
import type { Key, Registration, Wiring } from '../wiring.js';

/** What one container finds for a key. */
export interface Lookup {
  /** The registrations that it may use. */
  readonly found: readonly Registration[];
  /** Whether it cannot be told which container the reader is, or which a registration went to. */
  readonly isBlurred: boolean;
  /** Whether that leaves it open if the key is found at all. */
  readonly isInDoubt: boolean;
}

/** Whether a registration supplies its key, and does not only wrap it. */
export function gives({ role }: Registration): boolean {
  return role !== 'wraps';
}

/** Tells which of the registrations that the application runs a container can see. */
export class Visibility {
  readonly running: readonly Registration[];
  readonly #wiring: Wiring;
  readonly #byKey: Map<Key, Registration[]>;
  /** The containers other than scopes that something is registered in. */
  readonly #filled: ReadonlySet<Container>;
  readonly #roots: ReadonlySet<Container>;

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
    this.running = wiring.registrations.filter(({ reach }) => reach === 'runs');
    this.#byKey = groupBy(this.running, ({ key }) => key);
    const containers = this.running.map(({ container }) => unforked(container));
    this.#filled = new Set(containers.filter((each) => isKnown(each) && each.place !== 'scope'));
    this.#roots = new Set([...this.#filled].filter(({ place }) => place === 'root'));
  }

  of(key: Key): readonly Registration[] {
    return this.#byKey.get(key) ?? [];
  }

  /** `chain` is the reader, and the containers above it. */
  lookUp(key: Key, chain: readonly Container[]): Lookup {
    const all = this.of(key);
    const top = chain.at(-1) ?? SHARED;
    const inChain = all.filter(
      ({ container }) => chain.includes(unforked(container)) && isKnown(container),
    );
    const isBelow = ({ container }: Registration): boolean =>
      chain[0] === ANY_BELOW && ancestry(container).some((above) => above === chain[1]);
    const defaults = all.filter(({ role }) => role === 'default');
    const others = all.filter((each) => {
      if (inChain.includes(each) || each.role === 'default') return false;
      if (isBelow(each)) return true;
      // A reader that is not known may be any container. One that is known is none of the others.
      if (top === SOME_ROOT) return each.container.place === 'root' || !isKnown(each.container);
      return !isKnown(top) || !isKnown(unforked(each.container));
    });

    const winners = this.#winners(inChain, chain);
    const isSettled = winners.some(
      ({ role, isUnconditional }) => role === 'provides' && isUnconditional,
    );
    const candidates = [
      ...groupBy(isSettled ? others.filter(isBelow) : others, ({ container }) => container),
    ].flatMap(([container, own]) => this.#winners(own, ancestry(container)));
    const isProvided =
      isSettled ||
      candidates.some(({ role, isUnconditional }) => role === 'provides' && isUnconditional);
    const found = [...winners, ...candidates, ...(isProvided ? [] : defaults)];
    const isSure =
      [...winners, ...defaults, ...candidates.filter(isBelow)].some(gives) ||
      this.#isEverywhere(candidates.filter(gives), top);
    return {
      found,
      isBlurred:
        new Set(candidates.map(({ container }) => container)).size > (isKnown(top) ? 0 : 1),
      isInDoubt: !isSure && found.some(gives),
    };
  }

  /** Whether another registration in the same container takes the place of this one. */
  isReplaced(registration: Registration): boolean {
    const { key, container, role, module, order } = registration;
    if (role !== 'provides' || !isKnown(container)) return false;
    const rank = (each: Registration): number => (each.module?.replaces.has(key) ? 1 : 0);
    return this.of(key).some((other) => {
      if (other === registration || other.container !== container || other.role !== role)
        return false;
      const wins =
        other.module === module || rank(other) === rank(registration)
          ? other.order > order
          : rank(other) > rank(registration);
      return wins && this.#wiring.areTogether(registration, other);
    });
  }

  /** Leaves out what a nearer container, or a later registration, surely hides. */
  #winners(registrations: readonly Registration[], chain: readonly Container[]): Registration[] {
    if (registrations.length < 2) return [...registrations];
    const depth = ({ container }: Registration): number => chain.indexOf(unforked(container));
    const nearest = Math.min(
      ...registrations
        .filter(({ role, isUnconditional }) => role === 'provides' && isUnconditional)
        .map(depth),
    );
    return registrations.filter((each) => depth(each) <= nearest && !this.isReplaced(each));
  }

  /** Whether registrations that may or may not be the reader's leave no room for a container that lacks them. */
  #isEverywhere(registrations: readonly Registration[], top: Container): boolean {
    const containers = new Set(registrations.map(({ container }) => unforked(container)));
    if (containers.size === 0) return false;
    if (isKnown(top)) {
      const rivals = containers.has(SOME_ROOT) ? this.#roots : this.#filled;
      return (
        (containers.has(SOME_ROOT) && top === SHARED) || [...rivals].every((each) => each === top)
      );
    }
    const isUsual = (each: Container): boolean =>
      each === SHARED || each.place === 'scope' || !isKnown(each);
    const allHaveIt = (readers: readonly Container[]): boolean =>
      readers.length > 0 &&
      readers.every((reader) => ancestry(reader).some((each) => containers.has(each)));
    // A framework that is given a container, as by a provider, reads from that one.
    const provided = [...this.#wiring.handedOver].filter((each) => !isUsual(each));
    return [...containers].some(isUsual) || allHaveIt([...this.#roots]) || allHaveIt(provided);
  }
}
