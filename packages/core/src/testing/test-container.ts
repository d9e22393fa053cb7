import { checkFunction } from '../errors/arguments.js';
import { contributionsOf } from '../features/registering/rewrite.js';
import { callSetup } from '../features/registering/setup.js';
import { Container, type Setup } from '../index.js';
import { logError } from '../model/log.js';
import type { ContainerState, Registration } from '../model/records.js';
import { standInFor } from './stand-in.js';

/**
 * Bootstraps the app's real setup in a new root, in the `'test'` environment. Whatever `overrides`
 * registers wins, whenever and wherever under that root the app registers the same key, and the
 * factories that it replaces never run. To change such a key later in the test, use `override`.
 *
 * @param setup - The function that the app passes to `bootstrap` or `runApp`.
 * @param overrides - Registers the test's replacements. It runs before `setup`.
 *
 * @example
 * ```ts
 * await using app = await testContainer(setup, (c) => c.registerInstance(Database, fakeDatabase));
 * await app.requireResolve(Signup).run('ada@example.com');
 * ```
 */
export async function testContainer(setup: Setup, overrides?: Setup): Promise<Container> {
  checkFunction(setup, 'The setup of testContainer');
  if (overrides !== undefined) checkFunction(overrides, 'The overrides of testContainer');
  const container = new Container();
  container.environment = 'test';
  const { state } = container;

  const runSetup = (): unknown => {
    keepRegistrations(state);
    // Without async storage, the container is no longer current after a wait.
    return container.run(() => callSetup(() => setup(container)));
  };
  try {
    await container.bootstrap(() => {
      const work = callSetup(() => overrides?.(container));
      if (!work && container.isEmpty) return runSetup();
      return Promise.resolve(work)
        .then(() => container.buildModules())
        .then(runSetup);
    });
  } catch (error) {
    await container
      .dispose()
      .catch((failure: unknown) => logError('Disposing the container', failure));
    throw error;
  }
  return container;
}

/** Makes the keys that the root has by now keep their registrations, whoever registers them again. */
function keepRegistrations(root: ContainerState): void {
  // A list that has only been contributed to is not replaced, and takes the app's items too.
  const replaces = (registration: Registration): boolean => {
    const list = contributionsOf(registration);
    return !list || list.inner !== undefined;
  };
  const kept = new Set(
    [...(root.registrations?.values() ?? [])].filter(replaces).map(({ key }) => key),
  );
  root.tree.admitsChange = (key, registration) => {
    if (!kept.has(key)) return true;
    // `register` and `registerAsync` still build, and give the app what the test has put there. A
    // stored value exists already, so its container closes it as the app asked.
    const kind = registration?.provider.kind;
    if (kind === 'eagerAsync') standInFor(registration!, (r) => r.requireResolveAsync(key));
    if (kind === 'factory') standInFor(registration!, (r) => r.requireResolve(key));
    return false;
  };
}
