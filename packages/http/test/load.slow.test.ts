import { Agent } from 'node:http';
import { setImmediate as tick, setTimeout as sleep } from 'node:timers/promises';
import { UnifiedDI } from '@heddle/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { latestAdapters } from './support/adapters.js';
import { answerOf, send } from './support/client.js';
import { Connection, createGate, createWorld, whoAmI } from './support/world.js';

const REQUESTS = 10_000;
const AT_ONCE = 100;
const PLANS = ['answer', 'throw', 'answer', 'stream', 'abort', 'answer', 'abort stream'] as const;

it.each(latestAdapters)(
  '%s keeps 10,000 requests apart, 100 at a time, and disposes each scope once',
  { timeout: 300_000 },
  async (_, serve) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => logged.mockRestore());
    const world = createWorld();
    const gates = new Map<number, ReturnType<typeof createGate>>();
    const faults: unknown[] = [];
    let checks = 0;

    function check(id: number) {
      checks++;
      try {
        UnifiedDI.requireResolve(Connection).use();
        if (whoAmI() !== `user${id}`) faults.push(`user${id} saw ${whoAmI()}`);
      } catch (error) {
        faults.push(error);
      }
    }

    /** Goes on only after the client has hung up, if it is going to. */
    async function work(id: number) {
      await gates.get(id)?.pass();
      await (id % 3 === 0 ? tick() : sleep(id % 5));
      check(id);
    }

    async function* stream(id: number) {
      yield 'hello ';
      await work(id);
      yield whoAmI();
    }

    const options = { ...world.options, onDisposeError: (error) => faults.push(error) };
    const port = await serve(options, async ({ id, plan }: { id: number; plan: string }) => {
      check(id);
      if (plan.endsWith('stream')) return stream(id);
      await work(id);
      if (plan === 'throw') throw new Error('Boom');
      return `hello ${whoAmI()}`;
    });

    const agent = new Agent({ keepAlive: true, maxSockets: AT_ONCE });
    onTestFinished(() => agent.destroy());

    async function request(id: number) {
      const plan = PLANS[id % PLANS.length]!;
      const gate = plan.startsWith('abort') ? createGate() : undefined;
      if (gate) gates.set(id, gate);
      const call = send(port, { agent, user: `user${id}`, json: { id, plan } });
      if (gate) {
        await gate.reached;
        call.hangUp();
        return gate.open();
      }
      const expected = plan === 'throw' ? `500 Boom for user${id}` : `200 hello user${id}`;
      const answer = await answerOf(call);
      if (answer !== expected) faults.push(`user${id} got ${answer}`);
    }

    let next = 0;
    await Promise.all(
      Array.from({ length: AT_ONCE }, async () => {
        while (next < REQUESTS) await request(next++);
      }),
    );

    // Only a stream that was cut short may wait for its grace period, which ends once all have run.
    await expect.poll(() => checks).toBe(2 * REQUESTS);
    let graces = 0;
    const isOpen = ({ returns }) => returns === 0;
    await expect
      .poll(() => ((graces += world.endGrace()), world.connections.some(isOpen)))
      .toBe(false);
    expect(graces).toBeLessThanOrEqual(REQUESTS / PLANS.length);
    await world.expectDisposed(REQUESTS);
    expect(faults).toEqual([]);
    expect(checks).toBe(2 * REQUESTS);
  },
);
