import { keyIfLoaded, nameOf } from '../keys/key.js';
import type { Binding, Constructor } from '../model/binding.js';
import { type ContainerState, isDisposed, type Tree } from '../model/container-state.js';
import type { Build, Frame } from '../model/frame.js';
import { log, OPTIMIZATION } from '../model/log.js';
import { type CompiledPlan, runtime } from '../model/runtime.js';
import { close, open } from './build-steps.js';
import { buildFailed, MAX_DEPTH } from './faults.js';
import { leave } from './hooks.js';
import { dropPlans, find } from './lookup.js';
import {
  canGenerateCode,
  generateCode,
  type Input,
  linkClosures,
  type Maker,
} from './plan-code.js';

// A plan builds a tree of transient classes over built singletons with no lookup and no frame.
// It numbers the nodes of that tree in the order visited, and stores only the number of the one
// being constructed. From that number the frames, an error's path and the counts can all be had.

/** Keeps node numbers small integers. */
const MAX_NODES = 2 ** 24;
/** How many builds pass before a binding that could not be planned is tried again. */
const RETRY_AFTER = 1024;

interface Child extends Input {
  readonly binding: Binding;
  readonly plan: Plan | undefined;
}

class Plan implements CompiledPlan {
  declare readonly make: Maker;
  declare runs: number;
  declare readonly height: number;
  declare readonly binding: Binding;
  declare readonly children: readonly Child[];
  declare readonly size: number;
  // The rest is the state of the run under way. A plan cannot run within itself: it would have to
  // be called from one of its own constructors, and that drops it.
  declare container: ContainerState | undefined;
  declare parent: Frame | undefined;
  declare frames: Map<number, Build> | undefined;

  constructor(binding: Binding, children: Child[], size: number) {
    const compile = binding.owner.tree.optimization.generate ? generateCode : linkClosures;
    this.make = compile(binding.make as Constructor, children, runtime());
    this.runs = 0;
    this.height = 1 + Math.max(0, ...children.map(({ plan }) => plan?.height ?? 0));
    this.binding = binding;
    this.children = children;
    this.size = size;
    this.container = this.parent = this.frames = undefined;
  }

  run(container: ContainerState, parent: Frame | undefined): unknown {
    const shared = runtime();
    const outer = shared.active;
    let value: unknown;
    shared.active = this;
    this.container = container;
    this.parent = parent;
    try {
      value = this.make(0);
    } catch (error) {
      const failure = buildFailed(this.framesTo(shared.step), error);
      this.count(0, shared.step);
      shared.active = outer;
      this.closeFrames(true);
      throw failure;
    }
    shared.active = outer;
    this.runs++;
    if (this.frames !== undefined) this.closeFrames(false);
    this.container = this.parent = undefined;
    return value;
  }

  /** A constructor has turned to Heddle after all: it gets its frame, and is not planned again. */
  frame(): Frame {
    const build = this.framesTo(runtime().step);
    build.binding.planAfter = -1;
    dropPlans(build.container.tree, build.binding);
    return build;
  }

  /** The frames that the plain path would have open at a node; the node's own is returned. */
  private framesTo(step: number): Build {
    if (!this.frames) runtime().nesting++;
    const frames = (this.frames ??= new Map<number, Build>());
    let { parent } = this;
    for (let plan = this as Plan, at = 0; ;) {
      if (!frames.has(at)) frames.set(at, open(this.container!, plan.binding, parent, false));
      const build = (parent = frames.get(at)!);
      if (at === step) return build;
      const child = plan.children.findLast(({ offset }) => at + offset <= step)!;
      plan = child.plan!;
      at += child.offset;
    }
  }

  private closeFrames(isFailing: boolean): void {
    for (const build of this.frames!.values()) close(build, false);
    this.container = this.parent = this.frames = undefined;
    this.settle();
    leave(isFailing);
  }

  uses(binding: Binding): boolean {
    return this.children.some((child) => child.binding === binding);
  }

  settle(): void {
    if (this.runs > 0) this.count(0, Infinity, this.runs);
    this.runs = 0;
  }

  /** Counts runs of the subtree at `at` as the plain path would have, up to a node that failed. */
  private count(at: number, failed: number, times = 1): void {
    if (failed >= at + this.size || failed < at) this.binding.builds += times;
    for (const { binding, plan, offset } of this.children) {
      if (failed > at && at + offset > failed) break;
      binding.resolves += times;
      plan?.count(at + offset, failed, times);
    }
  }
}

/** A plan records nothing, so it serves only where nothing is kept and no instance is reading. */
export function canRunPlan(plan: CompiledPlan, asker: ContainerState, parent?: Frame): boolean {
  return (
    asker.scope === undefined &&
    (parent === undefined ||
      (parent.reader === undefined && !parent.kept && parent.depth + plan.height <= MAX_DEPTH))
  );
}

/** Compiles a plan for a binding that has been built often enough, or says when to try again. */
export function considerPlan(binding: Binding): void {
  const { enabled, threshold } = binding.owner.tree.optimization;
  if (binding.kind !== 'class' || binding.options || binding.owner.parent) binding.planAfter = -1;
  else if (enabled && binding.builds < threshold) binding.planAfter = threshold - 1;
  else if (!enabled || binding.plan || !planFor(binding, 1)) {
    binding.planAfter = binding.builds + RETRY_AFTER;
  }
}

export function enableGeneratedPlans(tree: Tree): boolean {
  const isPossible = canGenerateCode();
  if (isPossible) configurePlans(tree, { generate: true });
  return isPossible;
}

export function configurePlans(tree: Tree, changes: Partial<Tree['optimization']>): void {
  Object.assign(tree.optimization, changes);
  dropPlans(tree);
  for (const binding of tree.slots) if (binding && binding.planAfter > 0) binding.planAfter = 0;
}

function planFor(binding: Binding, depth: number): Plan | undefined {
  if (binding.plan) return binding.plan as Plan;
  const { kind, lifetime, options, owner, slot, builds, planAfter } = binding;
  const isPlain = kind === 'class' && lifetime === 'transient' && !options && planAfter >= 0;
  if (!isPlain || slot < 0 || builds === 0 || depth > MAX_DEPTH || isDisposed(owner)) return;

  const children: Child[] = [];
  let size = 1;
  for (const ref of binding.deps!) {
    const key = keyIfLoaded(ref);
    const child = key && find(owner, key);
    if (!child || child.slot < 0) return;
    const plan = child.value === undefined ? planFor(child, depth + 1) : undefined;
    if (!plan && child.value === undefined) return;
    children.push({ binding: child, plan, offset: size, value: child.value, make: plan?.make });
    size += plan?.size ?? 1;
    if (size > MAX_NODES || plan?.height === MAX_DEPTH) return;
  }
  const plan = new Plan(binding, children, size);
  owner.tree.plans.push((binding.plan = plan));
  log(OPTIMIZATION, `Compiled a plan for ${nameOf(binding.key)}`);
  return plan;
}
