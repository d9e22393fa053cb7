import { Container, setLogger } from '@heddle/core';
import assert from 'node:assert/strict';
import { inMode, newContainer } from '../support/containers.js';
import { checkDisposedSet, checkOrder } from './disposal.js';
import { fit } from './fit.js';
import { isSingleton } from './oracle/lookup.js';
import { Model } from './oracle/model.js';
import { type Layer, Unspecified } from './oracle/world.js';
import { type Outcome, pick, type Script, type Step } from './script.js';
import { describeStep } from './story.js';
import { Subject } from './subject/subject.js';

/** A resolve's path is fixed. Any other way, only the key at its end is. */
function comparable(step: Step, outcome: Outcome, model: Model): Outcome {
  if (!('code' in outcome)) return outcome;
  // A decorator and what it wraps, or a list and its items, are one key to the user.
  const path = outcome.path.filter((name, at) => name !== outcome.path[at - 1]);
  if (['resolve', 'require', 'unified'].includes(step.do)) return { ...outcome, path };
  const hasEnd = !['CYCLE', 'DISPOSED', 'NO_FACTORY'].includes(outcome.code);
  const code =
    outcome.code === 'CAPTIVE' && !promisesCaptive(step, model) ? 'NO_SCOPE' : outcome.code;
  return { code, path: hasEnd ? path.slice(-1) : [] };
}

/** Of late reads, only a singleton's `@Injected` is promised to throw `CAPTIVE`, not `NO_SCOPE`. */
function promisesCaptive(step: Step, model: Model) {
  if (step.do !== 'read') return step.do !== 'ask' && step.do !== 'make';
  const { recipe, isCached, home } = model.things[step.object]!;
  const current = step.in === null ? home : pick(model.containers, step.in)!;
  if (current.root !== home.root || (current.scope && !current.scope.isWithin(home))) return false;
  return (
    isCached && isSingleton(recipe.lifetime) && recipe.members[step.member]!.kind !== 'factory'
  );
}

/** Quicker than `deepEqual` where they agree, which they do millions of times. */
function checkSame(actual: unknown, expected: unknown) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) assert.deepEqual(actual, expected);
}

/**
 * Plays a script on the oracle and on real containers, and throws where they differ.
 * Adds to `seen` the kinds of step, registration and fault that it met.
 */
export async function playBoth({ shared, defaultDisposer, steps }: Script, seen: Set<string>) {
  const model = new Model(shared, defaultDisposer);
  const subject = new Subject(shared ? inMode(Container.shared) : newContainer(), defaultDisposer);
  const { events, disposed } = subject.services;
  const story: [Step, Outcome][] = [];
  const resolved: [Layer, key: number][] = [];
  const log: string[] = [];
  setLogger((line) => void log.push(line));

  async function play(step: Step) {
    const disposes = step.do === 'dispose' || step.do === 'disposeInstances';
    // What a disposed container refused to keep, it disposes in its own time.
    if (disposes) await new Promise(setImmediate);
    const disposedBefore = disposed.length;
    const expected = model.play(step);
    story.push([step, expected]);
    const actual = await subject.play(step);
    assert(Container.current === Container.shared, 'another container is left current');
    checkSame(comparable(step, actual, model), comparable(step, expected, model));
    checkSame(events.splice(0), model.events.splice(0));
    if (log.length !== model.logged) assert.fail(`The log holds: ${log.join('\n')}`);
    seen.add('code' in expected ? expected.code : 'recipe' in step ? step.recipe.form : step.do);
    if ('key' in step && 'in' in step && 'value' in expected) {
      resolved.push([pick(model.containers, step.in)!, step.key]);
    }
    if (!disposes) return;
    checkDisposedSet(model, disposed);
    checkOrder(model, disposed.slice(disposedBefore), step.do === 'dispose');
  }

  try {
    for (const step of steps) {
      const fitted = fit(step, model);
      if (fitted) await play(fitted);
    }
    for (const [index, layer] of model.containers.toReversed().entries()) {
      if (layer.isFork || !layer.parent) await play({ do: 'dispose', in: index });
    }
    // No short cut may outlive disposal.
    for (const [layer, key] of resolved.splice(0)) {
      await play({ do: 'require', in: model.containers.toReversed().indexOf(layer), key });
    }
  } catch (cause) {
    if (cause instanceof Unspecified) return;
    const lines = story.map(([step, expected]) => describeStep(step, expected));
    const root = `${shared ? 'shared' : 'an isolated root'} (default: ${defaultDisposer})`;
    throw new Error(`On ${root}, the last step went wrong:\n${lines.join('\n')}`, { cause });
  } finally {
    await subject.close();
    if (shared) await Container.resetForTesting();
  }
}
