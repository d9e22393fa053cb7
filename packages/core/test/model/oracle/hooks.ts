// `initCompleted` runs once for each instance, when the outermost resolve ends.
import { READING_HOOKS } from '../script.js';
import { actuallyUsedBy, dependentsOf, touchedBy } from './dependencies.js';
import { obtainNeed, userError } from './resolving.js';
import { Fault, type Thing, thingsIn, Unspecified, type World } from './world.js';

/** Runs an outermost resolve and then its hooks. The first fault is thrown, and the rest logged. */
export function withHooks<T>(world: World, resolve: () => T): T {
  const faults: Fault[] = [];
  function attempt<R>(action: () => R) {
    try {
      return { result: action() };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      faults.push(error);
    }
  }

  // What a hook builds has its own hook run before the next one that was waiting.
  function runHooksFrom(start: number) {
    for (const thing of world.finished.slice(start)) {
      if (!thing.recipe.hook) continue;
      // It was built on an instance whose hook has failed. Nobody keeps it, so its own may still run.
      if (thing.isForgotten && !thing.keeper) throw new Unspecified();
      if (thing.isForgotten) continue;
      const builtByHook = world.finished.length;
      if (!attempt(() => runHook(world, thing))) forgetWith(world, thing);
      runHooksFrom(builtByHook);
    }
  }

  world.finished = [];
  const outcome = attempt(resolve);
  runHooksFrom(0);
  world.logged += faults.slice(1).length;
  if (faults[0]) throw faults[0];
  return outcome!.result;
}

/** Neither an instance whose hook has failed is kept, nor the dependents that were built with it. */
function forgetWith({ things, finished }: World, failed: Thing) {
  const [sure, possible] = [actuallyUsedBy, touchedBy].map((edges) =>
    dependentsOf([failed], things, edges),
  );
  if (finished.some((thing) => possible!.has(thing) && !sure!.has(thing))) throw new Unspecified();
  for (const thing of finished) thing.isForgotten ||= sure!.has(thing);
}

function runHook(world: World, thing: Thing) {
  const { needs, fragile } = thing.recipe.hook!;
  const inside = { ...thing.inside!, running: [], isCaptor: false };
  const wanted = world.hooksInStep++ < READING_HOOKS ? needs : [];
  const given = wanted.map((need) => obtainNeed(world, need, inside));
  for (const read of thingsIn(given)) thing.reads.add(read);
  world.events.push({
    hookOf: thing.serial,
    home: world.containers.indexOf(thing.home),
    given: given.map((value) => world.show(value)),
  });
  if (fragile && world.outage) throw userError(thing.home, inside.path);
}
