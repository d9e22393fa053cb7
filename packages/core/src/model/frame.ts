import type { AnyKey, KeyRef } from '../keys/types.js';
import type { Deferred } from '../support/promises.js';
import type { Binding } from './binding.js';
import type { ContainerState } from './container-state.js';
import type { Task } from './task.js';

/** A value inside an array, so that a promise among values is never mistaken for one to await. */
export type Box = readonly [unknown];

/** One place where `@Injected` or `@Factory` is written, or one call of `injectLazy`. */
export interface MemberSite {
  readonly name: string;
  readonly key: KeyRef<unknown>;
  readonly optional: boolean;
  readonly isFactory: boolean;
  /** What every object reads here, while that is one value for all of them. */
  value: unknown;
}

export interface BuildList {
  readonly build: Build;
  readonly next: BuildList | undefined;
}

export interface Edge {
  to: Build;
  readonly next: Edge | undefined;
  /** Made after its reader was built. */
  readonly isLate: boolean;
}

export interface Pending extends Deferred<Box> {
  /** Frames that joined this build after another began it. */
  readonly waiters: Frame[];
  /** Set when a failed bootstrap gave up on it: its value is disposed on arrival. */
  abandoned?: boolean;
  /** How many names led to this build, set when it ends. */
  pathLength?: number;
}

/** What few frames have, kept apart so that the rest stay small. */
export interface FrameNotes {
  /** Names that stand before its own in a path, for frames that are not among its parents. */
  trail?: readonly string[];
  /** The member being read, as `Class.member`. */
  member?: string;
  /** Members declared by the objects made in this build. */
  sites?: readonly MemberSite[];
  /** The `'graph'` instances of the graph that starts here. */
  graphInstances?: Map<Binding, Build>;
  /** When it stopped being its key's singleton, on the scale of `order`. */
  retiredAt?: number;
  /** While a failed bootstrap disposes it: the registrations that its members were meant for. */
  rolledBack?: Map<AnyKey, Binding | undefined>;
  pending?: Pending;
  /** Keys that its async factory may have read, where no context could follow it. */
  suspectReads?: Set<AnyKey>;
  /** Whether it, or something built for it, needs disposal. */
  hasDisposable?: boolean;
  /** The task that has begun to dispose it. */
  disposedBy?: number;
  /** Disposes the instance. Present while its container has that still to do. */
  dispose?: (instance: unknown) => unknown;
}

/**
 * One step of a resolve. While it runs, it says who is asking and for whom. With a binding it is
 * a build, and afterwards it is the record of that instance and of what the instance depends on.
 * Without one it is only a context: `run`, a hook, a disposer or a member read.
 */
export class Frame {
  declare readonly container: ContainerState;
  declare readonly binding: Binding | undefined;
  declare parent: Frame | undefined;
  declare running: boolean;
  /** How many builds are running, from the outermost down to this. */
  declare depth: number;
  /** Whether the container answers for what is built here, and not the caller. */
  declare kept: boolean;
  /** The instance that comes to depend on what is resolved here. */
  declare reader: Build | undefined;
  /** The build that began this frame's graph. */
  declare graph: Frame | undefined;
  declare task: Task | undefined;
  /** Set only where the instance is cached or must be disposed. A `WeakRef` for `'weak'`. */
  declare value: unknown;
  declare edges: Edge | undefined;
  /** Rises with the time at which kept builds finish. */
  declare order: number;
  declare notes: FrameNotes | undefined;

  constructor(container: ContainerState, binding: Binding | undefined, parent: Frame | undefined) {
    this.container = container;
    this.binding = binding;
    this.parent = parent;
    this.running = true;
    this.depth = 0;
    this.kept = container.scope !== undefined;
    this.reader = undefined;
    this.graph = undefined;
    this.task = undefined;
    this.value = undefined;
    this.edges = undefined;
    this.order = 0;
    this.notes = undefined;
  }

  /** Lets a frame stand as `runtime.active`, where a plan would have to make one first. */
  frame(): Frame {
    return this;
  }
}

/** A frame that inherits from its parent. Not in the constructor, which is costly unless inlined. */
export function frameUnder(
  container: ContainerState,
  binding: Binding | undefined,
  parent: Frame | undefined,
): Frame {
  const frame = new Frame(container, binding, parent);
  if (parent === undefined) return frame;
  if (parent.running) frame.depth = parent.depth;
  frame.reader = parent.reader;
  frame.task = parent.task;
  if (parent.container === container) {
    frame.kept ||= parent.kept;
    frame.graph = parent.graph;
  }
  return frame;
}

export type Build = Frame & { readonly binding: Binding };

export function notesOn(frame: Frame): FrameNotes {
  return (frame.notes ??= {});
}

/** The value of a finished build; `undefined` for a weak one that has been collected. */
export function valueOf(build: Build): unknown {
  const { value } = build;
  return build.binding.lifetime === 'weak' && value instanceof WeakRef ? value.deref() : value;
}
