import type ts from 'typescript';
import { remember } from '../../collections.js';
import type { Container } from '../../containers.js';
import type { Finding } from '../../finding.js';
import type { Key, Member, Reflection, Registration, Timing, Use } from '../../wiring.js';

let lastId = 0;

/** Contexts and values draw on one count, so an id also tells which of two was made first. */
export function nextId(): number {
  return ++lastId;
}

/** How one context leads to another. */
export interface Link {
  /** `now` unless it is given. A condition around the node weakens it further. */
  readonly timing?: Timing;
  /** `build` leads from a registration to its factory, and `test` into code that only tests run. */
  readonly kind?: 'build' | 'test';
  /** Whether it leads into an async function. */
  readonly isAsync?: boolean;
  /** `true` if it may well never be taken; a name if it is taken only by a call of that method. */
  readonly gate?: true | string;
  /** The container that Heddle makes current for what it leads to, as `run` and `bind` do. */
  readonly runsIn?: Container;
}

export interface Edge extends Link {
  readonly to: Context;
  readonly node: ts.Node;
}

export type Action = 'registers' | 'asks';

/** Something that a context was found to do. */
export type Fact =
  | { readonly kind: 'use'; readonly use: Omit<Use, 'reach'>; readonly timing: Timing }
  | {
      readonly kind: 'registration';
      readonly registration: Omit<Registration, 'reach' | 'dependencies'>;
      readonly build: Context;
    }
  | { readonly kind: 'member'; readonly member: Member }
  | { readonly kind: 'reflection'; readonly reflection: Reflection }
  /** An object is made: of the first of `classes`, which extends the others. */
  | { readonly kind: 'construction'; readonly classes: readonly ts.Node[]; readonly id: number }
  /** A container is handed the object of that id as an instance. */
  | { readonly kind: 'adoption'; readonly id: number }
  | { readonly kind: 'validation'; readonly container: Container }
  /** A container goes where it cannot be followed, as to a framework's provider. */
  | { readonly kind: 'handover'; readonly container: Container }
  /** A key is released, or with none, all of them are. */
  | { readonly kind: 'release'; readonly key?: Key }
  /** `UnifiedDI` removes a key, or with none, every registration. */
  | {
      readonly kind: 'removal';
      readonly key?: Key;
      readonly node: ts.Node;
      readonly ambient: Container;
    }
  /** The program opens a scope for each request. */
  | { readonly kind: 'server'; readonly framework: 'http' | 'next' }
  /** The package exports a key. */
  | { readonly kind: 'export'; readonly key: Key }
  | Subscription
  /** A key goes where it cannot be followed. */
  | { readonly kind: 'escape'; readonly key: Key; readonly onlyInstance?: boolean }
  | Gap;

/** A function is handed to what may be an emitter or a queue. */
export interface Subscription {
  readonly kind: 'subscription';
  /** Where the function is given. */
  readonly node: ts.Node;
  /** The functions that it may be. */
  readonly functions: readonly ts.Node[];
  readonly call: ts.CallExpression | ts.NewExpression;
  /** What the method is called on. Absent where the call makes the queue, and this is its worker. */
  readonly receiver?: ts.Expression;
  /** The container that is current at the call. */
  readonly ambient: Container | undefined;
}

/** A place in the source, as one context follows it. */
export interface Site {
  readonly context: Context;
  readonly node: ts.Node;
}

/** Something that cannot be followed. */
export interface Gap {
  readonly kind: 'gap';
  readonly node: ts.Node;
  /** The call of Heddle's API that it affects. */
  readonly call: ts.Node;
  /** Absent for a mere suspicion, which casts doubt and is not listed. */
  readonly finding?: Finding;
  /** What it does with a key that is not known. */
  readonly action?: Action;
  /** What is known of that key: that it is `named(family, …)`, or a `token.for`. */
  readonly family?: Key | 'token.for';
  /** The names of that family that it may be, if its type lists them. */
  readonly members?: readonly Key[];
}

/** What a context makes at one site. Most sites make one thing, which is not worth a map. */
interface Made {
  readonly tag: string;
  readonly first: unknown;
  others?: Map<string, unknown>;
}

/**
 * One piece of code in one calling context, such as a function with the arguments of one call. Following it
 * yields facts, and edges to the contexts that it sets off. When a value that it read grows, it is
 * followed again, and they are replaced.
 */
export class Context {
  readonly id = nextId();
  edges: Edge[] = [];
  facts: Fact[] = [];
  /** The context to follow again in this one's place: itself, unless it is a part of another. */
  readonly owner: Context;
  hasRun = false;
  /** Whether it calls Heddle's API, itself or through others. */
  touchesApi = false;
  #made: Map<object, Made> | undefined;

  constructor(
    /** The conditions between this node and a fact decide whether the fact is sure. */
    readonly root: ts.Node,
    /** What first set it off. */
    readonly origin: { readonly context: Context; readonly node: ts.Node } | undefined,
    /** Absent for a part of `origin`, which is followed along with it. */
    readonly run?: () => void,
  ) {
    this.owner = run || !origin ? this : origin.context.owner;
  }

  /** The thing that this context makes at `site`, which is the same each time that it is followed. */
  once<T>(site: object, tag: string, make: () => T): T {
    const made = (this.#made ??= new Map<object, Made>()).get(site);
    if (!made) {
      const first = make();
      this.#made.set(site, { tag, first });
      return first;
    }
    return (
      made.tag === tag
        ? made.first
        : remember((made.others ??= new Map<string, unknown>()), tag, make)
    ) as T;
  }
}

/** Keeps track of who read what, so that a change has its readers followed again. */
export interface Worklist {
  /** The context that is being followed. */
  readonly context: Context;
  schedule(context: Context): void;
}

/** Something that contexts read, and that may change after they have. */
export class Watched {
  // Most have one reader, which is not worth a set.
  #first: Context | undefined;
  #others: Set<Context> | undefined;

  watch({ context }: Worklist): void {
    if ((this.#first ??= context.owner) !== context.owner)
      (this.#others ??= new Set()).add(context.owner);
  }

  changed(worklist: Worklist): void {
    if (!this.#first) return;
    for (const context of [this.#first, ...(this.#others ?? [])]) worklist.schedule(context);
    this.#first = this.#others = undefined;
  }
}

/** A truth that starts as false, and can only become true. */
export class Flag extends Watched {
  #isSet = false;

  read(worklist: Worklist): boolean {
    if (!this.#isSet) this.watch(worklist);
    return this.#isSet;
  }

  set(worklist: Worklist): void {
    if (this.#isSet) return;
    this.#isSet = true;
    this.changed(worklist);
  }
}
