import { keyOf, nameOf } from '../keys/key.js';
import type { AnyKey, TokenData } from '../keys/types.js';
import {
  type Binding,
  type BindingNotes,
  type Constructor,
  notesOf,
  type Recipe,
} from '../model/binding.js';
import { type ContainerState, isDisposed } from '../model/container-state.js';
import { type Build, type Frame, frameUnder, valueOf } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { now } from '../support/host.js';
import { sameItems } from '../support/values.js';
import { accept, checkCycle, close, open } from './build-steps.js';
import { requester, within } from './context.js';
import { link } from './edges.js';
import * as faults from './faults.js';
import { leave } from './hooks.js';
import { forget, homeOf, recall } from './instances.js';
import { behindAliases, find, partsOf } from './lookup.js';
import { canRunPlan, considerPlan } from './planner.js';
import { isInside } from './tasks.js';

/** The value of a key that must be there. */
export function obtainKey(asker: ContainerState, key: AnyKey, parent: Frame | undefined): unknown {
  return obtain(asker, required(asker, key, parent), parent);
}

export function required(asker: ContainerState, key: AnyKey, parent: Frame | undefined): Binding {
  const binding = find(asker, key);
  if (binding === undefined) throw faults.notRegistered(asker, key, parent);
  return binding;
}

/** The binding of a key, unless an optional read is to find it absent. */
export function present(asker: ContainerState, key: AnyKey): Binding | undefined {
  const binding = find(asker, key);
  if (binding === undefined) return undefined;
  const { lifetime, kind } = behindAliases(asker, binding);
  const isAbsent = lifetime === 'scoped' && (asker.scope === undefined || kind === 'declared');
  return isAbsent ? undefined : binding;
}

/** The value of a binding for `asker`: shared or newly built, as its lifetime says. */
export function obtain(
  asker: ContainerState,
  binding: Binding,
  parent: Frame | undefined,
): unknown {
  binding.resolves++;
  if (binding.value !== undefined) {
    if (parent !== undefined) link(parent, binding.instance!);
    return binding.value;
  }
  if (binding.lifetime === 'transient') return buildUnshared(asker, binding, parent);

  const home = checkedHome(asker, binding, parent);
  const known = recall(home, binding, parent);
  if (known === undefined && !binding.isAsync) {
    return execute(open(home, binding, parent, true), true);
  }
  if (known === undefined || known.running) throw unfinished(home, binding, parent, known);
  if (known.notes?.disposedBy !== undefined) checkStillUsable(known, parent);
  if (parent !== undefined) link(parent, known);
  return valueOf(known);
}

export function checkedHome(
  asker: ContainerState,
  binding: Binding,
  parent?: Frame,
): ContainerState {
  const home = homeOf(asker, binding);
  if (home === undefined) throw faults.noScope(binding, parent);
  const refusal = home.scope && home.runtime.scopeSource?.refusal();
  if (refusal)
    throw faults.fault(
      'NO_SCOPE',
      parent,
      [binding.key],
      `${nameOf(binding.key)} is scoped. ${refusal}`,
    );
  if (binding.isCached && isDisposed(home)) throw faults.disposed(binding.key, parent);
  if (binding.kind === 'declared') throw faults.notSupplied(binding, parent);
  return home;
}

/** While its container is being disposed, a disposed instance is for members and disposers only. */
function checkStillUsable(build: Build, parent: Frame | undefined): void {
  if (!parent?.notes?.member && !isInside(build.notes!.disposedBy!)) {
    throw faults.disposed(build.binding.key, parent);
  }
}

function unfinished(home: ContainerState, binding: Binding, parent?: Frame, known?: Build): Error {
  checkCycle(home, binding, parent);
  return known && !known.notes?.pending
    ? faults.cycle(parent, [binding.key])
    : faults.notReady(binding, parent);
}

function buildUnshared(
  asker: ContainerState,
  binding: Binding,
  parent: Frame | undefined,
): unknown {
  const { plan } = binding;
  if (plan !== undefined && canRunPlan(plan, asker, parent)) return plan.run(asker, parent);
  if (binding.isAsync) throw unfinished(asker, binding, parent);
  const build = open(asker, binding, parent, false);
  const { builds } = binding;
  const value = isTimed(builds) ? executeTimed(build) : execute(build, false);
  if (binding.planAfter >= 0 && builds >= binding.planAfter) considerPlan(binding);
  return value;
}

/** Reading the clock costs more than most builds, so only the 1st, 2nd, 4th, 8th… are timed. */
function isTimed(builds: number): boolean {
  return (builds & (builds + 1)) === 0;
}

/** Whether the next build of a transient is one to time, or to plan after. */
export function isDue({ builds, planAfter }: Binding): boolean {
  return isTimed(builds) || (planAfter >= 0 && builds >= planAfter);
}

function executeTimed(build: Build): unknown {
  const start = now();
  const value = execute(build, false);
  const notes = notesOf(build.binding);
  notes.quickestMs = Math.min(notes.quickestMs ?? Infinity, now() - start);
  return value;
}

/** Runs the factory of a key again, whatever its lifetime. */
export function create(asker: ContainerState, key: AnyKey, parent: Frame | undefined): unknown {
  const binding = behindAliases(asker, required(asker, key, parent));
  if (binding.kind === 'value') {
    const message = `${nameOf(binding.key)} is a stored value, with no factory to run again. Resolve it, or register a factory.`;
    throw faults.fault('NO_FACTORY', parent, [key], message);
  }
  return rebuild(asker, binding, parent);
}

function rebuild(asker: ContainerState, binding: Binding, parent: Frame | undefined): unknown {
  if (binding.kind === 'value' || binding.kind === 'declared')
    return obtain(asker, binding, parent);
  if (binding.isAsync) {
    const message = `${nameOf(binding.key)} has an async factory, which create and @Factory cannot wait for. Make it transient, and await resolveAsync.`;
    throw faults.fault('NOT_READY', parent, [binding.key], message);
  }
  binding.resolves++;
  if (binding.kind !== 'decorator') return buildUnshared(asker, binding, parent);
  const inner = rebuild(asker, binding.notes!.inner!, parent);
  return execute(open(asker, binding, parent, false), false, [inner]);
}

/** Runs an opened build to its end. `args` are its inputs, where the caller has them already. */
export function execute(build: Build, isShared: boolean, args?: unknown[]): unknown {
  const shared = runtime();
  const outer = shared.active;
  let value: unknown;
  shared.active = build;
  shared.nesting++;
  try {
    value =
      isShared && outlivesRequests(build.binding)
        ? produceWithin(build, args)
        : produce(build, args);
    accept(build, value, isShared);
  } catch (error) {
    shared.active = outer;
    const failure = discard(build, isShared, error);
    leave(true);
    throw failure;
  }
  shared.active = outer;
  close(build, isShared);
  leave(false);
  return value;
}

/** Ends a build that failed, and gives the error to throw. */
export function discard(build: Build, isShared: boolean, error: unknown): Error {
  const failure = faults.buildFailed(build, error);
  if (isShared) forget(build);
  close(build, isShared);
  return failure;
}

/** Whether a timer started by its factory has to be kept from seeing the request that set it off. */
function outlivesRequests(binding: Binding): boolean {
  return binding.lifetime !== 'scoped' && binding.kind !== 'value' && binding.isCached;
}

// Apart from `execute`, so that only these builds pay for a closure.
function produceWithin(build: Build, args: unknown[] | undefined): unknown {
  return within(build, () => produce(build, args));
}

function produce(build: Build, args: unknown[] | undefined): unknown {
  const { binding, container } = build;
  const { kind, make } = binding;
  if (kind === 'class') {
    return args === undefined ? construct(build) : new (make as Constructor)(...args);
  }
  if (kind === 'factory' || kind === 'value') {
    return (make as (resolver: unknown) => unknown)(container.tree.resolverFor(build));
  }
  return produceDerived(build, args);
}

function produceDerived(build: Build, args: unknown[] | undefined): unknown {
  const { binding, container } = build;
  const { kind, make } = binding;
  // The factory has run, and this is what it came to.
  if (binding.isAsync) return args![0];
  if (kind === 'default') {
    const defaults = (binding.key as unknown as TokenData).defaults!;
    return (defaults[container.tree.environment] ?? defaults.live)(
      container.tree.resolverFor(build),
    );
  }
  if (kind === 'maker' && args === undefined) return makerFor(build);
  if (kind === 'alias') return args ? args[0] : dependency(build, 0);
  args ??= partsOf(binding).map((part) => obtain(container, part, build));
  if (kind === 'list') return listOf(binding.notes!, args);
  return (make as Recipe)(container.tree.resolverFor(build), args);
}

/** `values` are those of the contributions, after that of the list they add to if there is one. */
function listOf(notes: BindingNotes, values: unknown[]): unknown[] {
  const isExtension = values.length > notes.parts!.length;
  const items = isExtension ? [...(values[0] as unknown[]), ...values.slice(1)] : values;
  return notes.items && sameItems(notes.items, items) ? notes.items : (notes.items = items);
}

function construct(build: Build): unknown {
  const Class = build.binding.make as Constructor;
  const count = build.binding.deps!.length;
  if (count === 0) return new Class();
  if (count === 1) return new Class(dependency(build, 0));
  if (count === 2) return new Class(dependency(build, 0), dependency(build, 1));
  const args = new Array<unknown>(count);
  for (let index = 0; index < count; index++) args[index] = dependency(build, index);
  return new Class(...args);
}

function dependency(build: Build, index: number): unknown {
  return obtainKey(build.container, keyOf(build.binding.deps![index]!), build);
}

function makerFor(origin: Build): (...args: unknown[]) => unknown {
  const { container, binding } = origin;
  // Resolving a maker is no build: calling it is.
  binding.builds--;
  return (...args) => execute(open(container, binding, laterFrom(origin), false), false, args);
}

/**
 * The frame for what an instance asks for after it is built, through a resolver or a maker that it
 * kept. It comes to depend on what is read, but what is newly built belongs to the caller.
 */
export function laterFrom(origin: Frame): Frame {
  const caller = requester();
  const frame = frameUnder(origin.container, undefined, caller);
  frame.running = caller !== undefined;
  frame.reader ??= origin.reader;
  return frame;
}
