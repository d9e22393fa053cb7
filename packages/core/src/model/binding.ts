import type { AnyKey, KeyRef, Resolver } from '../keys/types.js';
import type { ContainerState } from './container-state.js';
import type { Build, MemberSite } from './frame.js';
import type { CompiledPlan } from './runtime.js';

export const LIFETIMES = [
  'singleton',
  'transient',
  'graph',
  'hierarchy',
  'scoped',
  'weak',
] as const;

/**
 * How long an instance is shared: by the registering container (`singleton`), not at all
 * (`transient`), within one outermost resolve (`graph`), by each asking container (`hierarchy`),
 * by the nearest scope (`scoped`), or as a singleton while something else holds it (`weak`).
 */
export type Lifetime = (typeof LIFETIMES)[number];

/** What happens to each instance of a registration. */
export interface InstanceOptions<T> {
  /** Runs once for each instance when the outermost resolve ends, so it can close a cycle. */
  readonly initCompleted?: (instance: T, resolver: Resolver) => void;
  /** Disposes an instance, in place of its `Symbol.asyncDispose` or `Symbol.dispose`. */
  readonly dispose?: (instance: T) => unknown;
}

/** The options of a lazy registration. */
export interface RegistrationOptions<T> extends InstanceOptions<T> {
  /** `'singleton'` unless set. */
  readonly lifetime?: Lifetime;
}

export type BindingKind =
  | 'value'
  | 'factory'
  | 'default'
  | 'class'
  /** `registerAsync`: started at once, and kept by `resetInstances`. */
  | 'eagerAsync'
  | 'lazyAsync'
  | 'maker'
  | 'alias'
  | 'list'
  | 'decorator'
  /** `declareScoped`: each scope shadows it with the real thing. */
  | 'declared';

/** `args` are the values of what the binding is made of, or the arguments given to a maker. */
export type Recipe = (resolver: Resolver, args: unknown[]) => unknown;

export type Constructor = new (...args: unknown[]) => unknown;

/** What few bindings have, kept apart so that the rest stay small. */
export interface BindingNotes {
  /** What a decorator wraps, or the plain registration that a list adds to. */
  inner?: Binding;
  /** A list's contributions. */
  parts?: readonly Binding[];
  /** The array that a list last gave, given again while its items are the same. */
  items?: unknown[];
  /** What to put back if this `registerAsync` fails. */
  replaced?: Binding;
  /** Taken back as if it had never been, with all that was built from it. */
  isWithdrawn?: boolean;
  /** Its key's name, once a path has needed it: reading that of a class is slow. */
  name?: string;
  /** The module that registered it. */
  module?: { readonly name: string };
  /** Members declared by the objects of its latest build. */
  sites?: readonly MemberSite[];
  /** Keys that its instances resolved after they were built. */
  lateReads?: Set<AnyKey>;
  /** The latest async build. */
  timing?: Timing;
  /** Whether the latest async build in `owner` failed. */
  hasFailed?: boolean;
  /** Async resolves that had nothing to wait for. */
  needlessAwaits?: number;
  /** The shortest of the unshared builds that were timed. */
  quickestMs?: number;
}

export interface Timing {
  readonly start: number;
  end?: number;
  /** The async builds that it waited for, each with the moment that it began to. */
  readonly waits: { readonly on: Binding; readonly since: number }[];
}

/** One registration. Every kind has this one shape, so code that reads bindings stays monomorphic. */
export class Binding {
  declare readonly key: AnyKey;
  /** A root's built singleton, ready to hand out. `undefined` sends the reader the long way. */
  declare value: unknown;
  declare resolves: number;
  declare builds: number;
  declare plan: CompiledPlan | undefined;
  declare readonly owner: ContainerState;
  declare readonly kind: BindingKind;
  declare readonly lifetime: Lifetime;
  // What `kind` and `lifetime` imply, worked out once since every build asks several times.
  declare readonly isAsync: boolean;
  /** Whether a container keeps its instances. */
  declare readonly isCached: boolean;
  /** Whether that container is always `owner`. */
  declare readonly isSingleton: boolean;
  declare readonly make: Recipe | Constructor | undefined;
  /** A class's constructor arguments, or an alias's target. */
  declare deps: readonly KeyRef<unknown>[] | undefined;
  declare options: InstanceOptions<unknown> | undefined;
  /** The instance cached in `owner`. Other containers keep theirs themselves. */
  declare instance: Build | undefined;
  /** Its index in `tree.slots`, or -1. */
  declare slot: number;
  /** Builds under way. While there is none, there is no cycle to look for. */
  declare running: number;
  /** The value of `builds` from which to try a plan, or -1 if its builds need their frames. */
  declare planAfter: number;
  /** Keys that its factory resolved, in the order first seen. */
  declare reads: AnyKey[] | undefined;
  declare notes: BindingNotes | undefined;

  constructor(
    owner: ContainerState,
    key: AnyKey,
    kind: BindingKind,
    lifetime: Lifetime,
    make?: Recipe | Constructor,
  ) {
    this.key = owner.runtime.originalKeys?.get(key) ?? key;
    this.value = undefined;
    this.resolves = 0;
    this.builds = 0;
    this.plan = undefined;
    this.owner = owner;
    this.kind = kind;
    this.lifetime = lifetime;
    this.isAsync = kind === 'eagerAsync' || kind === 'lazyAsync';
    this.isCached = lifetime !== 'transient' && lifetime !== 'graph';
    this.isSingleton = lifetime === 'singleton' || lifetime === 'weak';
    this.make = make;
    this.deps = undefined;
    this.options = undefined;
    this.instance = undefined;
    this.slot = -1;
    this.running = 0;
    this.planAfter = 0;
    this.reads = undefined;
    this.notes = undefined;
  }
}

/** Whether it stands for other registrations of its own key. */
export function hasParts({ kind }: Binding): boolean {
  return kind === 'decorator' || kind === 'list';
}

export function notesOf(binding: Binding): BindingNotes {
  return (binding.notes ??= {});
}

/** The same registration with no instance and no history. */
export function copyOf(binding: Binding, owner: ContainerState, changes?: BindingNotes): Binding {
  const copy = new Binding(owner, binding.key, binding.kind, binding.lifetime, binding.make);
  copy.deps = binding.deps;
  copy.options = binding.options;
  if (binding.notes || changes) {
    const { inner, parts, module } = binding.notes ?? {};
    copy.notes = { inner, parts, module, ...changes };
  }
  return copy;
}
