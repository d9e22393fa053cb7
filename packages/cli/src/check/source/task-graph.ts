import type ts from 'typescript';
import { remember } from '../collections.js';
import type { Dependency, Reach, Timing, Use } from '../wiring.js';
import { conditionsOver, isStronger, weaker, type Condition } from './model/conditions.js';
import type { Edge, Fact, Task } from './model/tasks.js';
import type { Start } from './starts.js';

const REACHES: readonly Reach[] = ['runs', 'offered', 'unused', 'test', 'skipped'];

/** A place in the source, as one task follows it. */
export interface Site {
  readonly task: Task;
  readonly node: ts.Node;
}

/** `starts` and every task that they lead to. `follows` chooses among the edges. */
export function reachedFrom(starts: Iterable<Task>, follows: (edge: Edge) => boolean): Set<Task> {
  const tasks = new Set(starts);
  for (const task of tasks) for (const edge of task.edges) if (follows(edge)) tasks.add(edge.to);
  return tasks;
}

/** For each task that a start leads to, the strongest claim that it runs. */
export function reachesOf(starts: readonly Start[]): Map<Task, Reach> {
  const reaches = new Map<Task, Reach>();
  const forTests: Task[] = [];
  for (const reach of REACHES) {
    const first = starts.filter((start) => start.reach === reach).map(({ task }) => task);
    const tasks = reachedFrom([...first, ...(reach === 'test' ? forTests : [])], ({ to, kind }) => {
      if (kind === 'test' && reach !== 'test') forTests.push(to);
      return !reaches.has(to) && (kind !== 'test' || reach === 'test');
    });
    for (const task of tasks) if (!reaches.has(task)) reaches.set(task, reach);
  }
  return reaches;
}

/** Answers what tasks lead to, and how surely. */
export class TaskGraph {
  readonly #uses: ReadonlyMap<Fact, Use>;
  readonly #isGate: (edge: Edge, conditions: readonly Condition[]) => boolean;
  readonly #incoming = new Map<Task, { from: Task; edge: Edge }[]>();
  /** The tasks that lead to a use. Most code leads to none, and need not be traced. */
  readonly #asking = new Set<Task>();
  readonly #conditions = new Map<Edge | Fact, readonly Condition[]>();
  readonly #sureFrom = new Map<Site, Set<object>>();

  constructor(
    tasks: Iterable<Task>,
    uses: ReadonlyMap<Fact, Use>,
    isGate: (edge: Edge, conditions: readonly Condition[]) => boolean,
  ) {
    this.#uses = uses;
    this.#isGate = isGate;
    for (const from of tasks) {
      for (const edge of from.edges)
        remember(this.#incoming, edge.to, () => []).push({ from, edge });
      if (from.facts.some((fact) => uses.has(fact))) this.#asking.add(from);
    }
    for (const task of this.#asking) {
      for (const { from, edge } of this.#incoming.get(task) ?? [])
        if (!edge.kind) this.#asking.add(from);
    }
  }

  /** Every use that `first` leads to. A synchronous build does not wait for an async function. */
  trace(first: readonly Task[], waits: boolean): Dependency[] {
    const all = this.#timings(first, waits, true);
    const ungated = all.hasGates ? this.#timings(first, waits, false) : all;
    return [...all.timings].map(([use, timing]) => ({
      use,
      timing,
      gated: !ungated.timings.has(use),
    }));
  }

  /** Whether some code leads to both places, each with no condition between. */
  areTogether(a: Site, b: Site): boolean {
    const others = this.#certainCauses(b);
    return [...this.#certainCauses(a)].some((cause) => others.has(cause));
  }

  #timings(
    first: readonly Task[],
    waits: boolean,
    passesGates: boolean,
  ): { timings: Map<Use, Timing>; hasGates: boolean } {
    const timings = new Map<Use, Timing>();
    const best = new Map<Task, Timing>();
    const pending = first.map((task): [Task, Timing] => [task, 'now']);
    let hasGates = false;
    const pass = (step: Edge | Fact, edge: Edge, task: Task): Timing | undefined => {
      const conditions = remember(this.#conditions, step, () =>
        conditionsOver(edge.node, task.root),
      );
      const isGate = this.#isGate(edge, conditions);
      hasGates ||= isGate;
      if (isGate && !passesGates) return undefined;
      const isSure = conditions.length === 0 && (waits || !edge.isAsync);
      return weaker(edge.timing ?? 'now', isSure ? 'now' : 'maybe');
    };

    for (const [task, timing] of pending) {
      if (!isStronger(timing, best.get(task))) continue;
      best.set(task, timing);
      for (const fact of task.facts) {
        const use = this.#uses.get(fact);
        if (!use || fact.kind !== 'use') continue;
        // A member's task is about its declaration, wherever the decorator was written.
        const node = use.member === undefined ? use.call : task.root;
        const own = pass(fact, { to: task, node, timing: fact.timing }, task);
        if (own && isStronger(weaker(timing, own), timings.get(use)))
          timings.set(use, weaker(timing, own));
      }
      for (const edge of task.edges) {
        const own = !edge.kind && this.#asking.has(edge.to) && pass(edge, edge, task);
        if (own) pending.push([edge.to, weaker(timing, own)]);
      }
    }
    return { timings, hasGates };
  }

  /** The tasks, and the branches within a task, from which a place is reached for certain. */
  #certainCauses(site: Site): Set<object> {
    return remember(this.#sureFrom, site, () => {
      const causes = new Set<object>();
      const tasks = new Set<Task>();
      const add = (from: Task, at: ts.Node): void => {
        const [condition] = conditionsOver(at, from.root);
        if (condition) causes.add(from.once(condition.branch, 'branch', () => ({})));
        else tasks.add(from);
      };
      add(site.task, site.node);
      for (const each of tasks) {
        causes.add(each);
        for (const { from, edge } of this.#incoming.get(each) ?? []) {
          if (!edge.kind && (edge.timing ?? 'now') === 'now') add(from, edge.node);
        }
      }
      return causes;
    });
  }
}
