import { Container } from '../index.js';
import { obtainSoon } from '../engine/build-async.js';
import { coolSites } from '../engine/lookup.js';
import { checkFunction } from '../errors/arguments.js';
import { type ContainerState, lineage } from '../model/container-state.js';
import { logError } from '../model/log.js';
import { runtime } from '../model/runtime.js';

/**
 * Runs `body` in a fork of the current container that `setup` has changed, and disposes the fork.
 * Objects made earlier read their members from the fork meanwhile. Calls can run concurrently.
 */
export async function withOverrides<T>(
  setup: (fork: Container) => unknown,
  body: (fork: Container) => T | PromiseLike<T>,
): Promise<T> {
  checkFunction(setup, 'The setup of withOverrides');
  checkFunction(body, 'The body of withOverrides');
  const source = Container.current;
  const fork = source.fork();
  const { tree } = fork.state;
  const borrowed = [...(tree.borrowed?.keys() ?? [])];
  tree.standIns = standInsFor(source.state, fork.state);
  runtime().overrides++;
  coolSites();

  let result: T;
  try {
    await fork.run(async () => await setup(fork));
    // What the app's bootstrap had made ready is ready here too, built anew if it had to be dropped.
    const eager = lineage(fork.state).flatMap(({ bindings }) => [...(bindings?.values() ?? [])]);
    const wasReady = new Set(borrowed.map(({ binding }) => binding));
    const unready = eager.filter(
      (binding) =>
        binding.kind === 'eagerAsync' && (binding.instance?.running ?? wasReady.has(binding)),
    );
    await Promise.all(unready.map(async (binding) => obtainSoon(fork.state, binding, undefined)));
    // Awaited inside, as a lazy thenable such as a query builder does its work in `then`.
    result = await fork.run(async () => await body(fork));
  } catch (error) {
    // The test's own failure is the one to see.
    await close(fork).catch((failure: unknown) => logError('Disposing the fork', failure));
    throw error;
  }
  await close(fork);
  return result;
}

async function close(fork: Container): Promise<void> {
  try {
    await fork.dispose();
  } finally {
    fork.state.tree.standIns = undefined;
    runtime().overrides--;
  }
}

function standInsFor(
  source: ContainerState,
  fork: ContainerState,
): Map<ContainerState, ContainerState> {
  const copies = lineage(fork);
  const standIns = new Map(lineage(source).map((layer, index) => [layer, copies[index]!]));
  // In a nested call, what the outer fork stood in for, this one does.
  for (const [original, outer] of source.tree.standIns ?? [])
    standIns.set(original, standIns.get(outer)!);
  return standIns;
}
