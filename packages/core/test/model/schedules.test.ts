// Vitest itself fails the run on an unhandled rejection.
import { Container, DIError, setLogLevel, token } from '@heddle/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { beforeEach, describe, test } from 'vitest';
import { inMode, newContainer } from '../support/containers.js';
import {
  AsyncWorld,
  graphs,
  type Node,
  NODES,
  type Schedule,
  schedules,
  type Service,
  type Settled,
} from './async-world.js';
import { restoringCurrent } from './current.js';
import { reachable } from './reachable.js';
import { guardEventLoop } from './event-loop.js';
import { nameOf } from './script.js';
import { seeds, settings, timeout } from './settings.js';

const ALL = Array.from({ length: NODES }, (_, key) => key);
const orders = fc.shuffledSubarray(ALL, { minLength: NODES });
const callers = fc.array(fc.record({ key: fc.nat(NODES - 1), in: fc.nat(2), late: fc.boolean() }), {
  minLength: 1,
  maxLength: 6,
});

beforeEach(() => setLogLevel('off'));
beforeEach(guardEventLoop);

const resetShared = () => Container.resetForTesting();

function codeOf({ error }: Settled<unknown>) {
  assert(error === undefined || error instanceof DIError, error as Error);
  return error?.code;
}

/** A failure has a cause that is really there, and a path along real edges that ends at it. */
function checkOutcome(world: AsyncWorld, keys: number[], outcome: Settled<unknown>) {
  const faults = world.faultsOf(keys);
  const code = codeOf(outcome);
  if (code === undefined) return assert.deepEqual(faults, []);
  assert(faults.includes(code), outcome.error as Error);
  const path = (outcome.error as DIError).path.map((name) => ALL.map(nameOf).indexOf(name));
  const shown = `${code} with the path ${path.join()}`;
  // A caller who joins a build that is under way may be shown the cycle as that build met it.
  assert(code === 'CYCLE' || keys.includes(path[0]!), `${shown} starts elsewhere`);
  for (const [at, key] of path.slice(1).entries()) {
    assert(world.nodes[path[at]!]!.needs.includes(key), `${shown} has a false edge`);
  }
  const last = path.at(-1)!;
  assert(code === 'CYCLE' ? path.slice(0, -1).includes(last) : world.nodes[last]!.fails, shown);
}

function checkBuiltOnce(world: AsyncWorld, built = world.built) {
  const singletons = built.filter(({ key }) => world.nodes[key]!.lifetime === 'singleton');
  const keys = singletons.map(({ key }) => key);
  assert.deepEqual(keys, [...new Set(keys)], 'a singleton is built twice');
}

/** Cached instances, and what was built for them, are disposed once, and dependents first. */
function checkDisposal({ nodes, disposed, asked }: AsyncWorld, built: Service[]) {
  const lifetimeOf = (key: number) => nodes[key]!.lifetime;
  const isCached = (key: number) => /singleton|hierarchy/.test(lifetimeOf(key));
  // A `hierarchy` instance joins the caller's graph, and so may be given what the caller owns.
  const callers = reachable(asked, (key) => (isCached(key) ? [] : nodes[key]!.needs));
  const mayBeCallers = ({ key }: Service) => lifetimeOf(key) === 'graph' && callers.has(key);
  assert.equal(new Set(disposed).size, disposed.length, 'something is disposed twice');
  for (const owner of built.filter(({ key }) => isCached(key))) {
    const isPart = (need: Service) =>
      !isCached(need.key) && (lifetimeOf(owner.key) === 'singleton' || !mayBeCallers(need));
    for (const service of reachable([owner], ({ needs }) => needs.filter(isPart))) {
      assert(disposed.includes(service), `${nameOf(service.key)} is never disposed`);
      for (const need of reachable(service.needs, ({ needs }) => needs)) {
        const isEarly = disposed.slice(0, disposed.indexOf(service)).includes(need);
        assert(!isEarly, `${nameOf(need.key)} is disposed before ${nameOf(service.key)}`);
      }
    }
  }
}

async function disposeAndCheck(world: AsyncWorld, root: Container, built = world.built) {
  const disposal = world.watch(root.dispose());
  await world.finish();
  assert.ifError(disposal.error);
  checkDisposal(world, built);
}

interface Plan {
  nodes: Node[];
  schedule: Schedule;
  order: number[];
  shared: boolean;
}

const rootFor = ({ shared }: Plan) => (shared ? inMode(Container.shared) : newContainer());

function registered(plan: Plan) {
  const [world, root] = [new AsyncWorld(plan.nodes, plan.schedule), rootFor(plan)];
  for (const key of plan.order) world.register(root, key);
  return { world, root };
}

function ask(
  world: AsyncWorld,
  root: Container,
  calls: { key: number; in: number; late: boolean }[],
) {
  const containers = [root, root.createChild(), root.createScope()];
  return calls.map(({ key, in: index, late }) => {
    const call = () =>
      restoringCurrent(() => containers[index]!.requireResolveAsync(world.keys[key]!));
    world.asked.push(key);
    return { key, outcome: world.watch(late ? world.pause().then(call) : call()) };
  });
}

const nodes = fc.oneof(
  ...[false, true].flatMap((cycles) =>
    [false, true].map((failures) => graphs({ cycles, failures })),
  ),
);
const worlds = fc.record({ nodes, schedule: schedules, order: orders, shared: fc.boolean() });

describe.each(seeds)('random async schedules, seed %i', { timeout }, (seed) => {
  test('callers share builds, fail only for a real fault, and can try again', async () => {
    const property = fc.asyncProperty(worlds, callers, async (plan, calls) => {
      const { world, root } = registered(plan);
      for (const isHealed of [false, true]) {
        world.isHealed = isHealed;
        const answers = ask(world, root, calls);
        await world.finish();
        for (const { key, outcome } of answers) {
          checkOutcome(world, [key], outcome);
          if (outcome.value && plan.nodes[key]!.lifetime === 'singleton') {
            assert.equal(root.requireResolve(world.keys[key]!), outcome.value);
          }
        }
      }
      assert.deepEqual(world.overlaps, []);
      checkBuiltOnce(world);
      await disposeAndCheck(world, root);
    });
    await fc.assert(property.afterEach(resetShared), settings(seed, 200));
  });

  test('disposing at any moment waits for the builds in flight', async () => {
    const property = fc.asyncProperty(worlds, callers, async (plan, calls) => {
      const { world, root } = registered(plan);
      const answers = ask(world, root, calls);
      const disposal = world.watch(
        world.pause().then(async () => {
          await root.dispose();
          checkDisposal(world, world.built);
        }),
      );
      await world.finish();
      assert.ifError(disposal.error);
      for (const { key, outcome } of answers) {
        if (codeOf(outcome) !== 'DISPOSED') checkOutcome(world, [key], outcome);
      }
      checkBuiltOnce(world);
      checkDisposal(world, world.built);
    });
    await fc.assert(property.afterEach(resetShared), settings(seed, 200));
  });

  test('a bootstrap is all or nothing, and a retry works', async () => {
    const property = fc.asyncProperty(worlds, fc.nat(NODES - 1), async (plan, replaced) => {
      const world = new AsyncWorld(plan.nodes, plan.schedule);
      const root = rootFor(plan);
      const Other = token<string>('Other');
      root.registerInstance(Other, 'untouched');
      const before = root.registerInstance(world.keys[replaced]!, { key: replaced, needs: [] });
      const eager = ALL.filter((key) => plan.nodes[key]!.form === 'eager');

      for (const isHealed of [false, true]) {
        world.isHealed = isHealed;
        const start = world.built.length;
        const outcome = world.watch(
          root.bootstrap(async (container) => {
            await world.pause();
            for (const key of plan.order) world.register(container, key);
            await world.pause();
          }),
        );
        await world.finish();
        const built = world.built.slice(start);
        checkOutcome(world, eager, outcome);
        assert.equal(root.isBootstrapped, !outcome.error);
        assert.equal(root.resolve(Other), 'untouched');
        if (!outcome.error) {
          checkBuiltOnce(world, built);
          for (const key of eager) assert(built.includes(root.requireResolve(world.keys[key]!)));
          assert(!built.some((service) => world.disposed.includes(service)), 'disposed early');
          break;
        }
        assert.deepEqual(
          ALL.filter((key) => root.has(world.keys[key]!)),
          [replaced],
        );
        assert.equal(root.resolve(world.keys[replaced]!), before);
        // A build that arrives after the rollback is disposed on arrival, so order is not checked.
        for (const service of built) {
          const isCached = /singleton|hierarchy/.test(plan.nodes[service.key]!.lifetime);
          assert(!isCached || world.disposed.includes(service), `${nameOf(service.key)} is left`);
        }
      }
      const left = world.built.filter((service) => !world.disposed.includes(service));
      await disposeAndCheck(world, root, left);
    });
    await fc.assert(property.afterEach(resetShared), settings(seed, 200));
  });
});
