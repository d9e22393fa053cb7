import { withScopedDependency } from '../../lifetimes.js';
import { groupBy, remember } from '../collections.js';
import {
  ancestry,
  ANY_BELOW,
  BUILDING,
  isKnown,
  unforked,
  UNKNOWN_CONTAINER,
  type Container,
} from '../containers.js';
import type { Dependency, Registration, Use, Wiring } from '../wiring.js';
import type { Lookup, Visibility } from './visibility.js';

/**
 * How certainly the application asks for something, from the most certain.
 *
 * - `sure`: it does, in this container.
 * - `likely`: it does in one of several containers.
 * - `possible`: only if one name of a family is the one that is chosen.
 * - `gated`: only if a setting says so, or if something out of sight calls for it.
 * - `idle`: it is registered, and nothing asks.
 */
const CERTAINTIES = ['sure', 'likely', 'possible', 'gated', 'idle'] as const;
export type Certainty = (typeof CERTAINTIES)[number];

/** One use, as one container answers it. */
export interface Resolution {
  readonly use: Use;
  /** The container that is asked, and those above it. */
  readonly chain: readonly Container[];
  /** The registration whose build asks. */
  readonly holder: Registration | undefined;
  readonly certainty: Certainty;
  readonly lookup: Lookup;
}

/** `building` is the container that builds `holder`, and those above it. */
type Step<Result> = (
  dependency: Dependency,
  building: readonly Container[],
  holder: Registration | undefined,
  certainty: Certainty,
) => Result;

/** Follows what the application asks for through the registrations that answer, container by container. */
export function traceResolutions(wiring: Wiring, visibility: Visibility): Resolution[] {
  const resolutions: Resolution[] = [];
  const queues = new Map<Certainty, [Registration, readonly Container[]][]>(
    CERTAINTIES.map((level) => [level, []]),
  );
  const done = new Map<Registration, Set<Container | undefined>>();

  // A condition in code that several containers share may be what picks one of them.
  const byNode = groupBy(
    wiring.uses.filter(({ reach }) => reach === 'runs'),
    ({ node }) => node,
  );
  const mayChoose = ({ node, container }: Use): boolean =>
    container === BUILDING || !!byNode.get(node)?.some((other) => other.container !== container);

  const build = (
    registration: Registration,
    asker: readonly Container[],
    certainty: Certainty,
  ): void => void queues.get(certainty)?.push([registration, builderOf(registration, asker)]);

  const look: Step<Resolution> = ({ use, timing, gated }, building, holder, given) => {
    const chain = ancestry(use.container, building);
    const isChosen = timing === 'maybe' && mayChoose(use);
    const isGated = gated || (use.unsure && !use.family);
    const certainty = weakest(given, isGated ? 'gated' : isChosen ? 'likely' : 'sure');
    const resolution = { use, chain, holder, certainty, lookup: visibility.lookUp(use.key, chain) };
    resolutions.push(resolution);
    return resolution;
  };

  const ask: Step<void> = (dependency, ...rest) => {
    if (dependency.use.manner === 'test') return;
    const { use, chain, certainty: asked, lookup } = look(dependency, ...rest);
    const certainty = weakest(asked, use.family ? 'possible' : 'sure');
    for (const found of lookup.found) {
      build(found, chain, weakest(certainty, lookup.isBlurred ? 'likely' : 'sure'));
      if (found.role !== 'declares') continue;
      for (const supplied of visibility.of(use.key)) {
        if (supplied.container.place === 'scope')
          build(supplied, ancestry(supplied.container), weakest(certainty, 'likely'));
      }
    }
  };

  for (const read of wiring.reads) ask(read, [], undefined, 'sure');
  const active = visibility.running.filter((registration) => !visibility.isReplaced(registration));
  for (const registration of active) {
    if (registration.eager || registration.starts) build(registration, [], 'sure');
    if (!wiring.validated.has(unforked(registration.container))) continue;
    // Validation builds nothing, and sees only what is declared.
    const declared = registration.dependencies.filter(
      ({ use }) => use.container === BUILDING && (use.manner === 'input' || use.member),
    );
    for (const dependency of declared)
      look(dependency, builderOf(registration, []), registration, 'likely');
  }

  for (const [certainty, queue] of queues) {
    if (certainty === 'idle') {
      // Any token that is imported brings its default, so one program of many need not be able to build it.
      const isIdle = (each: Registration): boolean =>
        !done.has(each) &&
        (each.role !== 'default' || !(wiring.entry || wiring.isForeign(each.call)));
      for (const registration of active.filter(isIdle)) build(registration, [], 'idle');
    }
    for (const [registration, chain] of queue) {
      const builders = remember(done, registration, () => new Set());
      if (builders.has(chain[0])) continue;
      builders.add(chain[0]);
      for (const dependency of registration.dependencies)
        ask(dependency, chain, registration, certainty);
    }
  }
  return resolutions;
}

/** The container in which a registration is built, and those above it. With no asker, any that may ask. */
function builderOf(
  { container, lifetime, role }: Registration,
  asker: readonly Container[],
): readonly Container[] {
  const isShared =
    !!lifetime && (lifetime === 'value' || withScopedDependency(lifetime) === 'captures');
  // The root owns what a default builds, unless its lifetime ties it to whoever asks.
  if (role === 'default' && (isShared || !lifetime || asker.length === 0))
    return asker.length > 0 ? asker.slice(-1) : [UNKNOWN_CONTAINER];
  const anywhere = [ANY_BELOW, ...ancestry(container)];
  if (isShared) return ancestry(container);
  // A wrapper has the lifetime of what it wraps, and a scoped key may be read from whichever scope is current.
  if (!lifetime || asker.length === 0) return anywhere;
  if (lifetime === 'scoped') {
    const scope = asker.findIndex(({ place }) => place === 'scope');
    return scope < 0 ? anywhere : asker.slice(scope);
  }
  // Of an asker that is not known, this much is: it sees the registration.
  return asker[0] && isKnown(asker[0]) ? asker : anywhere;
}

/** Whether the application is seen to ask, in one container or another. */
export function isAsked(certainty: Certainty): boolean {
  return certainty === 'sure' || certainty === 'likely';
}

function weakest(a: Certainty, b: Certainty): Certainty {
  return CERTAINTIES.indexOf(a) > CERTAINTIES.indexOf(b) ? a : b;
}
