import { Container, token } from '@heddle/core';
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { timeOf } from '../measure/timing.js';

class Service {}

const kept: { value?: unknown } = {};

function heapUsed(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

/** What a container of `size` singletons costs, in nanoseconds and in bytes. */
export async function scaling(size: number): Promise<Record<string, number>> {
  const keys = Array.from({ length: size }, (_, index) => token<Service>(`Service${index}`));
  const registered = (): Container => {
    const container = new Container();
    for (const key of keys) container.registerClass(Service, [], { as: key });
    return container;
  };
  const built = (container: Container): Container => {
    for (const key of keys) kept.value = container.requireResolve(key);
    return container;
  };
  const start = await timeOf((count) => {
    for (let i = 0; i < count; i++) built(registered());
  });

  // The least that any container does, to show how much of the growth is the engine's.
  const least = await timeOf((count) => {
    for (let i = 0; i < count; i++) {
      const table = new Map<object, { instance: Service | undefined }>();
      for (const key of keys) table.set(key, { instance: undefined });
      for (const key of keys) kept.value = table.get(key)!.instance = new Service();
    }
  });

  // Several copies of a small container, so that the heap's own noise is small beside them.
  const copies = Math.ceil(100_000 / size);
  const before = heapUsed();
  const containers = Array.from({ length: copies }, registered);
  const idle = heapUsed();
  containers.forEach(built);
  const full = heapUsed();

  const container = containers.at(-1)!;
  const some = keys.filter((_, index) => index % (size / 50) === 0);
  const resolve = await timeOf((count) => {
    for (let i = 0; i < count; i++) kept.value = container.requireResolve(some[i & 31]!);
  });
  assert.ok(kept.value instanceof Service);
  const scope = await timeOf((count) => {
    for (let i = 0; i < count; i++) kept.value = container.createScope();
  });
  return {
    'Warm resolve, ns': resolve,
    'New scope, ns': scope,
    'Register and build, ns each': start / size,
    'The same in a bare `Map`, ns each': least / size,
    'Bytes for a registration': (idle - before) / copies / size,
    'Bytes once built, with the instance': (full - before) / copies / size,
  };
}

/** How long 100 independent 20 ms factories take to bootstrap, beside one of them. */
export async function bootstrap(): Promise<Record<string, number>> {
  const timeFor = async (count: number): Promise<number> => {
    const start = performance.now();
    await new Container().bootstrap((c) => {
      for (let i = 0; i < count; i++)
        void c.registerAsync(token<number>(`Slow${i}`), () => sleep(20, i));
    });
    return performance.now() - start;
  };
  const one = await timeFor(1);
  return { 'One factory, ms': one, '100 factories, ms': await timeFor(100) };
}
