import { keyIfLoaded, nameOf } from '../keys/key.js';
import type { Resolver } from '../keys/types.js';
import type { Binding, Constructor } from '../model/binding.js';
import { type ContainerState, isDisposed, type Tree } from '../model/container-state.js';
import { type Frame, frameUnder } from '../model/frame.js';
import { log, OPTIMIZATION } from '../model/log.js';
import { type CompiledPlan, runtime } from '../model/runtime.js';
import { MAX_DEPTH } from './faults.js';
import { dropPlans, find } from './lookup.js';
import { canGenerateCode, generateCode, linkClosures, type Maker } from './plan-code.js';
import { type Child, Plan } from './plan.js';

/** Keeps node numbers small integers. */
const MAX_NODES = 2 ** 24;
/** How many builds pass before a binding that could not be planned is tried again. */
const RETRY_AFTER = 1024;

/** A plan records nothing, so it serves only where nothing is kept and no instance is reading. */
export function canRunPlan(plan: CompiledPlan, asker: ContainerState, parent?: Frame): boolean {
  const { kind, owner, running } = plan.binding;
  return (
    // A factory's plan has one resolver for all its builds, and that is the root's.
    (kind === 'class' ? asker.scope === undefined : asker === owner) &&
    running === 0 &&
    (parent === undefined ||
      (parent.reader === undefined && !parent.kept && parent.depth + plan.height <= MAX_DEPTH))
  );
}

/** Compiles a plan for a binding that has been built often enough, or says when to try again. */
export function considerPlan(binding: Binding): void {
  const { enabled, threshold } = binding.owner.tree.optimization;
  if (!isPlannable(binding)) binding.planAfter = -1;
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

function isPlannable({ kind, lifetime, options, owner, planAfter }: Binding): boolean {
  const isPlain = lifetime === 'transient' && !options && !owner.parent && planAfter >= 0;
  return isPlain && (kind === 'class' || kind === 'factory');
}

function planFor(binding: Binding, depth: number): Plan | undefined {
  if (binding.plan) return binding.plan as Plan;
  const { kind, owner, slot, builds, running } = binding;
  const isReady = slot >= 0 && builds > 0 && running === 0 && !isDisposed(owner);
  if (!isPlannable(binding) || !isReady || depth > MAX_DEPTH) return;

  const inputs: Child[] = [];
  let size = 1;
  for (const ref of binding.deps ?? binding.reads ?? []) {
    const key = keyIfLoaded(ref);
    const input = key && find(owner, key);
    if (!input || input.slot < 0) return;
    const { value } = input;
    // What a factory reads can vary, so it cannot be a node among a class's fixed ones.
    const fits = kind === 'factory' || input.kind === 'class';
    const plan = value === undefined && fits ? planFor(input, depth + 1) : undefined;
    if (!plan && value === undefined) return;
    inputs.push({ binding: input, plan, offset: size, value, make: plan?.make });
    if (kind === 'class') size += plan?.size ?? 1;
    if (size > MAX_NODES || plan?.height === MAX_DEPTH) return;
  }

  const compile = owner.tree.optimization.generate ? generateCode : linkClosures;
  const plan = new Plan(binding, inputs, size, (self) =>
    kind === 'class'
      ? compile(binding.make as Constructor, inputs, runtime())
      : callFactory(binding, self),
  );
  owner.tree.plans.push((binding.plan = plan));
  log(OPTIMIZATION, `Compiled a plan for ${nameOf(binding.key)}`);
  return plan;
}

function callFactory(binding: Binding, plan: Plan): Maker {
  const factory = binding.make as (resolver: Resolver) => unknown;
  // Stands for every finished build, should one of them keep the resolver and use it later.
  const finished = frameUnder(binding.owner, binding, undefined);
  finished.running = false;
  const resolver = binding.owner.tree.resolverFor(finished, plan);
  return () => {
    plan.cursor = 0;
    return factory(resolver);
  };
}
