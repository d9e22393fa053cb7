import { Container } from '@heddle/core';
import assert from 'node:assert/strict';
import { inMode, newContainer } from '../support/containers.js';
import { checkDisposedSet, checkOrder } from './disposal.js';
import { Model } from './model.js';
import { KEYS, type Outcome, pick, type Script, type Step } from './script.js';
import { Subject } from './subject.js';

/** Fits a random step to what exists by now, or drops it. */
function fit(step: Step, model: Model): Step | undefined {
  if (step.do === 'read') {
    const candidates = model.things.filter(
      ({ recipe, home }) => recipe.members[0] && !home.isDisposed,
    );
    const thing = pick(candidates, step.object);
    if (!thing) return undefined;
    return { ...step, object: thing.serial, member: step.member % thing.recipe.members.length };
  }
  if (!('in' in step)) return step;
  const layer = pick(model.containers, step.in)!;
  // Disposing the first root would leave the rest of the script with little to do.
  if (step.do === 'dispose') return layer === model.containers[0] ? undefined : step;
  const isDefinedOnceDisposed = ['register', 'resolve', 'require', 'unified', 'create'];
  return !layer.isDisposed || isDefinedOnceDisposed.includes(step.do) ? step : undefined;
}

/** A resolve's path is fixed. Through a member or `create`, only the key at its end is. */
function comparable(step: Step, outcome: Outcome, model: Model): Outcome {
  if (!('code' in outcome) || !['read', 'create', 'register'].includes(step.do)) return outcome;
  const hasEnd = !['CYCLE', 'DISPOSED', 'NO_FACTORY'].includes(outcome.code);
  // Which of the two a member throws is promised only for the `@Injected` ones of a singleton.
  const isOpen = step.do === 'read' && !model.isInjectedInSingleton(step.object, step.member);
  const code = isOpen && outcome.code === 'CAPTIVE' ? 'NO_SCOPE' : outcome.code;
  return { code, path: hasEnd ? outcome.path.slice(-1) : [] };
}

/** Plays a script on the model and on real containers, and throws where they differ. */
export async function playBoth({ shared, steps }: Script, seen: Set<string>) {
  const model = new Model();
  const subject = new Subject(shared ? inMode(Container.shared) : newContainer());
  const story: string[] = [];

  async function play(step: Step) {
    // What a disposed container refused to keep, it disposes in its own time.
    if (step.do === 'dispose') await new Promise(setImmediate);
    const [built, disposed] = [model.built.length, subject.disposed.length];
    const expected = model.play(step);
    story.push(`${JSON.stringify(step)} => ${JSON.stringify(expected)}`);
    const actual = await subject.play(step);
    assert(Container.current === Container.shared, 'another container is left current');
    assert.deepEqual(comparable(step, actual, model), comparable(step, expected, model));
    assert.deepEqual(subject.built.slice(built), model.built.slice(built));
    seen.add('code' in expected ? expected.code : step.do);
    if (step.do !== 'dispose') return;
    checkDisposedSet(model, subject.disposed);
    checkOrder(model, subject.disposed.slice(disposed));
  }

  try {
    for (const step of steps) {
      const fitted = fit(step, model);
      if (fitted) await play(fitted);
    }
    for (const [index, layer] of [...model.containers].reverse().entries()) {
      if (layer.isFork || !layer.parent) await play({ do: 'dispose', in: index });
    }
    // No short cut may outlive disposal.
    for (const index of model.containers.keys()) {
      for (let key = 0; key < KEYS; key++) await play({ do: 'require', in: index, key });
    }
  } catch (cause) {
    throw new Error(`The last of these steps went wrong:\n${story.join('\n')}`, { cause });
  } finally {
    if (shared) await Container.resetForTesting();
  }
}
