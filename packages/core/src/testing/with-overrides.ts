import { checkFunction } from '../errors/arguments.js';
import { borrowedIn } from '../features/fork.js';
import { callSetup } from '../features/registering/setup.js';
import { buildAgain, isEager } from '../features/starting.js';
import { Container } from '../index.js';
import { redirectMembers, standIns } from '../members/read.js';
import { lineage } from '../model/containers.js';
import { logError } from '../model/log.js';
import type { ContainerState, Registration } from '../model/records.js';
import { withOwnParts } from '../registry/sources.js';
import { errorFor } from '../resolve/unwrap.js';

/**
 * Runs `body` in a fork of the current container that `setup` has changed, and disposes the fork.
 * Objects made earlier read their members from the fork meanwhile. Calls can run concurrently.
 *
 * @param setup - Registers the replacements in the fork. It may be async.
 * @param body - The test, which runs with the fork as the current container. Its result is
 *   returned.
 *
 * @example
 * ```ts
 * await withOverrides(
 *   (fork) => fork.registerInstance(Mailer, fakeMailer),
 *   () => UnifiedDI.requireResolve(Signup).run(),
 * );
 * ```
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
  const wasReady = new Set([...(borrowedIn(tree)?.keys() ?? [])].map((each) => each.registration));
  standIns().set(tree, standInsFor(source.state, fork.state));
  const endRedirect = redirectMembers();
  const close = (): Promise<void> =>
    fork.dispose().finally(() => {
      standIns().delete(tree);
      endRedirect();
    });

  let result: T;
  try {
    await fork.run(() => callSetup(() => setup(fork)));
    await makeReady(fork.state, wasReady);
    // Awaited inside, as a lazy thenable such as a query builder does its work in `then`.
    result = await fork.run(async () => await body(fork));
  } catch (error) {
    // The test's own failure is the one to see.
    await close().catch((failure: unknown) => logError('Disposing the fork', failure));
    throw errorFor(fork.state, error);
  }
  await close();
  return result;
}

/**
 * What the app's bootstrap had made ready is ready in the fork too, built anew if it had to be
 * dropped.
 */
async function makeReady(fork: ContainerState, wasReady: Set<Registration>): Promise<void> {
  const unready = lineage(fork)
    .flatMap(({ registrations }) => [...(registrations?.values() ?? [])])
    .flatMap(withOwnParts)
    .filter(isEager)
    .filter((each) => (each.instance ? each.instance.builtAt === 0 : wasReady.has(each)));
  await buildAgain(unready);
}

function standInsFor(
  source: ContainerState,
  fork: ContainerState,
): Map<ContainerState, ContainerState> {
  const copies = lineage(fork);
  const pairs = new Map(lineage(source).map((layer, index) => [layer, copies[index]!]));
  // In a nested call, what the outer fork stood in for, this one does.
  for (const [original, outer] of standIns().get(source.tree) ?? []) {
    pairs.set(original, pairs.get(outer)!);
  }
  return pairs;
}
