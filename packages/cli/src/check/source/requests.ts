// Which code runs during a request, and where its writes through `UnifiedDI` go. The run-time rule
// that this mirrors is core's `destinationOf`.
import ts from 'typescript';
import { groupBy } from '../collections.js';
import { BUILDING, isKnown, SOME_SCOPE, type Container } from '../containers.js';
import type { Key, Registration, SharedWrite } from '../wiring.js';
import type { Callers } from './callers.js';
import { addsEventHandler, addsRoute, isNextHandler } from './handlers.js';
import type { Context, Fact, Site } from './model/contexts.js';

/** A fact of the running application, and the context in which it holds. */
export interface Running {
  readonly fact: Fact;
  readonly context: Context;
}

export class Requests {
  readonly #callers: Callers;
  readonly #facts: readonly Running[];
  readonly #byKey: ReadonlyMap<Key, Registration[]>;
  readonly #frameworks: ReadonlySet<string>;

  constructor(callers: Callers, facts: readonly Running[], registrations: Iterable<Registration>) {
    this.#callers = callers;
    this.#facts = facts;
    this.#byKey = groupBy(
      [...registrations].filter(({ reach }) => reach !== 'test'),
      ({ key }) => key,
    );
    this.#frameworks = new Set(
      facts.flatMap(({ fact }) => (fact.kind === 'server' ? fact.framework : [])),
    );
  }

  /** Whether each scope has its own value for a key, or for what the key is an alias of. */
  isPerRequest(first: Key, besides?: Registration): boolean {
    const keys = new Set([first]);
    for (const key of keys) {
      for (const each of this.#byKey.get(key) ?? []) {
        if (each === besides) continue;
        if (each.lifetime === 'scoped' || each.container.place === 'scope') return true;
        const target =
          each.role === 'provides' && each.lifetime === 'alias' && each.dependencies[0];
        if (target) keys.add(target.use.key);
      }
    }
    return false;
  }

  /** Whether code may run with a scope current. With `again`, only if each request runs it anew. */
  isInRequest(first: Context, ambient?: Container, again = false): boolean {
    if (
      ambient &&
      ambient.place !== 'scope' &&
      (ambient.place !== 'unknown' || ambient === BUILDING)
    )
      return false;
    if (ambient?.place === 'scope' && !again) return true;
    const contexts = new Set([first]);
    for (const context of contexts) {
      if (again && ts.isSourceFile(context.root)) continue;
      if (this.#frameworks.has('next') && isNextHandler(context.root)) return true;
      if (context.facts.some((fact) => this.#needsScope(fact))) return true;
      for (const { from, edge } of this.#callers.of(context)) {
        if (edge?.runsIn?.place === 'scope') return true;
        if (edge && this.#frameworks.has('http') && addsRoute(edge)) return true;
        if (edge && (addsEventHandler(edge) || (edge.runsIn && isKnown(edge.runsIn)))) continue;
        contexts.add(from);
      }
    }
    return false;
  }

  /** The container that a registration goes to: a scope, if `UnifiedDI` writes a request's own key. */
  destinationOf(registration: Registration, { context }: Site): Container {
    const { key, ambient, container, lifetime, role } = registration;
    if (!ambient || role === 'declares') return container;
    const isDeclared = this.#byKey.get(key)?.some((each) => each.role === 'declares');
    // A declared key is never written to the root: outside a scope the write throws.
    const stays =
      (isDeclared && ambient.place !== 'root') ||
      (lifetime !== 'scoped' &&
        this.isPerRequest(key, registration) &&
        this.isInRequest(context, ambient));
    if (!stays) return container;
    return ambient.place === 'scope' ? ambient : SOME_SCOPE;
  }

  /** The writes that requests make to the root. `sites` has each registration in its true container. */
  sharedWrites(sites: ReadonlyMap<Registration, Site>): SharedWrite[] {
    const registered = [...sites].flatMap(([registration, { context }]) => {
      const { key, node, call, ambient, container, reach, role, lifetime, eager } = registration;
      if (!ambient || reach !== 'runs' || container.place === 'scope' || role === 'declares')
        return [];
      const replaces = this.#byKey
        .get(key)
        ?.some(
          (other) => other.call !== call && other.reach === 'runs' && other.role !== 'default',
        );
      // A module that is loaded during a request registers its services once, and for everybody.
      const isOnce =
        lifetime === 'scoped' || !registration.isUnconditional || !!registration.module;
      const isShared =
        eager || lifetime === 'value' || replaces
          ? this.isInRequest(context, ambient)
          : !isOnce && this.isInRequest(context, ambient, true);
      return isShared ? { key, node } : [];
    });
    const removed = this.#facts.flatMap(({ fact, context }) => {
      if (fact.kind !== 'removal' || (fact.key && this.isPerRequest(fact.key))) return [];
      return this.isInRequest(context, fact.ambient) ? { key: fact.key, node: fact.node } : [];
    });
    return [...registered, ...removed];
  }

  /** Code that requires a scoped key would throw outside a scope, whatever calls it. */
  #needsScope(fact: Fact): boolean {
    if (fact.kind !== 'use' || !fact.use.isAmbient || fact.use.optional || fact.timing !== 'now')
      return false;
    const own = this.#byKey.get(fact.use.key) ?? [];
    return (
      fact.use.container.place === 'unknown' &&
      fact.use.container !== BUILDING &&
      own.some(({ lifetime }) => lifetime === 'scoped')
    );
  }
}
