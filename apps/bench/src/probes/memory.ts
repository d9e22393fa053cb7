import { Container, token } from '@heddle/core';

const SIZE = 1000;
// Many copies of the container, so that the heap's own noise is small beside them.
const COPIES = 100;

class Service {}

function heapUsed(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

/** Bytes of heap for each singleton in a container of a thousand. */
export function memory(): Record<string, number> {
  const keys = Array.from({ length: SIZE }, (_, index) => token<Service>(`Service${index}`));
  const before = heapUsed();
  const containers = Array.from({ length: COPIES }, () => new Container());
  for (const container of containers) {
    for (const key of keys) container.registerClass(Service, [], { as: key });
  }
  const registered = heapUsed();
  for (const container of containers) {
    for (const key of keys) container.requireResolve(key);
  }
  const built = heapUsed();
  // Reading `containers` here keeps them alive until the heap has been measured.
  const count = containers.length * SIZE;
  return {
    'A registration': (registered - before) / count,
    'Once built, with the instance': (built - before) / count,
  };
}
