import type ts from 'typescript';
import { remember } from '../collections.js';
import type { Dependency, Reach, Timing, Use } from '../wiring.js';
import { waitsForUser } from './handlers.js';
import { conditionsOver, isStronger, weaker, type Condition } from './model/conditions.js';
import type { Context, Edge, Fact, Site } from './model/contexts.js';
import type { Start } from './starts.js';

const REACHES: readonly Reach[] = ['runs', 'offered', 'unused', 'test', 'foreign', 'skipped'];

/** `starts` and every context that they lead to. `follows` chooses among the edges. */
export function reachedFrom(
  starts: Iterable<Context>,
  follows: (edge: Edge) => boolean,
): Set<Context> {
  const contexts = new Set(starts);
  for (const context of contexts)
    for (const edge of context.edges) if (follows(edge)) contexts.add(edge.to);
  return contexts;
}

/** For each context that a start leads to, the strongest claim that it runs. */
export function reachesOf(starts: readonly Start[]): Map<Context, Reach> {
  const reaches = new Map<Context, Reach>();
  const forTests: Context[] = [];
  for (const reach of REACHES) {
    const first = starts.filter((start) => start.reach === reach).map(({ context }) => context);
    const contexts = reachedFrom(
      [...first, ...(reach === 'test' ? forTests : [])],
      ({ to, kind }) => {
        if (kind === 'test' && reach !== 'test') forTests.push(to);
        return !reaches.has(to) && (kind !== 'test' || reach === 'test');
      },
    );
    for (const context of contexts) if (!reaches.has(context)) reaches.set(context, reach);
  }
  return reaches;
}

/** Answers what contexts lead to, and how surely. */
export class CallGraph {
  readonly #uses: ReadonlyMap<Fact, Use>;
  readonly #isGate: (edge: Edge, conditions: readonly Condition[]) => boolean;
  readonly #incoming = new Map<Context, { from: Context; edge: Edge }[]>();
  /** The contexts that lead to a use. Most code leads to none, and need not be traced. */
  readonly #asking = new Set<Context>();
  readonly #conditions = new Map<Edge | Fact, readonly Condition[]>();
  readonly #sureFrom = new Map<Site, Set<object>>();

  constructor(
    contexts: Iterable<Context>,
    uses: ReadonlyMap<Fact, Use>,
    isGate: (edge: Edge, conditions: readonly Condition[]) => boolean,
  ) {
    this.#uses = uses;
    this.#isGate = isGate;
    for (const from of contexts) {
      for (const edge of from.edges)
        remember(this.#incoming, edge.to, () => []).push({ from, edge });
      if (from.facts.some((fact) => uses.has(fact))) this.#asking.add(from);
    }
    for (const context of this.#asking) {
      for (const { from, edge } of this.#incoming.get(context) ?? [])
        if (!edge.kind) this.#asking.add(from);
    }
  }

  /** The edges that lead to a context. */
  edgesTo(context: Context): readonly { from: Context; edge: Edge }[] {
    return this.#incoming.get(context) ?? [];
  }

  /** Every use that `first` leads to. A synchronous build does not wait for an async function. */
  trace(first: readonly Context[], waits: boolean): Dependency[] {
    const all = this.#timings(first, waits, true);
    const ungated = all.hasGates ? this.#timings(first, waits, false) : all;
    return [...all.timings].map(([use, timing]) => ({
      use,
      timing,
      gated: !ungated.timings.has(use),
    }));
  }

  /** The uses that `first` leads to, sooner or later, with no condition and no user's action on the way. */
  unconditionalUses(first: readonly Context[]): Set<Use> {
    const uses = new Set<Use>();
    const contexts = new Set(first);
    for (const { facts, edges, root } of contexts) {
      const isSure = (node: ts.Node, timing?: Timing): boolean =>
        timing !== 'maybe' && conditionsOver(node, root).length === 0;
      for (const fact of facts) {
        const use = this.#uses.get(fact);
        if (
          use &&
          fact.kind === 'use' &&
          isSure(use.member === undefined ? use.call : root, fact.timing)
        )
          uses.add(use);
      }
      for (const edge of edges) {
        if (!edge.kind && !edge.gate && !waitsForUser(edge) && isSure(edge.node, edge.timing))
          contexts.add(edge.to);
      }
    }
    return uses;
  }

  /** Whether some code leads to both places, each with no condition between. */
  areTogether(a: Site, b: Site): boolean {
    const others = this.#certainCauses(b);
    return [...this.#certainCauses(a)].some((cause) => others.has(cause));
  }

  #timings(
    first: readonly Context[],
    waits: boolean,
    passesGates: boolean,
  ): { timings: Map<Use, Timing>; hasGates: boolean } {
    const timings = new Map<Use, Timing>();
    const best = new Map<Context, Timing>();
    const pending = first.map((context): [Context, Timing] => [context, 'now']);
    let hasGates = false;
    const pass = (step: Edge | Fact, edge: Edge, context: Context): Timing | undefined => {
      const conditions = remember(this.#conditions, step, () =>
        conditionsOver(edge.node, context.root),
      );
      const isGate = this.#isGate(edge, conditions);
      hasGates ||= isGate;
      if (isGate && !passesGates) return undefined;
      const isSure = conditions.length === 0 && (waits || !edge.isAsync);
      return weaker(edge.timing ?? 'now', isSure ? 'now' : 'maybe');
    };

    for (const [context, timing] of pending) {
      if (!isStronger(timing, best.get(context))) continue;
      best.set(context, timing);
      for (const fact of context.facts) {
        const use = this.#uses.get(fact);
        if (!use || fact.kind !== 'use') continue;
        // A member's context is about its declaration, wherever the decorator was written.
        const node = use.member === undefined ? use.call : context.root;
        const own = pass(fact, { to: context, node, timing: fact.timing }, context);
        if (own && isStronger(weaker(timing, own), timings.get(use)))
          timings.set(use, weaker(timing, own));
      }
      for (const edge of context.edges) {
        const own = !edge.kind && this.#asking.has(edge.to) && pass(edge, edge, context);
        if (own) pending.push([edge.to, weaker(timing, own)]);
      }
    }
    return { timings, hasGates };
  }

  /** The contexts, and the branches within a context, from which a place is reached for certain. */
  #certainCauses(site: Site): Set<object> {
    return remember(this.#sureFrom, site, () => {
      const causes = new Set<object>();
      const contexts = new Set<Context>();
      const add = (from: Context, at: ts.Node): void => {
        const [condition] = conditionsOver(at, from.root);
        if (condition) causes.add(from.once(condition.branch, 'branch', () => ({})));
        else contexts.add(from);
      };
      add(site.context, site.node);
      for (const each of contexts) {
        causes.add(each);
        for (const { from, edge } of this.#incoming.get(each) ?? []) {
          if (!edge.kind && (edge.timing ?? 'now') === 'now') add(from, edge.node);
        }
      }
      return causes;
    });
  }
}
