import { checkFunction } from '../errors/arguments.js';
import type { AnyKey, Key, Resolver } from '../keys/types.js';
import { type Binding, notesOf } from '../model/binding.js';
import { ContainerState, Tree } from '../model/container-state.js';
import type { Frame } from '../model/frame.js';
import { runtime } from '../model/runtime.js';
import { obtainSoon } from './build-async.js';
import { laterFrom, obtain, obtainKey, present, required } from './build.js';
import { ambientFrame, requester } from './context.js';
import { noteRead } from './edges.js';
import { find, findInSlots } from './lookup.js';

export interface Fallback<T = unknown> {
  readonly default: () => T;
}

/** `requireResolve` for a caller who has no frame. A built singleton is found in a few loads. */
export function requireNow(asker: ContainerState, key: AnyKey): unknown {
  const binding = findInSlots(asker, key);
  if (binding === undefined) return obtainKey(asker, key, requester());
  if (binding.value === undefined || runtime().active !== undefined) {
    return obtain(asker, binding, requester());
  }
  binding.resolves++;
  return binding.value;
}

/** The same for `resolve`. */
export function resolveNow(asker: ContainerState, key: AnyKey, fallback?: Fallback): unknown {
  const binding = findInSlots(asker, key);
  if (binding === undefined || binding.value === undefined || runtime().active !== undefined) {
    return resolveOptional(asker, key, requester(), fallback);
  }
  binding.resolves++;
  return binding.value;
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
  parent: Frame | undefined,
  fallback: Fallback | undefined | null,
): Promise<unknown> {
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

  constructor(frame: Frame) {
    this.frame = frame;
    this.cursor = 0;
  }

  resolve<T>(key: Key<T>, fallback?: Fallback<T>): T {
    return resolveOptional(this.frame.container, key, this.reading(key), fallback) as T;
  }

  requireResolve<T>(key: Key<T>): T {
    return obtainKey(this.frame.container, key, this.reading(key)) as T;
  }

  async resolveAsync<T>(key: Key<T>, fallback?: Fallback<T>): Promise<T> {
    return (await resolveLater(this.frame.container, key, this.reading(key), fallback)) as T;
  }

  async requireResolveAsync<T>(key: Key<T>): Promise<T> {
    return (await resolveLater(this.frame.container, key, this.reading(key), null)) as T;
  }

  has(key: AnyKey): boolean {
    this.reading(key);
    return find(this.frame.container, key) !== undefined;
  }

  /** Notes the read, and gives the frame to make it from. */
  private reading(key: AnyKey): Frame {
    const { frame } = this;
    const { binding, running } = frame;
    if (running && binding?.reads?.[this.cursor++] === key && key !== undefined) return frame;
    noteRead(binding ?? (frame.parent!.binding as Binding), key, !running || !binding);
    return running ? frame : laterFrom(frame);
  }
}

function resolverFor(frame: Frame): Resolver {
  return new FrameResolver(frame);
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
