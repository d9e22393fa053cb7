// Needs --expose-gc, which vitest.config.js passes.

/** A weak reference keeps its target until the current job ends, so this waits between rounds. */
export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await new Promise(setImmediate);
    globalThis.gc!();
  }
}

async function heapSize() {
  await collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** By how many bytes `work` leaves the heap larger. */
export async function growthOf(work: () => unknown) {
  const before = await heapSize();
  await work();
  return (await heapSize()) - before;
}

/** Names those of the objects that something still holds once `make` has returned. */
export async function survivorsOf(make: () => Named | Promise<Named>) {
  const references = await weaken(make);
  await collectGarbage();
  return references.filter(([, reference]) => reference.deref()).map(([name]) => name);
}

type Named = Record<string, object>;

async function weaken(make: () => Named | Promise<Named>) {
  return Object.entries(await make()).map(([name, object]) => [name, new WeakRef(object)] as const);
}
