import { setImmediate } from 'node:timers/promises';
import { cpuTime, cpuTimeOf, IS_QUICK } from '../measure/timing.js';
import type { GrowthCase, Work } from './case.js';

const USUAL_SIZE = 300;
/** A line that has used this much CPU time is slow enough to need no more repeats. */
const PATIENCE_NS = 0.4e9;

export interface Growth {
  readonly size: number;
  /** Nanoseconds at N and at 10N, for each round. */
  readonly times: [number[], number[]];
  /** Bytes left in use at N and at 10N. */
  readonly bytes?: [number, number];
}

async function heapUsed(): Promise<number> {
  // Weak references let go, and finalizers run, only between tasks.
  for (let turn = 0; turn < 2; turn++) {
    await setImmediate();
    gc!();
  }
  return process.memoryUsage().heapUsed;
}

/** Holds the work and its results while the heap is measured. */
const held: unknown[] = [];

/** Prepares `copies` of the work, and returns a function that runs them all. */
async function prepared({ prepare }: GrowthCase, n: number, copies: number): Promise<Work> {
  held.length = 0;
  const works: Work[] = [];
  while (works.length < copies) works.push(await prepare(n));
  held.push(works);
  return async () => {
    for (const work of works) held.push(await work());
  };
}

async function timeAt(line: GrowthCase, n: number, copies: number): Promise<number> {
  const work = await prepared(line, n, copies);
  // Else the work would pay for collecting what the setup left.
  gc!({ type: 'minor' });
  return (await cpuTimeOf(work)) / copies;
}

async function bytesAt(line: GrowthCase, n: number, copies: number): Promise<number> {
  const work = await prepared(line, n, copies);
  const before = await heapUsed();
  await work();
  return ((await heapUsed()) - before) / copies;
}

/** N is measured on ten copies, so that both sizes do as much work and hold as much memory. */
export async function measureGrowth(line: GrowthCase, rounds: number): Promise<Growth> {
  const size = IS_QUICK ? 2 : (line.size ?? USUAL_SIZE);
  const giveUpAt = cpuTime() + PATIENCE_NS;
  const hasTime = (): boolean => !IS_QUICK && cpuTime() < giveUpAt;
  for (let turn = 0; turn < 4 && hasTime(); turn++) await timeAt(line, size, 10);

  const times: Growth['times'] = [[], []];
  for (
    let round = 0;
    round < rounds && (round < 3 || cpuTime() < giveUpAt + PATIENCE_NS);
    round++
  ) {
    // The best of a few tries leaves out pauses for compiling.
    let [small, large, tries] = [Infinity, Infinity, 0];
    do {
      small = Math.min(small, await timeAt(line, size, 10));
      large = Math.min(large, await timeAt(line, size * 10, 1));
    } while (++tries < 3 && hasTime());
    times[0].push(small);
    times[1].push(large);
  }
  if (!line.keeps || IS_QUICK) return { size, times };
  return { size, times, bytes: [await bytesAt(line, size, 10), await bytesAt(line, size * 10, 1)] };
}
