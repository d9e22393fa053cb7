import { type Activity, type BuildFrame, Frame } from '../model/records.js';
import { announceCreation, runtime } from '../model/runtime.js';
import type { Fallback } from '../resolve/reads.js';
import { BuildResolver, frameReadingFor } from '../resolve/resolver.js';
import type { AnyKey, Factory, FactoryResolver } from '../types/keys.js';
import type { Construct } from './plan-code.js';
import type { Input, Plan } from './plan.js';

/** Calls a factory with a resolver that answers from the plan's inputs. */
export function compileFactory(plan: Plan): Construct {
  const factory = plan.registration.provider.source as Factory<unknown>;
  const state = runtime();
  const { registration } = plan;
  const finished = new Frame(registration.owner, registration, undefined) as BuildFrame;
  finished.isRunning = false;
  const runs: Runs = { plan, state, current: undefined };
  return () => {
    const resolver = (runs.current = new PlanResolver(runs, finished));
    try {
      const value = factory(resolver as unknown as FactoryResolver);
      if (state.buildListeners.length > 0) announceCreation(value, plan);
      return value;
    } finally {
      runs.current = undefined;
    }
  };
}

interface Runs {
  readonly plan: Plan;
  readonly state: Activity;
  /** The resolver of the run under way. Those that earlier runs kept take the plain path. */
  current: PlanResolver | undefined;
}

class PlanResolver extends BuildResolver {
  readonly #runs: Runs;
  /** The input that the factory is likely to ask for next, as it mostly repeats itself. */
  #next = 0;

  constructor(runs: Runs, finished: BuildFrame) {
    super(finished, runs.plan.caller?.registration.key);
    this.#runs = runs;
  }

  override resolve(key: AnyKey, fallback?: Fallback): unknown {
    const input = this.#inputFor(key);
    return input !== undefined ? this.#take(input) : super.resolve(key, fallback);
  }

  override requireResolve(key: AnyKey): unknown {
    const input = this.#inputFor(key);
    return input !== undefined ? this.#take(input) : super.requireResolve(key);
  }

  protected override frameReading(key: AnyKey): Frame {
    const { plan, state, current } = this.#runs;
    const isRunning = current === this && (state.running === plan || plan.frames !== undefined);
    return isRunning ? frameReadingFor(plan.toFrame(), key) : super.frameReading(key);
  }

  #inputFor(key: AnyKey): Input | undefined {
    const { plan, state, current } = this.#runs;
    if (current !== this || state.running !== plan || plan.frames !== undefined) return undefined;
    const { inputs } = plan;
    const likely = this.#next < inputs.length ? inputs[this.#next++] : undefined;
    return likely !== undefined && likely.key === key ? likely : inputWithKey(inputs, key);
  }

  #take({ registration, plan, value }: Input): unknown {
    registration!.resolves++;
    return plan === undefined ? value : plan.runFor(this.#runs.plan);
  }
}

function inputWithKey(inputs: readonly Input[], key: AnyKey): Input | undefined {
  return inputs.find((input) => input.key === key);
}
