// Fits a random step to what exists by now, or drops it if the manual does not say what it does.
import { goingWithKeys, goingWithOverride } from './oracle/forgetting.js';
import { registrationsIn } from './oracle/lookup.js';
import type { Model } from './oracle/model.js';
import type { Thing } from './oracle/world.js';
import { pick, type Step } from './script.js';

const KEEPS_RESOLVER = ['factory', 'now', 'decorator', 'item', 'maker'];
const DEFINED_ONCE_DISPOSED = ['register', 'resolve', 'require', 'unified', 'create'];

const isInUse = ({ home, disposedEarly, isRetired }: Thing) =>
  !home.isDisposed && disposedEarly === 'no' && !isRetired;

/** In the result, objects, members, makers and overrides are named by their real index. */
export function fit(step: Step, model: Model): Step | undefined {
  const objectWhere = (index: number, suits: (thing: Thing) => unknown) =>
    pick(
      model.things.filter((thing) => isInUse(thing) && suits(thing)),
      index,
    );

  switch (step.do) {
    case 'outage':
    case 'unregister':
      return step;
    case 'restore': {
      const registration = step.registration % model.overrides.length;
      const override = model.overrides[registration];
      return override && goingWithOverride(model, override) && { ...step, registration };
    }
    case 'make': {
      const maker = model.makers.length - 1 - (step.maker % model.makers.length);
      const { holder, layer } = model.makers[maker] ?? {};
      return layer && (!holder || isInUse(holder)) ? { ...step, maker } : undefined;
    }
    case 'ask': {
      const thing = objectWhere(
        step.object,
        ({ id, recipe, inside }) => id >= 0 && inside && KEEPS_RESOLVER.includes(recipe.form),
      );
      return thing && { ...step, object: thing.serial };
    }
    case 'read': {
      const thing = objectWhere(step.object, ({ recipe }) => recipe.members[0]);
      if (!thing) return undefined;
      return { ...step, object: thing.serial, member: step.member % thing.recipe.members.length };
    }
    case 'new': {
      const thing = objectWhere(step.object, ({ recipe }) => recipe.members[0]);
      // Outside any `run`, the current container is `shared`, which only some scripts use.
      const current = step.in ?? (model.isShared ? null : model.containers.length - 1);
      return thing && { ...step, object: thing.serial, in: current };
    }
    default:
      return fitsContainer(step, model) ? step : undefined;
  }
}

function fitsContainer(step: Step & { in: number }, model: Model) {
  const layer = pick(model.containers, step.in)!;
  // Disposing the first root would leave the rest of the script with little to do.
  if (step.do === 'dispose') return layer !== model.containers[0];
  if (layer.isDisposed) return DEFINED_ONCE_DISPOSED.includes(step.do);
  if (step.do === 'reset' || step.do === 'disposeInstances') {
    if (wrapsReplaced(model)) return false;
  }
  return step.do !== 'disposeInstances' || goingWithKeys(model, layer, step.keys) !== undefined;
}

/** Whether a child's decorator still wraps what its parent has replaced, which is then in no table. */
function wrapsReplaced({ layers }: Model) {
  return layers.some((layer) =>
    registrationsIn(layer).some(
      (each) => each.owner !== layer && !registrationsIn(each.owner).includes(each),
    ),
  );
}
