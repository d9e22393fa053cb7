// The oracle: what the manual promises for each step, said as plainly as possible.
import { KEYS, nameOf, type Outcome, pick, type Script, type Step } from '../script.js';
import { addLayer, addRoot, dispose, fork, forkForOverrides } from './containers.js';
import { disposeEarly, forget, goingWithKeys, goingWithOverride } from './forgetting.js';
import { withHooks } from './hooks.js';
import { askKeptResolver, plainNew, readMember } from './late-reads.js';
import { deservesWarning, register, requestWriterOf, unregister, writerOf } from './registering.js';
import { callMaker, create, obtainNeed } from './resolving.js';
import { Fault, type Layer, outermost, type Registration, type Value, World } from './world.js';

export class Model extends World {
  /** The overrides that have yet to end. */
  readonly overrides: Registration[] = [];
  private readonly releases: Registration[] = [];
  private registrations = 0;

  constructor(
    readonly isShared: boolean,
    defaultDisposer: Script['defaultDisposer'],
  ) {
    super();
    this.containers.push(addRoot(this, defaultDisposer));
  }

  /** Takes a step that `fit` has given. */
  play(step: Step): Outcome {
    this.hooksInStep = 0;
    try {
      return { value: this.show(this.perform(step)) };
    } catch (error) {
      if (error instanceof Fault) return { code: error.code, path: error.path.map(nameOf) };
      throw error;
    }
  }

  private perform(step: Step): Value | boolean {
    switch (step.do) {
      case 'outage':
        return void (this.outage = !this.outage);
      case 'unregister':
        return void (this.releases[0] && unregister(pick(this.releases, step.registration)!));
      case 'restore': {
        const [override] = this.overrides.splice(step.registration, 1);
        forget(this, goingWithOverride(this, override!)!);
        return void unregister(override!);
      }
      case 'make':
        return withHooks(this, () => callMaker(this, this.makers[step.maker]!));
      case 'ask':
        return askKeptResolver(this, this.things[step.object]!, step.key);
      case 'read': {
        const current = step.in === null ? undefined : pick(this.containers, step.in);
        return readMember(this, this.things[step.object]!, step.member, current);
      }
      case 'new': {
        const current = step.in === null ? this.containers[0] : pick(this.containers, step.in);
        return plainNew(this, this.things[step.object]!, current!);
      }
      default:
        return this.performIn(pick(this.containers, step.in)!, step);
    }
  }

  private performIn(layer: Layer, step: Step): Value | boolean {
    switch (step.do) {
      case 'register':
        return this.register(layer, step);
      case 'resolve':
      case 'require':
      case 'unified': {
        const need = { key: step.key, optional: step.do === 'resolve' };
        return withHooks(this, () => obtainNeed(this, need, outermost(layer)));
      }
      case 'create':
        return withHooks(this, () => create(this, step.key, outermost(layer)));
      case 'has':
        return layer.find(step.key) !== undefined;
      case 'keys':
        return Array.from({ length: KEYS }, (_, key) => key)
          .filter((key) => layer.lineage.some(({ registrations }) => registrations.has(key)))
          .map(nameOf);
      case 'release':
        return void writerOf(layer, step.key).registrations.delete(step.key);
      case 'child':
      case 'scope':
        return void this.containers.push(addLayer(this, layer, step.do === 'scope'));
      case 'fork':
        return void this.containers.push(fork(this, layer));
      case 'withOverrides':
        return void this.containers.push(forkForOverrides(this, layer));
      case 'toggleWrapErrors':
        return void (layer.root.wrapErrors = !layer.root.wrapErrors);
      case 'reset':
        return void layer.instances.forEach((thing) => (thing.isForgotten = true));
      case 'disposeInstances':
        return void disposeEarly(this, goingWithKeys(this, layer, step.keys)!);
      case 'dispose':
        return void dispose(this, layer);
    }
  }

  private register(current: Layer, { recipe, throughUnified }: Step & { do: 'register' }) {
    const isOverride = recipe.form === 'override';
    const ofRequest = throughUnified && !isOverride && requestWriterOf(current, recipe);
    const layer = ofRequest
      ? ofRequest.writer
      : throughUnified || isOverride
        ? current.root
        : current;
    const isShared = throughUnified && !isOverride && !ofRequest && current.scope;
    const warns = isShared && deservesWarning(current.root, recipe);
    const { added, result } = register(this, layer, this.registrations++, recipe);
    if (warns && !current.root.warnedKeys.has(recipe.key)) {
      current.root.warnedKeys.add(recipe.key);
      this.logged++;
    }
    if (isOverride) return void this.overrides.push(added);
    if (!result) this.releases.push(added);
    return result;
  }
}
