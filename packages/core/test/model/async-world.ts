// A random graph of async services whose every wait ends only when the schedule says so.
import { Container, type Key, type Resolver, token } from '@heddle/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { oneIn, weighted } from './choices.js';
import { reachable } from './reachable.js';
import { idle } from './event-loop.js';
import { nameOf } from './script.js';

export const NODES = 7;
/** Far more than any graph of this size needs. It turns an endless run into a failure. */
const MAX_STARTS = 5000;

export interface Node {
  form: 'eager' | 'lazy' | 'class' | 'alias';
  /** Of the `lazy` and `class` forms. */
  lifetime: 'singleton' | 'transient' | 'graph' | 'hierarchy';
  /** An alias has exactly one. */
  needs: number[];
  concurrent: boolean;
  pausesFirst: boolean;
  pausesLast: boolean;
  fails: boolean;
}

export function graphs(faults: { cycles: boolean; failures: boolean }): fc.Arbitrary<Node[]> {
  const nodeAt = (key: number) => {
    const isLast = key === NODES - 1;
    const later = fc.integer({ min: Math.min(key + 1, NODES - 1), max: NODES - 1 });
    const need = faults.cycles ? fc.oneof(later, later, later, fc.nat(NODES - 1)) : later;
    return fc
      .record({
        form: weighted({ lazy: 4, eager: 3, class: 2, alias: 1 }),
        lifetime: weighted({ singleton: 6, transient: 1, graph: 1, hierarchy: 1 }),
        needs: fc.array(need, { maxLength: isLast ? 0 : 3 }),
        concurrent: fc.boolean(),
        pausesFirst: fc.boolean(),
        pausesLast: fc.boolean(),
        fails: faults.failures ? oneIn(6) : fc.constant(false),
      })
      .map((node): Node => {
        if (node.form === 'eager') return { ...node, lifetime: 'singleton' };
        if (node.form !== 'alias') return node;
        if (node.needs.length === 0) return { ...node, form: 'lazy' };
        return { ...node, lifetime: 'transient', needs: node.needs.slice(0, 1), fails: false };
      });
  };
  return fc.tuple(...Array.from({ length: NODES }, (_, key) => nodeAt(key)));
}

/** Each choice ends one wait, then lets that many microtasks pass, or (null) all of them. */
export const schedules = fc.array(fc.tuple(fc.nat(11), fc.option(fc.nat(6), { freq: 2 })), {
  maxLength: 40,
  size: 'max',
});
export type Schedule = [wait: number, ticks: number | null][];

export interface Service {
  key: number;
  needs: Service[];
}

export type Settled<T> = { value?: T; error?: unknown; isSettled: boolean };

export class AsyncWorld {
  readonly keys: Key<Service>[];
  readonly built: Service[] = [];
  readonly disposed: Service[] = [];
  /** Keys whose singleton factory was started while it was running. */
  readonly overlaps: number[] = [];
  /** Keys that callers have asked for. */
  readonly asked: number[] = [];
  isHealed = false;
  private starts = 0;
  private readonly running = new Set<number>();
  private readonly waits: (() => void)[] = [];
  private readonly watched: Settled<unknown>[] = [];

  constructor(
    readonly nodes: Node[],
    private readonly schedule: Schedule,
  ) {
    this.schedule = [...schedule];
    this.keys = nodes.map((_, key) => token(nameOf(key)));
  }

  pause() {
    return new Promise<void>((resume) => this.waits.push(resume));
  }

  watch<T>(promise: Promise<T>) {
    const outcome: Settled<T> = { isSettled: false };
    promise.then(
      (value) => Object.assign(outcome, { value, isSettled: true }),
      (error: unknown) => Object.assign(outcome, { error, isSettled: true }),
    );
    this.watched.push(outcome);
    return outcome;
  }

  /** Ends every wait. A watched promise that is then still pending never settles. */
  async finish() {
    await idle();
    while (this.waits.length > 0) {
      const [wait, ticks] = this.schedule.shift() ?? [0, null];
      this.waits.splice(wait % this.waits.length, 1)[0]!();
      for (let tick = 0; tick < (ticks ?? 0); tick++) await Promise.resolve();
      if (ticks === null || this.waits.length === 0) await idle();
    }
    assert(Container.current === Container.shared, 'another container is left current');
    assert(this.starts <= MAX_STARTS, 'factories keep starting each other');
    assert(
      this.watched.every(({ isSettled }) => isSettled),
      'a promise hangs',
    );
  }

  /** Leaves the promise of `registerAsync` alone, as users do. */
  register(container: Container, key: number) {
    const { form, lifetime, needs } = this.nodes[key]!;
    const as = this.keys[key]!;
    const dispose = async (service: Service) => {
      await this.pause();
      this.disposed.push(service);
    };
    const factory = (resolver: Resolver) => this.build(key, resolver);
    const complete = (given: Service[]) => this.complete(key, given);
    if (form === 'alias') container.alias(as, this.keys[needs[0]!]!);
    else if (form === 'eager') void container.registerAsync(as, factory, { dispose });
    else if (form === 'lazy') container.registerLazyAsync(as, factory, { lifetime, dispose });
    else {
      const Class = class {
        constructor(...given: Service[]) {
          return complete(given);
        }
      } as new (...given: Service[]) => Service;
      const deps = needs.map((need) => this.keys[need]!);
      container.registerClass(Class, deps, { as, lifetime, dispose });
    }
  }

  /** The codes with which asking for these keys may fail. With none, it has to succeed. */
  faultsOf(keys: number[]) {
    const needsOf = (key: number) => this.nodes[key]!.needs;
    const used = [...reachable(keys, needsOf)];
    return [
      ...(used.some((key) => reachable(needsOf(key), needsOf).has(key)) ? ['CYCLE'] : []),
      ...(used.some((key) => this.nodes[key]!.fails && !this.isHealed) ? ['FACTORY_FAILED'] : []),
    ];
  }

  private async build(key: number, resolver: Resolver) {
    const { lifetime, needs, concurrent, pausesFirst, pausesLast } = this.nodes[key]!;
    if (lifetime === 'singleton' && this.running.has(key)) this.overlaps.push(key);
    if (++this.starts > MAX_STARTS) await new Promise(() => {});
    this.running.add(key);
    try {
      if (pausesFirst) await this.pause();
      const ask = (need: number) => resolver.requireResolveAsync(this.keys[need]!);
      const given = concurrent ? await Promise.all(needs.map(ask)) : [];
      if (!concurrent) for (const need of needs) given.push(await ask(need));
      if (pausesLast) await this.pause();
      return this.complete(key, given);
    } finally {
      this.running.delete(key);
    }
  }

  private complete(key: number, needs: Service[]) {
    if (this.nodes[key]!.fails && !this.isHealed) throw new Error('outage');
    const service = { key, needs };
    this.built.push(service);
    return service;
  }
}
