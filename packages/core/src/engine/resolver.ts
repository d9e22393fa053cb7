import { checkFunction } from '../errors/arguments.js';
import { nameOf } from '../keys/key.js';
import type { AnyKey, Key, Resolver } from '../keys/types.js';
import { type Binding, notesOf } from '../model/binding.js';
import { ContainerState, Tree } from '../model/container-state.js';
import type { Frame } from '../model/frame.js';
import { type CompiledPlan, runtime } from '../model/runtime.js';
import { obtainSoon } from './build-async.js';
import { laterFrom, obtain, obtainKey, present, required } from './build.js';
import { ambientFrame, requester } from './context.js';
import { noteRead, noteSuspectRead } from './edges.js';
import { find, findInSlots } from './lookup.js';
import { isPlainScope, obtainInScope } from './scoped-path.js';

export interface Fallback<T = unknown> {
  readonly default: () => T;
}

/** `requireResolve` for a caller who has no frame. */
export function requireNow(asker: ContainerState, key: AnyKey): unknown {
  const binding = findInSlots(asker, key);
  return binding !== undefined && isAlone(asker)
    ? obtainAlone(asker, binding)
    : obtainKey(asker, key, readerOf(asker, key));
}

/** `resolve` for a caller who has no frame. */
export function resolveNow(asker: ContainerState, key: AnyKey, fallback?: Fallback): unknown {
  const binding = findInSlots(asker, key);
  return binding !== undefined && isAlone(asker) && isSurelyPresent(asker, binding)
    ? obtainAlone(asker, binding)
    : resolveOptional(asker, key, readerOf(asker, key), fallback);
}

/** Whether a resolve is certain to be no part of any build, and so has nothing to record. */
function isAlone({ runtime: shared }: ContainerState): boolean {
  return shared.active === undefined && shared.asyncBuilds === 0;
}

function isSurelyPresent({ scope }: ContainerState, { value, plan, kind }: Binding): boolean {
  return value !== undefined || plan !== undefined || (kind === 'class' && scope !== undefined);
}

/** The fast path beside `obtain`: a built singleton, a plan run from the root, or a request's class. */
function obtainAlone(asker: ContainerState, binding: Binding): unknown {
  const { value } = binding;
  if (value !== undefined) {
    binding.resolves++;
    return value;
  }
  const { plan } = binding;
  if (plan === undefined || asker.parent !== undefined) {
    return isPlainScope(asker)
      ? obtainInScope(asker, binding, undefined)
      : obtain(asker, binding, undefined);
  }
  binding.resolves++;
  return plan.runAlone();
}

/** The running frame that reads `key` without a resolver, as by `inject`. The read is noted. */
export function readerOf(asker: ContainerState, key: AnyKey): Frame | undefined {
  const frame = requester();
  if (frame?.binding !== undefined) noteRead(frame.binding, key, false);
  else if (frame === undefined && runtime().asyncBuilds > 0) noteSuspectRead(asker, key);
  return frame;
}

export function resolveOptional(
  asker: ContainerState,
  key: AnyKey,
  parent: Frame | undefined,
  fallback?: Fallback,
): unknown {
  const binding = present(asker, key);
  return binding !== undefined ? obtain(asker, binding, parent) : defaultFrom(fallback);
}

function defaultFrom(fallback: Fallback | undefined): unknown {
  if (fallback === undefined) return undefined;
  checkFunction(fallback?.default, 'The default option');
  return fallback.default();
}

/** `fallback` is `null` for a key that must be there. */
export async function resolveLater(
  asker: ContainerState,
  key: AnyKey,
  reader: () => Frame | undefined,
  fallback: Fallback | undefined | null,
): Promise<unknown> {
  const parent = reader();
  const binding = fallback === null ? required(asker, key, parent) : present(asker, key);
  if (!binding) return defaultFrom(fallback ?? undefined);
  const result = obtainSoon(asker, binding, parent);
  if (result instanceof Promise) return (await result)[0];
  const notes = notesOf(binding);
  notes.needlessAwaits = (notes.needlessAwaits ?? 0) + 1;
  return result[0];
}

/** The resolver that a factory or a hook is given. It knows on whose behalf it resolves. */
class FrameResolver implements Resolver {
  declare private readonly frame: Frame;
  /** How far this build has come through `binding.reads`, which mostly repeats. */
  declare private cursor: number;

  /** Set on the one resolver that serves all the runs of a factory's plan. */
  declare private readonly plan: CompiledPlan | undefined;

  constructor(frame: Frame, plan: CompiledPlan | undefined) {
    this.frame = frame;
    this.cursor = 0;
    this.plan = plan;
  }

  resolve<T>(key: Key<T>, fallback?: Fallback<T>): T {
    const input = this.plan?.expected(key);
    if (input !== undefined) return this.take(input) as T;
    return resolveOptional(this.frame.container, key, this.reading(key), fallback) as T;
  }

  requireResolve<T>(key: Key<T>): T {
    const input = this.plan?.expected(key);
    return (input !== undefined ? this.take(input) : this.require(key)) as T;
  }

  private require(key: AnyKey): unknown {
    return obtainKey(this.frame.container, key, this.reading(key));
  }

  private take(input: Binding): unknown {
    input.resolves++;
    return input.value !== undefined ? input.value : input.plan!.run(input.owner, this.plan);
  }

  resolveAsync<T>(key: Key<T>, fallback?: Fallback<T>): Promise<T> {
    return resolveLater(this.frame.container, key, () => this.reading(key), fallback) as Promise<T>;
  }

  requireResolveAsync<T>(key: Key<T>): Promise<T> {
    return resolveLater(this.frame.container, key, () => this.reading(key), null) as Promise<T>;
  }

  has(key: AnyKey): boolean {
    this.reading(key);
    return find(this.frame.container, key) !== undefined;
  }

  /** Notes the read, and gives the frame to make it from. */
  private reading(key: AnyKey): Frame {
    const { plan } = this;
    const frame = plan !== undefined && runtime().active === plan ? plan.frame() : this.frame;
    const { binding, running } = frame;
    if (running && binding?.reads?.[this.cursor++] === key && key !== undefined) return frame;
    const reader = binding ?? frame.parent!.binding!;
    noteRead(reader, key, !running || !binding);
    if (running) return frame;
    const late = laterFrom(frame);
    if (!late.running) late.notes = { trail: [nameOf(reader.key)] };
    return late;
  }
}

function resolverFor(frame: Frame, plan?: CompiledPlan): Resolver {
  return new FrameResolver(frame, plan);
}

export function createRoot(): ContainerState {
  return new ContainerState(new Tree(resolverFor));
}

export function sharedState(): ContainerState {
  return (runtime().shared ??= createRoot());
}

export function currentState(): ContainerState {
  return ambientFrame()?.container ?? sharedState();
}
