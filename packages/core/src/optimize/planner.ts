import { isOptional, keyIfLoaded, nameOf } from '../keys/key.js';
import { isDisposed } from '../model/containers.js';
import { log, OPTIMIZATION } from '../model/log.js';
import type { Registration, Tree } from '../model/records.js';
import { featureState, runtime } from '../model/runtime.js';
import type { Constructor } from '../providers/class.js';
import { addChangeListener } from '../registry/changes.js';
import { find } from '../registry/lookup.js';
import { ownRegistrations } from '../registry/table.js';
import { MAX_DEPTH } from '../resolve/faults.js';
import { reach } from '../support/graphs.js';
import { addToGroup, getOrCreate, removeFromGroup } from '../support/values.js';
import type { AnyKey } from '../types/keys.js';
import { compileFactory } from './factory-plan.js';
import { type Construct, type Cursor, generateCode, linkClosures, passOn } from './plan-code.js';
import { type Input, Plan } from './plan.js';

// Decides which transients get a plan, and drops a plan when what it rests on changes.

/** Keeps node numbers small integers. */
const MAX_NODES = 2 ** 24;
/** How many resolves pass before a transient that could not use a plan is tried again. */
const RETRY_AFTER = 1024;

interface Plans {
  readonly all: Set<Plan>;
  /** The plans that rest directly on each key. */
  readonly byKey: Map<AnyKey, Set<Plan>>;
  readonly cursor: Cursor;
}

function plansIn(tree: Tree): Plans {
  return getOrCreate(featureState<Tree, Plans>('plans'), tree, () => {
    const plans: Plans = { all: new Set(), byKey: new Map(), cursor: newCursor() };
    addChangeListener(tree, (container, key) => {
      if (container.parent !== undefined || (key && !plans.byKey.has(key))) return;
      dropPlans(plans, key);
      if (!key) for (const each of ownRegistrations(container)) each.slowResolves = 0;
    });
    return plans;
  });
}

function newCursor(): Cursor {
  return { step: 0, resolvePlainly: undefined };
}

/** Drops the plans that rest on `key` at any depth, or else all of them. */
function dropPlans(plans: Plans, key?: AnyKey): void {
  // A plan in mid-run must not go on with what it knew.
  runtime().running?.toFrame();
  const on = (each: AnyKey): Iterable<Plan> => plans.byKey.get(each) ?? [];
  for (const [plan] of reach(key ? on(key) : plans.all, (each) => on(each.registration.key))) {
    plan.countRuns();
    plan.registration.shortcut = undefined;
    plan.registration.slowResolves = 0;
    plans.all.delete(plan);
    for (const each of keysOf(plan)) removeFromGroup(plans.byKey, each, plan);
  }
}

function keysOf({ registration, inputs }: Plan): AnyKey[] {
  return [registration.key, ...inputs.map(({ key }) => key)];
}

export function plannedKeys(tree: Tree): AnyKey[] {
  return [...plansIn(tree).all].map(({ registration }) => registration.key);
}

/** Brings the statistics up to date, those of a run under way too. */
export function countPlannedRuns(tree: Tree): void {
  runtime().running?.toFrame();
  for (const plan of plansIn(tree).all) plan.countRuns();
}

/** Called when a transient has been resolved often enough without a plan. */
export function tryToPlan(registration: Registration): void {
  const { tree } = registration.owner;
  const { enabled } = tree.optimization;
  // A change of the settings has to end the wait that may begin here.
  plansIn(tree);
  if (!enabled || !planFor(registration, 1)) registration.slowResolves = -RETRY_AFTER;
}

/**
 * One plain build has to come first, as that is when a provider finds out whether it needs a frame.
 */
function canBePlanned(registration: Registration): boolean {
  const { key, provider, lifetime, owner, builds, disposalRule } = registration;
  return (
    (provider.kind === 'class' || provider.kind === 'factory' || provider.kind === 'alias') &&
    lifetime === 'transient' &&
    find(owner, key) === registration &&
    builds > 0 &&
    !provider.needsFrame &&
    typeof disposalRule !== 'function' &&
    !isDisposed(owner)
  );
}

function planFor(registration: Registration, depth: number): Plan | undefined {
  if (registration.shortcut) return registration.shortcut as Plan;
  if (!canBePlanned(registration) || depth > MAX_DEPTH || registration.runningBuilds > 0) return;
  // Marks it, so that a cycle ends here.
  registration.runningBuilds++;
  const inputs = inputsOf(registration, depth);
  registration.runningBuilds--;
  if (!inputs) return undefined;

  const { provider, owner, key } = registration;
  const plans = plansIn(owner.tree);
  const isFactory = provider.kind === 'factory';
  const compile = (plan: Plan): Construct => {
    if (isFactory) return compileFactory(plan);
    if (provider.kind === 'alias') return passOn(inputs[0]!);
    const compileClass = owner.tree.optimization.generate ? generateCode : linkClosures;
    return compileClass(provider.source as Constructor, inputs, plans.cursor);
  };
  const plan = new Plan(
    registration,
    inputs,
    isFactory ? newCursor() : plans.cursor,
    compile,
    () => {
      // Opening frames in mid-run costs more than having them from the start.
      if (registration.shortcut !== plan) return;
      dropPlans(plans, key);
      registration.slowResolves = -RETRY_AFTER;
    },
  );
  plans.all.add((registration.shortcut = plan));
  for (const each of keysOf(plan)) addToGroup(plans.byKey, each, plan);
  log(OPTIMIZATION, `Compiled a plan for ${nameOf(key)}`);
  return plan;
}

/**
 * `undefined` unless each dependency is a built singleton of the root, has a plan, or is optional
 * and absent.
 */
function inputsOf({ provider, owner, keysRead }: Registration, depth: number): Input[] | undefined {
  const hasFixedInputs = provider.kind !== 'factory';
  const inputs: Input[] = [];
  let offset = 1;
  for (const dependency of hasFixedInputs ? provider.dependencies : (keysRead ?? [])) {
    const given = keyIfLoaded(dependency);
    const registration = given && find(owner, given);
    // Of a key that has copies, the first is the one whose changes are announced.
    const key = hasFixedInputs ? (registration?.key ?? given) : given;
    if (!key) return undefined;
    if (registration ? registration.key !== key : !isOptional(dependency)) return undefined;

    let value = registration?.readyValue;
    let plan: Plan | undefined;
    if (registration && value === undefined) {
      // What a factory asks for can vary, so it cannot be a node among a class's fixed ones.
      if (hasFixedInputs && registration.provider.kind === 'factory') return undefined;
      plan = planFor(registration, depth + 1);
      if (!plan || plan.height === MAX_DEPTH) return undefined;
      if (registration.provider.kind === 'alias') value = plan.inputs[0]!.value;
    }
    const construct = value === undefined ? plan?.construct : undefined;
    inputs.push({ key, registration, plan, value, offset, construct });
    if (hasFixedInputs) offset += plan?.size ?? 0;
    if (offset > MAX_NODES) return undefined;
  }
  return inputs;
}
