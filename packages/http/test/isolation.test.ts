// Concurrent requests read, write, queue and hang up, each by a plan drawn from a seed.
import { EventEmitter } from 'node:events';
import { Agent } from 'node:http';
import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises';
import { Container, inject, token, UnifiedDI } from '@heddle/core';
import { expect, it, onTestFinished } from 'vitest';
import { bindScope, holdScope, scopeOf } from '../src/index.js';
import { latestAdapters, serveWorker } from './support/adapters.js';
import { answerOf, send } from './support/client.js';
import { Connection, createGate, createWorld, silence, User, whoAmI } from './support/world.js';

const SEED = Number(process.env.SEED ?? 1);
const REQUESTS = 200;
const AT_ONCE = 20;

const Cart = token<string>('Cart');
const Basket = token<string>('Basket');

/** A pool in the callback style: a waiting task is started by the one before it. */
function createQueue() {
  const waiting: (() => void)[] = [];
  return (task: () => void) =>
    new Promise<void>((resolve) => {
      function start() {
        task();
        setImmediate(() => (resolve(), waiting.shift(), waiting[0]?.()));
      }
      if (waiting.push(start) === 1) start();
    });
}

function createRandom(seed: number) {
  return (below: number) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

it.each([...latestAdapters, ['Workers', serveWorker] as const])(
  `%s never shows a request another's values (seed ${SEED})`,
  async (_, serve) => {
    silence();
    const world = createWorld();
    world.container.registerLazy(Cart, () => 'empty', { lifetime: 'scoped' });
    world.container.alias(Basket, Cart);
    const enqueue = createQueue();
    const bus = new EventEmitter().setMaxListeners(0);
    const faults: unknown[] = [];
    let callsAsAnother = 0;
    let finished = 0;

    /** One request, and the values that it must see. */
    class Visit {
      user: string;
      cart = 'empty';
      gate = createGate();
      request!: object;

      constructor(readonly id: number) {
        this.user = `user${id}`;
      }

      check = () => {
        try {
          inject(Connection).use();
          const [seen, own] = [`${whoAmI()} ${inject(Basket)}`, `${this.user} ${this.cart}`];
          if (seen !== own) faults.push(`${own} saw ${seen}`);
        } catch (error) {
          faults.push(error);
        }
      };
    }

    const STEPS: Record<string, (visit: Visit) => unknown> = {
      wait: ({ id }) => (id % 2 ? tick() : sleep(1)),
      signIn: (visit) => UnifiedDI.registerInstance(User, (visit.user += '+')),
      fillCart: (visit) => UnifiedDI.registerInstance(Cart, (visit.cart = `cart${visit.id}`)),
      queueWithBindScope: ({ check }) => enqueue(bindScope(check)),
      queueWithBind: ({ check }) => enqueue(Container.current.bind(check)),
      signInFromQueue: (visit) =>
        enqueue(() => {
          if (Container.current !== scopeOf(visit.request)) callsAsAnother++;
          scopeOf(visit.request).registerInstance(User, (visit.user += '*'));
        }),
      async listen({ check }) {
        const listener = bindScope(check);
        bus.on('changed', listener);
        await sleep(2);
        bus.off('changed', listener);
      },
      publish: () => bus.emit('changed'),
      workLater: ({ check }) => holdScope(sleep(5).then(() => enqueue(bindScope(check)))),
    };

    const random = createRandom(SEED);
    const names = Object.keys(STEPS);
    const plans = Array.from({ length: REQUESTS }, (_, id) => {
      const steps = Array.from({ length: 6 }, () => names[random(names.length)]!);
      if (random(4) === 0) steps[random(steps.length)] = 'hangUp';
      return { visit: new Visit(id), steps, ending: ['text', 'stream', 'throw'][random(3)]! };
    });

    async function* stream() {
      yield 'hello ';
      yield await enqueue(() => undefined).then(whoAmI);
    }

    const options = { ...world.options, graceMs: 50, onDisposeError: (e) => faults.push(e) };
    const port = await serve(options, async ({ id }: { id: number }, request) => {
      const { visit, steps, ending } = plans[id]!;
      visit.request = request;
      for (const step of steps) {
        await (step === 'hangUp' ? visit.gate.pass() : STEPS[step]!(visit));
        visit.check();
      }
      finished++;
      if (ending === 'throw') throw new Error('Boom');
      return ending === 'stream' ? stream() : `hello ${whoAmI()}`;
    });

    const agent = new Agent({ keepAlive: true, maxSockets: AT_ONCE });
    onTestFinished(() => agent.destroy());

    async function play({ visit, steps, ending }: (typeof plans)[number]) {
      const call = send(port, { agent, user: visit.user, json: { id: visit.id } });
      if (steps.includes('hangUp')) {
        await visit.gate.reached;
        call.hangUp();
        return sleep(visit.id % 4).then(visit.gate.open);
      }
      const answer = await answerOf(call);
      const expected = `${ending === 'throw' ? '500 Boom for' : '200 hello'} ${visit.user}`;
      if (answer !== expected) faults.push(`${visit.user} got ${answer}`);
    }

    const toPlay = plans.values();
    await Promise.all(
      Array.from({ length: AT_ONCE }, async () => {
        for (const plan of toPlay) await play(plan);
      }),
    );

    await world.expectDisposed(REQUESTS);
    expect(faults).toEqual([]);
    expect(finished).toBe(REQUESTS);
    expect(world.container.resolve(User)).toBeUndefined();
    // Or the queue has not mixed the requests up, and the test shows nothing.
    expect(callsAsAnother).toBeGreaterThan(0);
  },
);
