// Random modules that register, replace and contribute, in any order and at any pace.
import { Container, DIError, type Module, token, UnifiedDI } from '@heddle/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { inMode, newContainer } from '../support/containers.js';
import { oneIn, weighted } from './choices.js';
import { reachable } from './reachable.js';
import { seeds, settings, timeout } from './settings.js';

const MODULES = 5;
const ALL = Array.from({ length: MODULES }, (_, index) => index);

interface Plan {
  /** Earlier modules only. */
  dependsOn: number[];
  /** What it does to each key. `permits` lists the key in `replaces`, and does not register it. */
  roles: ('none' | 'registers' | 'replaces' | 'permits')[];
  /** How many microtasks pass before each registration. */
  pace: number;
  throughUnified: boolean;
}

const role = weighted({ none: 9, registers: 3, replaces: 2, permits: 1 });
const plans = fc.tuple(
  ...ALL.map((index) =>
    fc.record({
      dependsOn: fc.subarray(ALL.slice(0, index)),
      roles: fc.tuple(role, role),
      pace: fc.nat(6),
      throughUnified: oneIn(3),
    }),
  ),
);

/**
 * The module whose registration of a key stands. One that `replaces` beats every one that does not.
 * Among equals, each has to depend on the one that it replaces, or the key is a duplicate.
 */
function winnerOf(modules: Plan[], key: number) {
  const dependsOn = (index: number) => modules[index]!.dependsOn;
  const ranks = ['registers', 'replaces'].map((wanted) =>
    ALL.filter((index) => modules[index]!.roles[key] === wanted),
  );
  const isChain = (rank: number[]) =>
    rank.slice(1).every((later, at) => reachable([later], dependsOn).has(rank[at]!));
  return ranks.every(isChain) ? (ranks.flat().at(-1) ?? 'before') : 'DUPLICATE';
}

async function play(modulePlans: Plan[], order: number[], way: string, root: Container) {
  const [keys, List] = [[token<unknown>('A'), token<unknown>('B')], token.list<number>('List')];
  const modules: Module[] = [];
  for (const [index, { dependsOn, roles, pace, throughUnified }] of modulePlans.entries()) {
    const keysWith = (pattern: RegExp) => keys.filter((_, key) => pattern.test(roles[key]!));
    const actionsIn = (container: Container) => {
      const writer = throughUnified ? UnifiedDI : container;
      return [
        ...keysWith(/registers|replaces/).map((key) => () => writer.registerLazy(key, () => index)),
        () => writer.contribute(List, () => index),
      ];
    };
    async function registerSlowly(container: Container) {
      for (const action of actionsIn(container)) {
        for (let tick = 0; tick < pace; tick++) await Promise.resolve();
        action();
      }
    }
    modules.push({
      name: `M${index}`,
      dependsOn: dependsOn.map((other) => modules[other]!),
      replaces: keysWith(/replaces|permits/),
      register: (container) =>
        way === 'assemble'
          ? actionsIn(container).forEach((act) => act())
          : registerSlowly(container),
    });
  }

  async function build(queue: Module[]) {
    if (way === 'assemble') return root.assemble(queue);
    for (const module of queue) root.addModule(module);
    await (way === 'bootstrap' ? root.bootstrap(() => {}) : root.buildModules());
  }

  for (const key of keys) root.registerInstance(key, 'before');
  const code = await build(order.map((index) => modules[index]!)).then(
    () => undefined,
    (error: unknown) => (error instanceof DIError ? error.code : error),
  );
  const values = keys.map((key) => root.resolve(key));
  return { code, values, items: root.requireResolve(List).toSorted() };
}

test.each(seeds)('no order of modules changes who wins a key, seed %i', { timeout }, (seed) => {
  const property = fc.asyncProperty(
    plans,
    fc.shuffledSubarray(ALL, { minLength: MODULES }),
    fc.constantFrom('assemble', 'buildModules', 'bootstrap'),
    fc.boolean(),
    async (modules, order, way, shared) => {
      const root = shared ? inMode(Container.shared) : newContainer();
      const winners = [0, 1].map((key) => winnerOf(modules, key));
      assert.deepEqual(
        await play(modules, order, way, root),
        winners.includes('DUPLICATE')
          ? { code: 'DUPLICATE', values: ['before', 'before'], items: [] }
          : { code: undefined, values: winners, items: ALL },
      );
    },
  );
  return fc.assert(
    property.afterEach(() => Container.resetForTesting()),
    settings(seed, 100),
  );
});
