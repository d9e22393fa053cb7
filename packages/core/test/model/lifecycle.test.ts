// Random graphs of services with `start` and `stop`, which fail or are cut short at any moment.
import { type Container, type Resolver, setLogLevel } from '@heddle/core';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { beforeEach, describe, test } from 'vitest';
import { newContainer } from '../support/containers.js';
import { AsyncWorld, graphs, NODES, schedules, type Service } from './async-world.js';
import { guardEventLoop } from './event-loop.js';
import { reachable } from './reachable.js';
import { seeds, settings, timeout } from './settings.js';

type State = 'built' | 'running' | 'stopping' | 'stopped' | 'closed';

/** Each service checks, in each hook, that it and all that it uses are in a state that allows that. */
class LifecycleWorld extends AsyncWorld {
  readonly states = new Map<Service, State>();
  readonly violations: string[] = [];

  override register(container: Container, key: number) {
    const { form, needs, pausesFirst, pausesLast, fails } = this.nodes[key]!;
    const as = this.keys[key]!;
    const deps = needs.map((need) => this.keys[need]!);
    const make = (given: Service[]) => {
      const service = { key, needs: given };
      this.expect('is given', given, ['running']);
      this.states.set(service, 'built');
      return service;
    };
    const finishStarting = (service: Service) => {
      this.expect('starts on', this.behind(service), ['running']);
      if (fails) throw new Error('outage');
      this.states.set(service, 'running');
    };
    const start = (service: Service) =>
      pausesFirst ? this.pause().then(() => finishStarting(service)) : finishStarting(service);
    const stop = async (service: Service) => {
      this.expect('is stopped as', [service], ['running']);
      this.states.set(service, 'stopping');
      if (pausesLast) await this.pause();
      this.expect('stops on', this.behind(service), ['running']);
      this.states.set(service, 'stopped');
    };
    const dispose = async (service: Service) => {
      this.expect('is closed as', [service], ['built', 'stopped']);
      if (pausesLast) await this.pause();
      this.expect('closes on', this.behind(service), ['running', 'stopping', 'stopped']);
      this.states.set(service, 'closed');
    };

    if (form === 'alias') return void container.alias(as, deps[0]!);
    if (form === 'eager') {
      const connect = async (r: Resolver) => {
        const given = await Promise.all(deps.map((dep) => r.requireResolveAsync(dep)));
        await this.pause();
        if (fails) throw new Error('outage');
        const service = make(given);
        finishStarting(service);
        return service;
      };
      return void container.registerAsync(as, connect, { stop, dispose });
    }
    const Class = class {
      constructor(...given: Service[]) {
        return make(given);
      }
    } as new (...given: Service[]) => Service;
    container.registerClass(Class, deps, { as, start, stop, dispose });
  }

  private behind({ needs }: Service) {
    return [...reachable(needs, (each) => each.needs)];
  }

  private expect(what: string, services: Service[], allowed: State[]) {
    for (const service of services) {
      const state = this.states.get(service)!;
      if (!allowed.includes(state))
        this.violations.push(`A service ${what} K${service.key}, ${state}`);
    }
  }
}

const plans = fc.record({
  nodes: fc.oneof(...[false, true].map((failures) => graphs({ cycles: false, failures }))),
  schedule: schedules,
  order: fc.shuffledSubarray([...Array(NODES).keys()], { minLength: NODES }),
  cut: fc.constantFrom('never', 'abort', 'dispose', 'both'),
  restarted: fc.nat(NODES - 1),
  concurrent: fc.boolean(),
});

beforeEach(() => setLogLevel('off'));
beforeEach(guardEventLoop);

describe.each(seeds)('random starts and stops, seed %i', { timeout }, (seed) => {
  test('nothing is used before it starts or after it stops, and all that opened is closed', async () => {
    const property = fc.asyncProperty(plans, async ({ nodes, schedule, order, cut, ...plan }) => {
      const [world, root] = [new LifecycleWorld(nodes, schedule), newContainer()];
      const controller = new AbortController();
      const dispose = () => root.dispose({ concurrent: plan.concurrent });
      const setup = (c: Container) => order.forEach((key) => world.register(c, key));
      const started = world.watch(root.bootstrap(setup, { signal: controller.signal }));
      const cutShort = async () => {
        if (cut !== 'dispose') controller.abort();
        if (cut !== 'abort') await dispose();
      };
      if (cut !== 'never') world.watch(world.pause().then(cutShort));
      await world.finish();

      const count = (state: State) =>
        [...world.states.values()].filter((it) => it === state).length;
      if (cut === 'never')
        assert.equal(
          !!started.error,
          nodes.some(({ fails }) => fails),
        );
      if (started.error) assert.equal(count('closed'), world.states.size, 'the rollback left some');
      if (cut === 'never' && !started.error) {
        const restart = root.disposeInstances([world.keys[plan.restarted]!], { restart: true });
        const restarted = world.watch(restart);
        await world.finish();
        assert.ifError(restarted.error);
        assert.equal(count('running'), nodes.filter(({ form }) => form !== 'alias').length);
      }
      const disposal = world.watch(dispose());
      await world.finish();
      assert.ifError(disposal.error);
      assert.deepEqual(world.violations, []);
      assert.equal(count('closed'), world.states.size);
    });
    await fc.assert(property, settings(seed, 200));
  });
});
