import type { AnyKey } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import type { Build, Frame } from '../model/frame.js';
import { type Activity, type CompiledPlan, type Runtime, runtime } from '../model/runtime.js';
import { close, open } from './build-steps.js';
import { buildFailed } from './faults.js';
import { leave } from './hooks.js';
import type { Input, Maker } from './plan-code.js';

export interface Child extends Input {
  readonly binding: Binding;
  readonly plan: Plan | undefined;
}

/**
 * Builds a transient over built singletons and other plans, with no lookup and no frame.
 *
 * A class's plan covers the whole tree of its `deps`. It numbers the nodes in the order visited and
 * stores only the number of the one being constructed. From that the frames, an error's path and
 * the counts can all be had, should anyone ask. A factory's plan is a single node, and its resolver
 * knows which keys to expect.
 */
export class Plan implements CompiledPlan {
  declare make: Maker;
  declare private runs: number;
  declare private readonly shared: Runtime;
  // The state of the run under way. A plan never runs within itself: to get there, a constructor
  // or a factory has to leave the plan, and its binding then counts as running.
  declare private container: ContainerState;
  declare private parent: Activity | undefined;
  declare private frames: Map<number, Build> | undefined;
  declare cursor: number;

  declare readonly binding: Binding;
  declare readonly inputs: readonly Binding[];
  declare private readonly children: readonly Child[];
  declare readonly size: number;
  declare readonly height: number;

  constructor(
    binding: Binding,
    inputs: readonly Child[],
    size: number,
    make: (plan: Plan) => Maker,
  ) {
    this.make = make(this);
    this.runs = this.cursor = 0;
    this.shared = runtime();
    this.container = binding.owner;
    this.parent = this.frames = undefined;
    this.binding = binding;
    this.inputs = inputs.map((input) => input.binding);
    this.children = binding.kind === 'class' ? inputs : [];
    this.size = size;
    this.height = inputs.reduce((most, { plan }) => Math.max(most, plan?.height ?? 0), 0) + 1;
  }

  /** The run of an outermost resolve in the root, which has nothing to save or to put back. */
  runAlone(): unknown {
    const { shared } = this;
    let value: unknown;
    shared.active = this;
    try {
      value = this.make(0);
    } catch (error) {
      throw this.fail(error);
    }
    shared.active = undefined;
    this.runs++;
    if (this.frames !== undefined) this.closeFrames(false);
    return value;
  }

  run(container: ContainerState, parent: Activity | undefined): unknown {
    const { shared } = this;
    const { active, step } = shared;
    this.container = container;
    this.parent = parent;
    try {
      return this.runAlone();
    } finally {
      shared.active = active;
      shared.step = step;
      this.container = this.binding.owner;
      this.parent = undefined;
    }
  }

  /** For a factory's resolver: the key's binding, if the plan can give its value. */
  expected(key: AnyKey): Binding | undefined {
    // A plan that has been dropped in mid-run may have lost its inputs.
    if (this.shared.active !== this || this.frames !== undefined || this.binding.plan !== this)
      return undefined;
    const { inputs } = this;
    let input = this.cursor < inputs.length ? inputs[this.cursor++] : undefined;
    if (input === undefined || input.key !== key) input = inputWith(inputs, key);
    return input !== undefined && input.running === 0 ? input : undefined;
  }

  /** Opens the frames that the plain path would have open by now, and gives the innermost. */
  frame(): Build {
    return this.frameAt(this.size > 1 ? this.shared.step : 0);
  }

  private frameAt(step: number): Build {
    let parent: Frame | undefined = this.parent?.frame();
    if (!this.frames) this.shared.nesting++;
    const frames = (this.frames ??= new Map<number, Build>());
    for (let plan = this as Plan, at = 0; ;) {
      if (!frames.has(at)) frames.set(at, open(this.container, plan.binding, parent, false));
      const build = (parent = frames.get(at)!);
      if (at === step) return build;
      const child = plan.children.findLast(({ offset }) => at + offset <= step)!;
      plan = child.plan!;
      at += child.offset;
    }
  }

  private fail(error: unknown): Error {
    const step = this.size > 1 ? this.shared.step : 0;
    const failure = buildFailed(this.frameAt(step), error);
    this.count(0, step, 1);
    this.shared.active = undefined;
    this.closeFrames(true);
    return failure;
  }

  private closeFrames(isFailing: boolean): void {
    for (const build of this.frames!.values()) close(build, false);
    this.frames = undefined;
    // The plan may have been dropped meanwhile, and would not be asked again.
    this.settle();
    leave(isFailing);
  }

  settle(): void {
    if (this.runs > 0) this.count(0, Infinity, this.runs);
    this.runs = 0;
  }

  /** Counts runs of the subtree at `at` as the plain path would have, up to a node that failed. */
  private count(at: number, failed: number, times: number): void {
    if (failed >= at + this.size || failed < at) this.binding.builds += times;
    for (const { binding, plan, offset } of this.children) {
      if (failed > at && at + offset > failed) break;
      binding.resolves += times;
      plan?.count(at + offset, failed, times);
    }
  }
}

function inputWith(inputs: readonly Binding[], key: AnyKey): Binding | undefined {
  return inputs.find((input) => input.key === key);
}
